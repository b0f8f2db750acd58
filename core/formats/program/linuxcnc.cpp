#include "core/formats/program/linuxcnc.h"

#include <utility>

namespace stillcut {
namespace {

/// A cycle whose start lies past the beginning of its profile first goes back to that beginning.
Point startBefore(const Profile& profile, Point start, bool isFacing)
{
    const Point along = isFacing ? Point{0, 1} : Point{1, 0};
    const double past = along.dot(start - profile.front().to);
    return past * along.dot(profile.back().to - profile.front().to) > 0 ? start - along * past : start;
}

} // namespace

LinuxCncInterpreter::LinuxCncInterpreter(const Listing& listing, Program& program, const Monitor& monitor)
    : Interpreter(listing, program, monitor)
{
    m_state.isDiameter = false;
    m_state.isPerMinute = true;
    indexLines();
}

void LinuxCncInterpreter::execute(Scanner& scanner)
{
    if (scanner.accept("%")) {
        return;
    }
    if (scanner.accept("O")) {
        executeOWord(scanner);
        return;
    }
    Block block = Block::read(scanner, m_variables);
    takeModes(block);
    takeToolAndSpindle(block);
    const std::optional<int> motion = block.takeAnyG(
        {0, 10, 20, 30, 330, 331, 700, 710, 711, 712, 720, 721, 722, 730, 760, 800, 810, 820, 830, 840, 850, 860, 890});
    m_state.motion = motion.value_or(m_state.motion);
    const bool isCycle = motion >= 700 && motion <= 722;
    const bool hasCorner = m_lathe.isRecording() && block.hasAny("XZUW");
    if (block.takeValue("Y").value_or(0) != 0 || (!hasCorner && block.hasAny("ABC"))) {
        startMilling();
    }
    if (!m_isMilling && !takeOffsets(block) && (isCycle || block.hasAny("XZUWIK"))) {
        move(block);
    }
    if (block.takeM(98)) {
        const std::string label = std::to_string(wholeNumber(block.require("P").value));
        const int repeats = wholeNumber(block.takeValue("L").value_or(1));
        m_subroutines.contains(label) ? call(m_subroutines[label] + 1, repeats) : callMissing('O' + shownCode(label));
    } else if (block.takeM(99)) {
        m_flow = m_depth > 0 ? Flow::Return : Flow::End;
    }
    if (block.hasM(72) || block.hasM(73)) {
        throw notUnderstood(block.hasM(72) ? "M72" : "M73");
    }
    // The codes for outputs, overrides and the user's own programs take these words.
    block.ignore(block.has("M") ? "PQEL" : "");
    finishBlock(block);
}

void LinuxCncInterpreter::takeModes(Block& block)
{
    if (const std::optional<int> units = block.takeAnyG({200, 210})) {
        setUnits(*units == 200 ? UnitSystem::Inch : UnitSystem::Metric);
    }
    if (const std::optional<int> mode = block.takeAnyG({70, 80})) {
        m_state.isDiameter = *mode == 70;
        m_isRadiusStated = true;
    }
    if (!m_isRadiusStated && block.has("X")) {
        m_lathe.assume(Assumed::Radii);
    }
    if (const std::optional<int> feed = block.takeAnyG({940, 950})) {
        m_state.isPerMinute = *feed == 940;
    }
    takePlane(block);
    if (const std::optional<int> distance = block.takeAnyG({900, 910})) {
        m_state.isIncremental = *distance == 910;
    }
    if (const std::optional<int> centres = block.takeAnyG({901, 911})) {
        m_state.hasAbsoluteCentres = *centres == 901;
    }
    if (const std::optional<int> offset = block.takeAnyG({540, 550, 560, 570, 580, 590, 591, 592, 593})) {
        selectOffset(*offset);
    }
    if (const std::optional<double> feed = block.takeValue("F")) {
        m_state.feed = std::abs(*feed) * m_state.unit;
    }
    const bool compensates = block.hasG(410) || block.hasG(420) || block.hasG(411) || block.hasG(421);
    takeCompensation(block);
    block.ignore(compensates ? "DL" : "");
    block.ignore(block.takeG(640) != nullptr ? "PQ" : "");
    block.ignore(block.takeG(430) != nullptr ? "H" : "");
    block.ignore(block.takeG(40) != nullptr ? "P" : "");
    block.takeAnyG({490, 610, 611, 980, 990, 281, 301});
}

void LinuxCncInterpreter::takeToolAndSpindle(Block& block)
{
    m_preparedTool = wholeNumber(std::abs(block.takeValue("T").value_or(m_preparedTool)));
    if (block.takeM(61)) {
        m_preparedTool = wholeNumber(std::abs(block.require("Q").value));
        changeTool(m_preparedTool);
    }
    if (block.takeM(6)) {
        changeTool(m_preparedTool);
    }
    SpindleSetting& spindle = m_state.next.spindle;
    const double speed = spindle.word;
    if (const Word* surface = block.takeG(960)) {
        setSurfaceSpeed(*surface);
        spindle.cap = infinity;
        order().cap = infinity;
        if (const Word* cap = block.take("D")) {
            spindle.cap = cap->value > 0 ? cap->value : infinity;
            noteCap(*cap, "D");
            order().surfaceCode.reset();
        }
    }
    if (block.takeG(970) != nullptr) {
        spindle.surfaceUnit = 0;
        order().isSurfaceSpeed = false;
    }
    // The number after S keeps its value when its meaning changes.
    spindle.word = speed;
    if (const std::optional<double> selected = block.takeValue("$"); selected > 0) {
        startMilling();
    } else if (selected == 0 && block.has("S")) {
        m_program.spindleWords.afterSpeed = " $0";
    }
    takeSpeed(block);
    takeSpindleCodes(block);
}

bool LinuxCncInterpreter::takeOffsets(Block& block)
{
    const std::optional<int> code = block.takeAnyG({100, 280, 300, 520, 530, 920, 921, 922, 923});
    const auto moveTo = [this](Point offset) { m_lathe.shiftZero(offset - std::exchange(m_offset, offset)); };
    if (code == 100) {
        const double kind = block.require("L").value;
        kind == 2 || kind == 20 ? startChucking() : m_lathe.assume(Assumed::ToolOffsets);
        block.ignore(kind == 2 || kind == 20 ? "PXZ" : "PXZRIJQ");
    } else if (code == 520) {
        const double scale = m_state.isDiameter ? 2 : 1;
        moveTo(
            {takeLength(block, "Z").value_or(m_offset.z), takeLength(block, "X").value_or(scale * m_offset.x) / scale});
    } else if (code == 920) {
        const Position old = m_state.at;
        const bool isIncremental = std::exchange(m_state.isIncremental, false);
        const Position given = takeTarget(block);
        m_state.isIncremental = isIncremental;
        moveTo(m_offset + Point{old.z ? *old.z - *given.z : 0, old.x ? *old.x - *given.x : 0});
        m_state.at = given;
    } else if (code > 920) {
        const Point suspended = std::exchange(m_suspendedOffset, code == 922 ? m_offset : Point());
        moveTo(code == 923 ? suspended : Point());
        return false;
    } else if (code) {
        m_state.at = block.hasAny("XZ") ? m_state.at : Position();
        leaveWork(block);
    }
    return code.has_value();
}

void LinuxCncInterpreter::move(Block& block)
{
    const int motion = m_state.motion;
    const bool isProfile = m_lathe.isRecording();
    if (motion <= 10) {
        moveStraight(block, motion == 0 ? Travel::Rapid : Travel::Feed, {}, isProfile);
    } else if (motion <= 30) {
        moveOnArc(block, "R", isProfile);
    } else if (motion == 330) {
        moveOnThread(block, block.takeValue("K"), false);
    } else if (motion == 331) {
        block.ignore("KI");
        const Point start = m_lathe.here();
        drill(start.z, *takeTarget(block).z);
    } else if (motion <= 722) {
        profileCycle(block);
    } else if (motion == 760) {
        threadCycle(block);
    } else if (motion != 800) {
        const Point start = m_lathe.here();
        const Position bottom = takeTarget(block);
        m_holeTop = block.has("R") ? takeLength(block, "R") : m_holeTop;
        block.ignore("QPL");
        m_lathe.go(Travel::Rapid, Point{start.z, *bottom.x});
        drill(m_state.isIncremental ? start.z : m_holeTop.value_or(start.z), *bottom.z);
    }
    if (isProfile && block.hasAny("AC")) {
        const bool isRadius = block.has("A");
        setCorner(Corner{isRadius ? Corner::Kind::Radius : Corner::Kind::ChamferAsRadius,
                         *takeLength(block, isRadius ? "A" : "C")});
    }
}

void LinuxCncInterpreter::profileCycle(Block& block)
{
    const int code = m_state.motion;
    const std::string label = std::to_string(wholeNumber(block.require("Q").value));
    if (!m_subroutines.contains(label)) {
        throw InputError(Text::tr("The profile %1 is not in this file.").arg('O' + shownCode(label)));
    }
    m_lathe.go(Travel::Rapid, takeTarget(block));
    const Point start = m_lathe.here();
    const std::size_t first = m_subroutines[label];
    Profile profile = m_lathe.record([&] {
        m_state.motion = 10;
        m_variables.enter();
        runProfile(first + 1, partner(label, first, {Keyword::EndSub}));
        m_variables.leave();
    });
    std::ranges::for_each(profile, [](Waypoint& waypoint) { waypoint.isRapid = false; });
    const double distance = takeLength(block, "D").value_or(0);
    if (code > 700) {
        const bool isFacing = code >= 720;
        const double side = sideOfStart(profile, start, isFacing);
        const Point shift{takeLength(block, "W").value_or(0), takeLength(block, "U").value_or(0)};
        rough({.start = startBefore(profile, start, isFacing),
               .profile = shiftedProfile(offsetProfile(profile, distance, side, isFacing), shift),
               .isFacing = isFacing,
               .side = side,
               .depth = takeLength(block, "I").value_or(m_state.unit),
               .retract = takeLength(block, "R").value_or(0.5 * m_state.unit),
               .entersAslant = true,
               .pockets = static_cast<Pockets>(code % 10)});
        return;
    }
    const double last = takeLength(block, "E").value_or(0);
    const int passes = wholeNumber(block.takeValue("P").value_or(1));
    if (passes > 100) {
        throw InputError(Text::tr("The cycle would take more than %1 passes.").arg(100));
    }
    const bool isFacing = !isMonotonic(profile, false);
    for (int pass = passes; pass > 0; --pass) {
        Profile path = offsetProfile(profile, last + (pass - 1) * (distance - last) / passes,
                                     sideOfStart(profile, start, isFacing), isFacing);
        path.front().isRapid = true;
        m_lathe.go(Travel::Rapid, startBefore(profile, start, isFacing));
        m_lathe.follow(path);
    }
}

void LinuxCncInterpreter::threadCycle(Block& block)
{
    const Point start = m_lathe.here();
    const double end = *takeTarget(block).z;
    const double scale = m_state.isDiameter ? 0.5 : 1;
    m_state.lead = std::abs(lengthOf(block.require("P")));
    const double crest = scale * lengthOf(block.require("I"));
    const double first = scale * lengthOf(block.require("J"));
    const double height = scale * lengthOf(block.require("K"));
    const double degression = std::max(block.takeValue("R").value_or(1), 1.0);
    const int springPasses = std::clamp(wholeNumber(block.takeValue("H").value_or(0)), 0, 99);
    const double flank = std::tan(std::clamp(block.takeValue("Q").value_or(0), -60.0, 60.0) * degree);
    // L tapers the start (1), the end (2) or both (3), over the length E.
    const int tapers = wholeNumber(block.takeValue("L").value_or(0));
    const Point taper{std::copysign(takeLength(block, "E").value_or(0), end - start.z), std::copysign(height, -crest)};
    const Point in = taper.z != 0 && tapers % 2 == 1 ? taper : Point();
    const Point out = taper.z != 0 && tapers >= 2 ? taper : Point();
    if (height < samePlace || first < samePlace) {
        throw InputError(Text::tr("The thread needs its height and the depth of its first pass."));
    }
    std::vector<double> depths;
    for (int pass = 1; pass < 200 && first * std::pow(pass, 1 / degression) < height; ++pass) {
        depths.push_back(first * std::pow(pass, 1 / degression));
    }
    depths.insert(depths.end(), 1 + springPasses, height);
    for (const double depth : depths) {
        const double x = start.x + crest + std::copysign(depth, crest);
        const double shift = std::copysign(depth * flank, end - start.z);
        const double clear = x + taper.x - crest;
        const double stop = end + shift - std::copysign(height * flank, end - start.z);
        m_lathe.follow({{{start.z + shift, clear}, true},
                        {{start.z + shift, x + in.x}, true},
                        {{start.z + shift + in.z, x}},
                        {{stop - out.z, x}},
                        {{stop, x + out.x}},
                        {{stop, clear}, true}},
                       Travel::Thread);
    }
    m_lathe.go(Travel::Rapid, Point{end, start.x});
}

} // namespace stillcut
