#include "core/report/program_summaries.h"

#include "core/report/findings.h"

namespace stillcut {
namespace {

/// The first few lines, and how many more there are.
QString someLines(const std::vector<int>& lines)
{
    constexpr std::size_t shown = 6;
    QStringList numbers;
    for (std::size_t i = 0; i < std::min(lines.size(), shown); ++i) {
        numbers += QString::number(lines[i]);
    }
    numbers += lines.size() > shown ? QStringList(Text::tr("%1 more").arg(lines.size() - shown)) : QStringList();
    return listOf(numbers);
}

} // namespace

QString formatDuration(double seconds)
{
    return seconds < 120 ? formatQuantity(seconds, Quantity::Time, UnitSystem::Metric)
                         : Text::tr("%1 min").arg(formatNumber(seconds / 60));
}

QString programHeadline(const std::vector<ProgramFinding>& findings)
{
    const auto linesOf = [&](ProgramFinding::Kind kind) {
        std::vector<int> lines;
        for (const ProgramFinding& finding : findings) {
            lines.insert(lines.end(), finding.kind == kind ? 1 : 0, finding.line);
        }
        return lines;
    };
    const auto about = [](const std::vector<int>& lines, const QString& one, const QString& several) {
        return lines.empty() ? QStringList() : QStringList((lines.size() == 1 ? one : several).arg(someLines(lines)));
    };
    QStringList sentences =
        about(linesOf(ProgramFinding::Kind::RapidInMaterial), Text::tr("A rapid runs through material on line %1."),
              Text::tr("Rapids run through material on lines %1."));
    const std::vector<int> chatter = chatterLines(findings);
    sentences += about(chatter, Text::tr("Chatter on line %1."), Text::tr("Chatter on lines %1."));
    if (!linesOf(ProgramFinding::Kind::Unchecked).empty()) {
        sentences += chatter.empty() ? Text::tr("No chatter was found, but not everything could be checked.")
                                     : Text::tr("Not everything could be checked.");
    } else if (chatter.empty() && !sentences.isEmpty()) {
        sentences += Text::tr("No chatter was found.");
    } else if (chatter.empty() && !linesOf(ProgramFinding::Kind::Guess).empty()) {
        sentences += Text::tr("No chatter was found, but a guess could change that.");
    } else if (chatter.empty()) {
        sentences += linesOf(ProgramFinding::Kind::Doubtful).empty()
                         ? Text::tr("Every cut is stable.")
                         : Text::tr("No cut chatters, but some are doubtful.");
    }
    return sentences.join(' ');
}

QString describeMachining(const ProgramCheck& check, const Project& project, UnitSystem units)
{
    const double removed = check.machining.removed;
    const QString volume = units == UnitSystem::Metric
                               ? Text::tr("%1 cm³").arg(formatNumber(removed * 1e6))
                               : Text::tr("%1 in³").arg(formatNumber(removed / std::pow(0.0254, 3)));
    const QStringList guesses = weightiestGuesses(check, project);
    const QString figures = Text::tr("Cuts: %1. Removed: %2. Time in the material: %3. Time at feed: %4.")
                                .arg(formatNumber(static_cast<double>(check.cuts.size())), volume,
                                     formatDuration(check.cuttingTime), formatDuration(check.feedTime));
    return guesses.isEmpty() ? figures : figures + ' ' + Text::tr("This rests on guesses: %1.").arg(listOf(guesses));
}

bool isAssumedTool(const Project& project, const Machining& machining, int tool)
{
    const ProgramTool* listed = listedTool(project, machining.path, tool);
    const auto shape = machining.tools.find(tool);
    return listed == nullptr || (!listed->cutter && listed->kind != ToolKind::Drill) ||
           (shape != machining.tools.end() && shape->second.usedAssumedWidth);
}

Table cutTable(const CheckedProgram& checked, const Project& project)
{
    Table table{{{"line"},
                 {"tool"},
                 {"tool_assumed"},
                 {"finishing"},
                 {"depth", Quantity::Length},
                 {"feed", Quantity::Feed},
                 {"min", Quantity::SpindleSpeed},
                 {"max", Quantity::SpindleSpeed},
                 {"limit", Quantity::Length},
                 {"time", Quantity::Time}},
                {},
                {{"kind"}, {"status"}, {"findings"}}};
    const Machining& machining = checked.check.machining;
    for (std::size_t i = 0; i < machining.cuts.size(); ++i) {
        const JudgedCut& cut = checked.check.cuts[i];
        const Move& move = checked.moveOf(i);
        const ProgramTool* listed = listedTool(project, machining.path, move.tool);
        const auto known = [](double value) { return value > 0 ? std::optional(value) : std::nullopt; };
        const bool hasLimit = cut.assessment && cut.assessment->limits.limit;
        table.rows.push_back({move.line, known(listed != nullptr ? listed->number : move.tool),
                              isAssumedTool(project, machining, move.tool) ? 1 : 0,
                              machining.cuts[i].isFinishing ? 1 : 0, rounded(machining.cuts[i].depth, 5),
                              known(cut.feed), known(cut.rpm.low), known(cut.rpm.high),
                              known(hasLimit ? cut.assessment->limits.limit->depth : 0), known(cut.seconds)});
        table.codes[0].cells += codeOf(machining.cuts[i].kind);
        table.codes[1].cells += codeOf(cut.status());
        table.codes[2].cells += cut.assessment ? codesOf(*cut.assessment) : QString();
    }
    return table;
}

} // namespace stillcut
