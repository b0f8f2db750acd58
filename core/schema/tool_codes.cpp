#include "core/schema/tool_codes.h"

#include "core/assessment/insert_limits.h"
#include "core/schema/parameters.h"
#include "core/schema/project_edits.h"

#include <QRegularExpression>

#include <map>

namespace stillcut {
namespace {

constexpr double codedInch = 0.0254;
constexpr qsizetype longestCodes = 200;

char letterOf(const QRegularExpressionMatch& match, const char* group)
{
    return match.captured(group).front().toLatin1();
}

/// Finds a code in the text and blanks it there, so that no other pattern reads it again.
QRegularExpressionMatch takeCode(QString& text, const QString& pattern)
{
    QRegularExpressionMatch match = QRegularExpression("(?<![A-Z0-9])" + pattern).match(text);
    if (match.hasMatch()) {
        text.replace(match.capturedStart(), match.capturedLength(), ", ");
    }
    return match;
}

/// The five letters that shanks and bars share: clamping, shape, style, clearance and hand.
QString headPattern()
{
    return QStringLiteral("[ACDMPSW](?<shape>[A-Z])(?<style>[A-Z])[A-GNOP][RLN](?:/L)?");
}

std::optional<HolderCode> takeBar(QString& text)
{
    const QRegularExpressionMatch match = takeCode(text, R"((?<body>[A-HJS])(?<size>\d\d) ?[A-Z]?[- ]*)" +
                                                             headPattern() + R"((?:[- ]*(?<insert>\d\d?)(?!\d))?)");
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    // An inch code gives the bar in sixteenths, and shows itself by an insert of one digit.
    const QString insert = match.captured("insert");
    if (insert.size() == 1 && insert.toInt() > 5) {
        throw InputError(Text::tr("\"%1\" could be a metric or an inch code. Write a metric insert size with two "
                                  "digits, or enter the diameter of the bar yourself.")
                             .arg(match.captured()));
    }
    const QChar body = match.captured("body").front();
    const Solid solid = QStringLiteral("CEFG").contains(body)
                            ? Solid::Carbide
                            : (QStringLiteral("HJ").contains(body) ? Solid::HeavyMetal : Solid::Steel);
    return HolderCode{HolderKind::BoringBar,
                      solid,
                      QStringLiteral("BDFG").contains(body),
                      match.captured("size").toInt() * (insert.size() == 1 ? codedInch / 16 : 1e-3),
                      letterOf(match, "shape"),
                      letterOf(match, "style")};
}

std::optional<HolderCode> takeShank(QString& text)
{
    // Makers have many prefixes of their own for bars and heads, and none of those is a shank.
    if (const QRegularExpressionMatch prefixed = QRegularExpression("[A-Z0-9]+ ?- ?" + headPattern()).match(text);
        prefixed.hasMatch()) {
        throw InputError(Text::tr("\"%1\" is a maker's own code, which does not tell the size. Enter the holder below, "
                                  "and only the code of its insert here.")
                             .arg(prefixed.captured()));
    }
    const QRegularExpressionMatch match =
        takeCode(text, headPattern() + R"((?![A-Z])(?:[- ]*(?:(?<height>\d\d) ?X? ?(?<width>\d\d)(?!\d)|)"
                                       R"((?<inch>\d\d|\d(?=[- ]))[- ]?\d(?!\d)))?)");
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    HolderCode shank{.shape = letterOf(match, "shape"), .style = letterOf(match, "style")};
    // A neutral holder of style P carries its insert straight ahead, as one of style N does.
    shank.style = shank.style == 'P' && match.captured().at(4) == 'N' ? 'N' : shank.style;
    if (match.hasCaptured("height")) {
        shank.size = 1e-3 * std::min(match.captured("height").toInt(), match.captured("width").toInt());
    } else if (const int number = match.captured("inch").toInt(); number > 0) {
        // A square shank is given in sixteenths. An oblong one has its width in eighths as the first digit, where 9
        // stands for an inch and a quarter.
        const int eighths = number / 10 == 9 ? 10 : number / 10;
        shank.size = number <= 32 ? number * codedInch / 16 : eighths * codedInch / 8;
    }
    return shank;
}

/// The length of the edge over the diameter of the circle that fits into the insert.
double edgePerCircle(char shape)
{
    switch (shape) {
    case 'T':
        return std::numbers::sqrt3;
    case 'D':
        return 1 / std::sin(55 * pi / 180);
    case 'V':
        return 1 / std::sin(35 * pi / 180);
    case 'W':
        return 0.685;
    default:
        return 1;
    }
}

/// A pointed insert is weak, and can use less of its edge.
double usableShare(char shape)
{
    return shape == 'C' || shape == 'S' ? 2.0 / 3 : (shape == 'V' ? 0.25 : (shape == 'R' ? 0.4 : 0.5));
}

double metricRadius(const QString& digits)
{
    return digits.startsWith('V') ? 1e-5 * digits.mid(1).toInt() : (digits.size() == 3 ? 1e-5 : 1e-4) * digits.toInt();
}

std::optional<InsertCode> takeInsert(QString& text)
{
    const QRegularExpressionMatch match =
        takeCode(text, R"((?<shape>[A-EHKLMOPRSTVW])[A-GNOP][ACEFGHJKLMNU][ABCFGHJKMNPQRSTUWX][- ]*(?:)"
                       R"((?<edge>\d\d)[- ]?[\dTX]\d[- ]?(?<radius>00\d(?!\d)|\d\d|M[0O]|V\d)?|)"
                       R"((?<circle>\d(?:\.\d)?)\d(?:\.\d)?(?<corner>\d(?:\.\d)?)?)(?![\d.]))");
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const char shape = letterOf(match, "shape");
    const bool isMetric = match.hasCaptured("edge");
    const double edge = isMetric ? 1e-3 * match.captured("edge").toInt()
                                 : edgePerCircle(shape) * match.captured("circle").toDouble() * codedInch / 8;
    const QString radius = match.captured(isMetric ? "radius" : "corner");
    if (shape != 'R' && (radius.isEmpty() || radius.startsWith('M'))) {
        throw InputError(Text::tr("\"%1\" lacks the digits for the nose radius, such as the 08 in CNMG 120408.")
                             .arg(match.captured().trimmed()));
    }
    // An inch code counts the radius in 64ths, which are the same inserts as the steps of 0.4 mm.
    const double nose = isMetric ? metricRadius(radius) : std::max(0.4e-3 * radius.toDouble(), 0.1e-3);
    return InsertCode{shape, shape == 'R' ? edge / 2 : nose, usableShare(shape) * edge};
}

void applyHolder(Project& project, std::size_t cutter, const HolderCode& code)
{
    const bool isBar = code.kind == HolderKind::BoringBar;
    std::optional<Holder>& holder = project.cutters[cutter].holder;
    const OperationKind operation = project.operation.kind;
    if (!code.size && traitsOf(operation).isInside) {
        throw InputError(Text::tr("The code of a bar starts with its body, as the S25T in S25T-SCLCR 09 does."));
    }
    if (holder ? holder->kind != code.kind : isBar != traitsOf(operation).isInside) {
        project.operation.kind = isBar ? OperationKind::Boring : OperationKind::Turning;
    }
    if (holder) {
        if (code.size.value_or(holder->size) != holder->size || holder->kind != code.kind) {
            holder->tipOffset.reset();
            holder->bore = 0;
        }
        holder->size = code.size.value_or(holder->size);
        holder->kind = code.kind;
        holder->section = usualSection(code.kind);
        holder->solid = code.solid;
        holder->absorber = code.isDamped ? std::optional(holder->absorber.value_or(Absorber())) : std::nullopt;
    }
    project.tool->enteringAngle = enteringAngleOf(code, project.operation.kind).value_or(project.tool->enteringAngle);
}

double depthOf(const InsertCode& insert, const Project& project)
{
    const double share = insert.shape == 'R' ? 1 : std::sin(project.tool->enteringAngle);
    return std::max(std::floor(1e4 * share * insert.usableEdge + 1e-9), 1.0) / 1e4;
}

} // namespace

ToolCodes readToolCodes(const QString& text)
{
    QString rest = text.size() > longestCodes ? QString() : text.toUpper().simplified().remove('(').remove(')');
    rest.replace(QRegularExpression(QStringLiteral("[\\x{2010}-\\x{2015}_]")), "-");
    // Some makers leave the point out of the inch sizes 32.5 and 21.5.
    rest.replace(QRegularExpression(R"((?<![A-Z0-9])([A-Z]{4}[- ]?)(32|21)5(\d)(?![\d.]))"), R"(\1\2.5\3)");
    ToolCodes codes{takeBar(rest)};
    codes.holder = codes.holder ? codes.holder : takeShank(rest);
    codes.insert = takeInsert(rest);
    // A second code with a slip in it must not pass for a grade.
    const QRegularExpressionMatch stray =
        QRegularExpression(R"((([A-Z]\d\d[A-Z]?[- ]?)?[A-Z]{5}|[A-Z]{4}[- ]?\d{3})[^,]*)").match(rest);
    if (stray.hasMatch() || (!codes.holder && !codes.insert)) {
        throw InputError(Text::tr("\"%1\" is not the code of a holder or an insert. Examples are PCLNR 2525M12, "
                                  "S25T-SCLCR 09 and CNMG 120408.")
                             .arg(oneLine(stray.hasMatch() ? stray.captured().trimmed() : text, 40)));
    }
    if (codes.holder && codes.insert && codes.holder->shape != codes.insert->shape) {
        throw InputError(Text::tr("The holder takes an insert of shape %1, and this insert has shape %2.")
                             .arg(QChar(codes.holder->shape), QChar(codes.insert->shape)));
    }
    return codes;
}

std::optional<double> enteringAngleOf(const HolderCode& holder, OperationKind operation)
{
    // A side-cutting style has its angle when it is fed across its shank, and an end-cutting one when it is fed along.
    static const std::map<char, double> side{{'A', 90}, {'B', 75}, {'D', 45}, {'E', 60},  {'G', 90},    {'H', 107.5},
                                             {'J', 93}, {'L', 95}, {'M', 50}, {'N', 63},  {'P', 117.5}, {'Q', 107.5},
                                             {'R', 75}, {'S', 45}, {'T', 60}, {'V', 72.5}};
    static const std::map<char, double> end{{'C', 90}, {'F', 90}, {'K', 75}, {'L', 95},
                                            {'S', 45}, {'U', 93}, {'W', 60}, {'Y', 85}};
    const bool isBar = holder.kind == HolderKind::BoringBar;
    const bool isAlong = isBar ? traitsOf(operation).isInside : traitsOf(operation).leavesFace();
    const bool isEitherWay = isBar && isAlong && (holder.style == 'P' || holder.style == 'Q');
    const std::map<char, double>& angles = isAlong && !isEitherWay ? end : side;
    const auto found = angles.find(holder.style);
    return found == angles.end() ? std::nullopt : std::optional(found->second * pi / 180);
}

void applyToolCodes(Project& project, std::size_t cutter, const ToolCodes& codes)
{
    project.tool = project.tool.value_or(usualTool);
    if (codes.holder) {
        applyHolder(project, cutter, *codes.holder);
    }
    if (project.operation.traits().plunges) {
        throw InputError(Text::tr("These codes describe tools for turning, facing and boring, and not for grooving."));
    }
    if (codes.insert) {
        project.tool->noseRadius = codes.insert->noseRadius;
        if (const double depth = depthOf(*codes.insert, project); depth < insertDepth(project).value_or(infinity)) {
            project.insert.maxDepth = depth;
        }
    }
}

QString describeToolCodes(const ToolCodes& codes, const Project& project, UnitSystem units)
{
    const auto length = [=](double value) { return formatQuantity(value, Quantity::Length, units); };
    QStringList parts;
    QStringList gaps;
    if (const std::optional<HolderCode>& holder = codes.holder) {
        const QString kind = holder->isDamped ? Text::tr("Damped bar") : choiceOf(holder->kind).label();
        parts += holder->size ? kind + ' ' + length(*holder->size) : kind;
        parts += holder->solid == Solid::Steel ? QStringList() : QStringList{choiceOf(holder->solid).label()};
        if (!holder->size && project.isEstimated()) {
            gaps += Text::tr("The code gives no size, so enter that yourself.");
        }
        const QString angle = formatQuantity(project.tool->enteringAngle, Quantity::Angle, units, 4);
        if (enteringAngleOf(*holder, project.operation.kind)) {
            parts += Text::tr("entering angle %1").arg(angle);
        } else {
            gaps += Text::tr("The code gives no entering angle for this operation, so it stays at %1.").arg(angle);
        }
    }
    if (codes.insert) {
        parts += Text::tr("nose radius %1").arg(length(codes.insert->noseRadius));
        if (const double depth = depthOf(*codes.insert, project); project.insert.maxDepth == depth) {
            parts += Text::tr("depth up to %1").arg(length(depth));
        }
    }
    return (QStringList{Text::tr("Filled in: %1.").arg(listOf(parts))} + gaps).join(' ');
}

} // namespace stillcut
