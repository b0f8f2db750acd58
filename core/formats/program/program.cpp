#include "core/formats/program/program.h"

#include "core/formats/program/dialects.h"
#include "core/formats/program/fanuc.h"
#include "core/formats/program/linuxcnc.h"
#include "core/formats/program/siemens.h"

namespace stillcut {
namespace {

Program interpreted(const Listing& listing, Program program, const Monitor& monitor)
{
    switch (program.traits().reader) {
    case ProgramReader::Fanuc:
        FanucInterpreter(listing, program, monitor).run();
        break;
    case ProgramReader::Siemens:
        SiemensInterpreter(listing, program, monitor).run();
        break;
    case ProgramReader::LinuxCnc:
        LinuxCncInterpreter(listing, program, monitor).run();
        break;
    }
    return program;
}

} // namespace

Program readProgram(const Listing& listing, const ReadOptions& options, const Monitor& monitor)
{
    if (listing.size() == 0) {
        throw InputError(Text::tr("The file is empty."));
    }
    Program start = recognised(listing, options);
    Program program = interpreted(listing, start, monitor);
    if (!options.units && program.assumed.contains(Assumed::Units) && seemsToBeInInches(program.path.moves)) {
        start.units = UnitSystem::Inch;
        program = interpreted(listing, start, monitor);
    }
    const std::vector<Move>& moves = program.path.moves;
    if (std::ranges::any_of(moves, [](const Move& move) { return !move.isRapid(); })) {
        return program;
    }
    for (const UnreadStretch& stretch : program.unread) {
        if (stretch.cause == Unread::Milling) {
            throw refusalOfMill(listing, static_cast<std::size_t>(stretch.line - 1));
        }
    }
    if (program.unread.empty()) {
        throw InputError(Text::tr("The program has no feed move, so there is no cut to check."));
    }
    return program;
}

} // namespace stillcut
