#include "core/formats/program/dialects.h"

#include "core/modal/signal_levels.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace stillcut {
namespace {

/// The code of a whole program as one text, in which patterns are sought line by line.
class CodeText {
public:
    CodeText(const Listing& listing, Dialect comments)
    {
        for (const std::string& line : listing.code(comments)) {
            m_text += QLatin1String(line.data(), static_cast<qsizetype>(line.size()));
            m_text += '\n';
        }
    }

    /// The first line that matches, from 0.
    [[nodiscard]] std::optional<std::size_t> find(const char* pattern) const
    {
        const QRegularExpressionMatch match =
            QRegularExpression(QString::fromLatin1(pattern), QRegularExpression::MultilineOption).match(m_text);
        return match.hasMatch()
                   ? std::optional<std::size_t>(QStringView(m_text).first(match.capturedStart()).count('\n'))
                   : std::nullopt;
    }
    [[nodiscard]] bool has(const char* pattern) const { return find(pattern).has_value(); }

private:
    QString m_text;
};

/// Beside these two, a G95 cannot be the feed of system B. On a Haas it taps with a driven tool.
bool hasCapAndFeedOfSystemA(const CodeText& code)
{
    return code.has(R"(G50 *S)") && code.has(R"(G99(?!\d)(?![^\n]*R))") && !code.has(R"(G92 *S)");
}

Dialect dialectOf(const CodeText& code, const QString& ending)
{
    if (code.has(
            R"(LIMS *[=[]|\bDIAM(ON|OF|90)\b|\bCYCLE\d|G7[01]0(?!\d)|%_N_|\b(CR|CHR|CHF|RND|ANG) *=|\bGOTO[FB]\b|= *[IA]C\b|T *= *"|(?<![A-Z#<_\d])R\d+ *=|^[ N\d]*(MSG|DEF +(REAL|INT)|A?TRANS)\b)")) {
        return Dialect::Siemens;
    }
    if (code.has(
            R"(^[ N\d]*O *(\d+|<[^>\n]*>) *(SUB|CALL|IF|WHILE|DO|REPEAT)|# *<|G0?[78](?![\d.])(?! *P)|G96[^\n]*D *[\d#[]|G7[012](\.[12])?(?!\d)(?![^\n]*P[^\n]*Q)[^\nP]*Q|G33[^\nF]*K[^\nF]*$|G76 *P *\d*\.\d|G4[12]\.1|G64 *P)")) {
        return Dialect::LinuxCnc;
    }
    const bool hasFanucWords = code.has(R"(G50(?![\d.])|G99(?!\d)|T\d{3}|G28 *[UW]|G7[0-3] *[PUW])");
    if (!hasFanucWords && (ending == "mpf" || ending == "spf" || code.has(R"(T *\d\d? +D *\d)"))) {
        return Dialect::Siemens;
    }
    if (!hasFanucWords && (ending == "ngc" || code.has(R"(G43(?!\d)|G64(?!\d))"))) {
        return Dialect::LinuxCnc;
    }
    const bool hasHaasWords =
        code.has(R"(^O\d{5}(?!\d)|G7[12][^\n]*D *\d*\.|G0?4 *P *\d*\.|M97(?!\d)|G1(03|54|87)(?!\d)|M3[89](?!\d))");
    const bool hasMillCodes = code.has(R"(G9[15](?!\d)|G92 *S)") && !hasCapAndFeedOfSystemA(code);
    return hasHaasWords && !hasMillCodes ? Dialect::Haas : Dialect::Fanuc;
}

CodeSystem systemOf(const CodeText& code)
{
    if (code.has(R"(G7[01](?![\d.])[^PUWR\n]*$)")) {
        return CodeSystem::C;
    }
    const bool hasBoxes = code.has(R"(^(?![^\n]*G0*[0-3](?!\d))[^\n]*G9[04] *[XZUW][^\n]*F)");
    if (code.has(R"(G50 *S)") && (hasBoxes || hasCapAndFeedOfSystemA(code) || !code.has(R"(G9[15](?!\d))"))) {
        return CodeSystem::A;
    }
    const bool hasMillCodes =
        code.has(R"(G9[15](?!\d)|G92 *S|G7[789](?!\d))") || (!hasBoxes && code.has(R"(G94(?!\d)[^XZUW\n]*$)"));
    return hasMillCodes ? CodeSystem::B : CodeSystem::A;
}

void refuseOtherControls(const CodeText& code, const Listing& listing)
{
    for (
        const auto& [control, pattern] :
        {std::pair(
             "Okuma OSP",
             R"(^\$[^\n]*\.MIN|\bCALL +O[A-Z\d]|^NAT\d|G85 *N[A-Z\d]|\bV(GRIN|LMON|TOF[XZ]|ZOF[XZ])\b|\bIF *\[[^\n]*\] *N[A-Z\d]+ *$)"),
         std::pair("Heidenhain", R"(\bBEGIN PGM\b)"), std::pair("Mazatrol", R"(\bUNO\. +MAT)")}) {
        if (const std::optional<std::size_t> line = code.find(pattern)) {
            throw atLine(
                InputError(Text::tr("This is the language of %1. Stillcut reads Fanuc, Haas, Siemens and LinuxCNC.")
                               .arg(control)),
                listing, *line);
        }
    }
}

/// A lathe with driven tools mills too, but its program also has the codes of turning.
void refuseMills(const CodeText& code, const Listing& listing)
{
    const std::optional<std::size_t> line =
        code.find(R"((?<![A-Z_<])Y *=? *[-+]?[0.]*[1-9]|G1?2\.?1(?!\d) *$(?<!G21)(?<!G21 )|G112(?!\d)|\bTRANSMIT\b)");
    if (line && !code.has(R"(G9[56](?!\d)|G99(?!\d)(?![^\n]*[RZ])|G7[0-2][^\n]*Q|CYCLE95|G0?7(?![\d.]))")) {
        throw refusalOfMill(listing, *line);
    }
}

} // namespace

InputError refusalOfMill(const Listing& listing, std::size_t line)
{
    return atLine(InputError(Text::tr("The program mills, and has no sign of turning. Stillcut checks turning only.")),
                  listing, line);
}

bool looksLikeProgram(const QString& path)
{
    const QString ending = QFileInfo(path).suffix().toLower();
    if (QStringList{"nc", "ngc", "mpf", "spf", "cnc", "gcode", "eia", "min", "ncf"}.contains(ending)) {
        return true;
    }
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    static const QRegularExpression block(QStringLiteral(R"(^ *(N\d+ *)?[GM]\d\d?( *[A-Z][-.\d#[]| *\r?$))"),
                                          QRegularExpression::MultilineOption |
                                              QRegularExpression::CaseInsensitiveOption);
    return QString::fromLatin1(file.read(4096)).count(block) >= 3;
}

Program recognised(const Listing& listing, const ReadOptions& options)
{
    const CodeText code(listing, Dialect::Fanuc);
    refuseOtherControls(code, listing);
    refuseMills(code, listing);
    Program program;
    program.dialect =
        options.dialect ? *options.dialect : dialectOf(code, QFileInfo(options.fileName).suffix().toLower());
    program.system = program.traits().hasCodeSystems ? systemOf(code) : CodeSystem::A;
    program.units = options.units.value_or(UnitSystem::Metric);
    program.skipsOptionalBlocks = options.skipsOptionalBlocks;
    // No lathe of the usual kind turns a diameter of two metres, and a dwell is given in milliseconds.
    const bool countsSteps =
        code.has(R"(^(?![^\n]*G0?4(?!\d))[^\n]*(X *-?0*([2-9]\d{3}|[1-9]\d{4,})|Z *-?0*[1-9]\d{4,})(?![\d.]))");
    program.wholeNumbers = options.wholeNumbers.value_or(countsSteps ? WholeNumbers::Steps : WholeNumbers::Units);
    return program;
}

bool seemsToBeInInches(const std::vector<Move>& moves)
{
    std::vector<double> feeds;
    double widest = 0;
    for (const Move& move : moves) {
        if (!move.isRapid()) {
            widest = std::max({widest, 2 * std::abs(move.from.x), 2 * std::abs(move.to.x)});
        }
        if (move.travel != Travel::Thread && !move.isRapid() && move.feed > 0 &&
            (!move.isPerMinute || move.spindle.word > 0)) {
            feeds.push_back(move.feedPerRevolution(move.spindle.rpmAt(move.to.x, 3000)));
        }
    }
    // Feeds in inches run from 0.002 to 0.025, and those in millimetres from 0.02 up. Few parts exceed 12 inches.
    const double finestMetric = widest < 12e-3 ? 0.026e-3 : 0.0195e-3;
    return feeds.empty() ? widest > 0 && widest < 4e-3 : median(feeds) < finestMetric && widest < 40e-3;
}

} // namespace stillcut
