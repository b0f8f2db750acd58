#include "core/formats/program/checked_program.h"

#include <utility>

namespace stillcut {
namespace {

std::map<int, Status> worstOfLines(const ProgramCheck& check)
{
    const Machining& machining = check.machining;
    std::map<int, Status> worst;
    for (std::size_t i = 0; i < check.cuts.size(); ++i) {
        Status& status =
            worst.try_emplace(machining.path.moves[machining.cuts[i].move].line, Status::Stable).first->second;
        status = std::max(status, check.cuts[i].status());
    }
    for (const std::size_t rapid : machining.rapidsInMaterial) {
        worst[machining.path.moves[rapid].line] = Status::Chatter;
    }
    return worst;
}

std::optional<int> lineWorseWithoutOptional(const CheckedProgram& checked, const Project& project,
                                            const Monitor& monitor)
{
    ReadOptions options = checked.options;
    options.skipsOptionalBlocks = true;
    options.units = checked.program.units;
    Toolpath path;
    try {
        path = readProgram(*checked.listing, options, monitor).path;
    } catch (const InputError&) {
        // Without its optional blocks the program cuts nothing, or does not run at all.
        return std::nullopt;
    }
    if (std::ranges::equal(onPositiveSide(path.moves), checked.check.machining.path.moves, runAlike)) {
        return std::nullopt;
    }
    const std::map<int, Status> known = worstOfLines(checked.check);
    for (const auto& [line, status] : worstOfLines(checkToolpath(std::move(path), project, monitor))) {
        const auto before = known.find(line);
        if (status > (before == known.end() ? Status::Stable : before->second)) {
            return line;
        }
    }
    return std::nullopt;
}

} // namespace

bool runAlike(const Move& one, const Move& other)
{
    // A speed that the control has worked out is written with four decimals.
    SpindleSetting spindle = other.spindle;
    spindle.word = std::abs(spindle.word - one.spindle.word) < 1e-3 ? one.spindle.word : spindle.word;
    return one.from == other.from && one.to == other.to && one.travel == other.travel && one.tool == other.tool &&
           one.isCompensated == other.isCompensated && one.chucking == other.chucking && one.stops == other.stops &&
           (one.isRapid() ||
            (one.feed == other.feed && one.isPerMinute == other.isPerMinute && one.spindle == spindle));
}

CheckedProgram checkProgram(std::shared_ptr<const Listing> listing, const ReadOptions& options, const Project& project,
                            const Monitor& monitor)
{
    CheckedProgram checked{std::move(listing), options};
    checked.program = readProgram(*checked.listing, options, monitor.silent());
    checked.check = checkToolpath(std::exchange(checked.program.path, {}), project, monitor);
    if (checked.program.assumed.contains(Assumed::OptionalBlocksRun)) {
        checked.worseWithoutOptional = lineWorseWithoutOptional(checked, project, monitor.silent());
    }
    return checked;
}

} // namespace stillcut
