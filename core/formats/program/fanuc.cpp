#include "core/formats/program/fanuc.h"

#include <array>
#include <span>
#include <utility>

namespace stillcut {
namespace {

/// System A has no codes for these two.
constexpr int absoluteCode = 9900;
constexpr int incrementalCode = 9910;
/// This one stands for the codes that choose where a drilling cycle returns to.
constexpr int idleCode = 9990;

using CodeChange = std::pair<int, int>;
constexpr std::array<CodeChange, 11> changesOfSystemB{
    {{33, 32}, {77, 90}, {78, 92}, {79, 94}, {90, 990}, {91, 991}, {92, 50}, {94, 98}, {95, 99}, {98, 999}, {99, 999}}};
constexpr std::array<CodeChange, 12> changesOfSystemC{{{20, 90},
                                                       {21, 92},
                                                       {24, 94},
                                                       {70, 20},
                                                       {71, 21},
                                                       {72, 70},
                                                       {73, 71},
                                                       {74, 72},
                                                       {75, 73},
                                                       {76, 74},
                                                       {77, 75},
                                                       {78, 76}}};

bool change(Word& word, std::span<const CodeChange> changes)
{
    const auto found = std::ranges::find_if(changes, [&](CodeChange one) { return one.first == word.value; });
    word.value = found == changes.end() ? word.value : found->second;
    return found != changes.end();
}

void translateToSystemA(Block& block, CodeSystem system)
{
    for (Word& word : block.words()) {
        if (word.name == "G" && system != CodeSystem::A &&
            !(system == CodeSystem::C && change(word, changesOfSystemC))) {
            change(word, changesOfSystemB);
        }
    }
}

/// T0303, T303, T03003, T003003 and T030303 are station 3 with offset 3. A station of 0 keeps the tool.
int stationOf(const Word& word)
{
    const int number = wholeNumber(std::abs(word.value));
    const std::size_t digits = word.isLiteral() ? std::ranges::count_if(word.text, Scanner::isDigit) : 0;
    if (digits > 4 || number >= 10'000) {
        // Three pairs of digits name the station, its offset and its nose. Otherwise the offset has three digits.
        const bool hasPairs = digits == 6 ? number / 1000 != number % 1000 : number / 10'000 == number / 100 % 100;
        const bool isPadded = digits > 4 && number < 10'000 && number / 100 == number % 100;
        if (!isPadded) {
            return hasPairs && number >= 10'000 ? number / 10'000 : number / 1000;
        }
    }
    return number >= 100 || (word.isLiteral() && word.text.size() > 2) ? number / 100 : number;
}

/// Whether more words follow a semicolon, which ends a block on the control and starts a comment elsewhere.
bool hidesBlock(std::string_view line, std::size_t codeLength)
{
    const std::size_t end = line.find_first_not_of(" \t", codeLength);
    if (end == std::string_view::npos || line[end] != ';') {
        return false;
    }
    Scanner rest(line.substr(end + 1));
    bool hasWords = false;
    while (Scanner::isLetter(rest.peek()) &&
           (Scanner::isDigit(rest.peek(1)) || rest.peek(1) == '-' || rest.peek(1) == '.')) {
        rest.take(rest.peek(1) == '-' ? 2 : 1);
        hasWords = rest.startsNumber() && rest.number() >= 0;
    }
    return hasWords && codeLength > 0 && (rest.atEnd() || rest.peek() == ';' || rest.peek() == '(');
}

/// Builders start a driven tool or a second spindle with M33, M104 and the like, or name it in P.
bool isForOtherSpindle(Block& block)
{
    const std::vector<Word>& words = block.words();
    const auto hasM = [&](const auto& holds) {
        return std::ranges::any_of(
            words, [&](const Word& word) { return word.name == "M" && holds(wholeNumber(word.value)); });
    };
    if (hasM([](int code) { return code >= 3 && code <= 5; })) {
        return !block.has("Q") && !block.hasG(40) && !block.hasAny("XZUW") &&
               std::ranges::any_of(words, [](const Word& word) {
                   return word.name == "P" && word.value != 1 && word.value != 11 && word.value < 100;
               });
    }
    return block.has("S") &&
           hasM([](int code) { return code > 30 && code / 10 != 4 && (code % 10 == 3 || code % 10 == 4); });
}

} // namespace

FanucInterpreter::FanucInterpreter(const Listing& listing, Program& program, const Monitor& monitor)
    : Interpreter(listing, program, monitor)
{
    m_state.next.spindle.capsFixedSpeed = program.traits().capsFixedSpeed;
    indexLines();
}

void FanucInterpreter::execute(Scanner& scanner)
{
    if (hidesBlock(m_listing.characters(m_line), m_code[m_line].size())) {
        throw InputError(Text::tr("Another block follows the semicolon. Put each block on a line of its own."));
    }
    if (std::binary_search(m_programStarts.begin() + 1, m_programStarts.end(), m_line)) {
        m_flow = m_depth > 0 ? Flow::Return : Flow::End;
        return;
    }
    if (scanner.accept("%") || scanner.peek() == 'O' || scanner.peek() == ':' || scanner.peek() == '<' ||
        executeStatement(scanner)) {
        return;
    }
    Block block = Block::read(scanner, m_variables);
    translateToSystemA(block, m_program.system);
    if (block.takeG(650) != nullptr) {
        callMacro(block);
        return;
    }
    executeBlock(block);
    takeCalls(block);
    // Most builders open and close the chuck with these.
    if (block.hasM(10) || block.hasM(11) || block.hasM(68) || block.hasM(69)) {
        stopForOperator();
    }
    finishBlock(block);
}

void FanucInterpreter::takeModes(Block& block)
{
    if (const std::optional<int> units = block.takeAnyG({200, 210})) {
        setUnits(*units == 200 ? UnitSystem::Inch : UnitSystem::Metric);
    }
    if (const std::optional<int> feed = block.takeAnyG({980, 990})) {
        m_state.isPerMinute = *feed == 980;
    }
    takePlane(block);
    if (const std::optional<int> distance = block.takeAnyG({absoluteCode, incrementalCode})) {
        m_state.isIncremental = *distance == incrementalCode;
    }
    if (const std::optional<int> offset = block.takeAnyG({540, 550, 560, 570, 580, 590})) {
        selectOffset(*offset);
    }
    if (block.takeAnyG({541, 1540})) {
        selectOffset(-1 - wholeNumber(block.require("P").value));
    }
    takeCompensation(block);
    // These set exact stop, smoothing, look-ahead and stroke checks, or cancel something that is not supported.
    if (block.takeAnyG({50, 51, 80, 1030, 1870, 220})) {
        block.ignore(block.hasAny("XZ") && !block.hasAny("IK") ? "PQRE" : "PQREXZIK");
    }
    block.takeAnyG({90, 131, 150, 230, 250, 260, 490, 610, 640, 670, 690, 691, 1130, idleCode});
    if (block.takeG(800) != nullptr && m_state.motion > 800 && m_state.motion < 900) {
        m_state.motion = 0;
    }
    if (block.takeAnyG({71, 121, 1070, 1120}) ||
        (m_program.traits().millsByG95 && block.takeAnyG({950, 1860, 1950, 1960}))) {
        startMilling();
    }
}

std::string FanucInterpreter::takeSelector(Block& block)
{
    const bool isForSpindle = block.has("S") || block.hasM(3) || block.hasM(4) || block.hasM(5);
    const bool hasOtherUse = block.has("Q") || block.hasG(40) || block.hasM(97) || block.hasM(98) || block.hasM(99);
    for (Word& word : block.words()) {
        if (word.name == "P" && (word.value == 11 || word.value == 1) && isForSpindle && !hasOtherUse) {
            word.isTaken = true;
            return word.value == 1 ? " P1" : " P11";
        }
    }
    return {};
}

void FanucInterpreter::takeSpindle(Block& block)
{
    if (isForOtherSpindle(block)) {
        block.ignore("SP");
        if (!block.takeM(5)) {
            startMilling();
        }
        return;
    }
    SpindleSetting& spindle = m_state.next.spindle;
    const std::string selector = takeSelector(block);
    if (const Word* cap = block.hasG(500) ? block.take("S") : nullptr) {
        spindle.cap = std::max(cap->value, 1.0);
        const auto code =
            std::ranges::find_if(block.words(), [](const Word& one) { return one.name == "G" && one.value == 50; });
        noteCap(*cap, 'G' + std::string(code->isLiteral() ? code->text : "50") + " S");
        m_program.spindleWords.afterCap = selector;
    } else if (block.has("S") && !selector.empty()) {
        m_program.spindleWords.afterSpeed = selector;
    }
    m_lastSurfaceSpeed = spindle.isSurfaceSpeed() ? spindle.word : m_lastSurfaceSpeed;
    const Word* surface = block.takeG(960);
    if (surface != nullptr) {
        setSurfaceSpeed(*surface);
        spindle.word = m_lastSurfaceSpeed;
        m_isMilling = false;
    }
    if (block.takeG(970) != nullptr) {
        setFixedSpeed();
    }
    takeSpeed(block);
    takeSpindleCodes(block);
    if (m_program.traits().variesSpeedByM38 && block.takeM(38)) {
        m_state.spindleState = SpindleState::Varying;
    }
    if (m_program.traits().variesSpeedByM38 && block.takeM(39) && m_state.spindleState == SpindleState::Varying) {
        m_state.spindleState = SpindleState::Running;
    }
    if (block.takeM(133) || block.takeM(134) || block.takeM(154)) {
        startMilling();
    }
    if (block.takeM(19)) {
        m_state.spindleState = SpindleState::Stopped;
        block.ignore("PR");
    }
}

void FanucInterpreter::executeBlock(Block& block)
{
    if (const Word* tool = block.hasG(100) ? nullptr : block.take("T"); tool != nullptr && stationOf(*tool) > 0) {
        changeTool(stationOf(*tool));
    }
    takeModes(block);
    takeSpindle(block);
    const int before = m_state.motion;
    const std::optional<int> plain = block.takeAnyG({0, 10, 20, 30, 320, 330, 340});
    // Beside a plain motion, G90 can only be meant as on a mill, and changes nothing.
    const std::optional<int> cycle = block.takeAnyG({810, 820, 830, 840, 850, 860, 870, 880, 890, 900, 920, 940});
    if (plain && cycle && *cycle != 900) {
        throw InputError(Text::tr("The block has two kinds of motion."));
    }
    m_state.motion = plain.value_or(cycle.value_or(before));
    if (m_state.motion != before) {
        m_boxEnd = {};
        m_boxTaper = 0;
        m_holeBottom.reset();
    }
    if (const std::optional<double> feed = block.takeValue("F")) {
        m_state.feed = m_state.lead = std::abs(*feed) * m_state.unit;
    }
    if (m_isMilling || takeOneShot(block)) {
        return;
    }
    const bool turnsC =
        (block.has("H") && !block.hasM(98)) || (block.has("C") && (m_state.motion != 10 || !block.hasAny("XZUWA")));
    if (turnsC || block.takeValue("Y").value_or(0) != 0 || block.takeValue("V").value_or(0) != 0) {
        startMilling();
    } else if (block.hasAny("XZUWA") || block.has(",A") || (block.hasAny("IKR") && m_state.motion != 0)) {
        move(block);
    }
}

bool FanucInterpreter::takeOneShot(Block& block)
{
    const std::optional<int> code =
        block.takeAnyG({40, 100, 270, 280, 300, 500, 520, 530, 700, 710, 720, 730, 740, 750, 760, 19000, 19010});
    if (!code) {
        return false;
    }
    if (*code == 40) {
        block.ignore("XUP");
    } else if (*code == 100) {
        setOffsets(block);
    } else if (*code == 500) {
        setCoordinates(block);
    } else if (*code == 520) {
        const Point zero{takeLength(block, "Z").value_or(m_localZero.z),
                         takeLength(block, "X").value_or(2 * m_localZero.x) / 2};
        m_lathe.shiftZero(zero - std::exchange(m_localZero, zero));
    } else if (*code <= 530) {
        const bool hasX = block.hasAny("XU");
        const bool hasZ = block.hasAny("ZW");
        if (*code != 530) {
            m_lathe.go(Travel::Rapid, takeTarget(block, true));
        }
        m_state.at = {hasZ ? std::nullopt : m_state.at.z, hasX ? std::nullopt : m_state.at.x};
        leaveWork(block);
        block.ignore(*code == 300 ? "P" : "");
    } else if (*code < 19000) {
        runCycle(*code, block);
    } else {
        // Manual Guide describes the blank as a bar or a tube, with the allowance on its front in K.
        const auto size = [&](std::string_view name) { return block.takeValue(name).value_or(0) * m_state.unit; };
        const Blank blank{size("D"), size("L"), size("E"), size("K")};
        const bool isSound = blank.bore >= 0 && blank.bore < ShaftStep::widestBore * blank.diameter &&
                             blank.length > 1e-4 &&
                             std::max({blank.diameter, blank.length, std::abs(blank.front)}) < 20;
        m_program.path.blank = isSound ? std::optional(blank) : std::nullopt;
        block.ignore("W");
    }
    return true;
}

/// With both axes, G50 tells where the tip of a new tool stands. With one, or with increments, it moves the zero.
void FanucInterpreter::setCoordinates(Block& block)
{
    block.ignore("C");
    if (!block.hasAny("XZUW")) {
        return;
    }
    const bool namesTip = block.has("X") && block.has("Z");
    const Position old = m_state.at;
    const Point increment{-takeLength(block, "W").value_or(0), -takeLength(block, "U").value_or(0) / 2};
    const Position given = takeTarget(block);
    if (namesTip || !old.isKnown()) {
        m_lathe.assume(Assumed::PositionIsSet);
        m_state.at = given;
    } else {
        m_lathe.shiftZero({*old.z - *given.z, *old.x - *given.x});
    }
    m_lathe.shiftZero(increment);
}

void FanucInterpreter::setOffsets(Block& block)
{
    const std::optional<double> kind = block.takeValue("L");
    if (kind.value_or(0) >= 50) {
        throw InputError(Text::tr("The block sets parameters of the control, which could change the path."));
    }
    const bool isNumbered = block.takeValue("P").value_or(0) != 0;
    if (kind ? *kind == 2 || *kind == 20 : !isNumbered) {
        startChucking();
    } else {
        m_lathe.assume(Assumed::ToolOffsets);
    }
    block.ignore("XZUWYVRQTCB");
}

std::optional<Corner> FanucInterpreter::takeCorner(Block& block, bool isStraight)
{
    for (const std::string_view name : {",R", ",C", "R", "C", "I", "K"}) {
        if (const std::optional<double> size =
                isStraight || name.front() == ',' ? takeLength(block, name) : std::nullopt) {
            return Corner{name.back() == 'R' ? Corner::Kind::Radius : Corner::Kind::Chamfer, *size};
        }
    }
    return std::nullopt;
}

void FanucInterpreter::move(Block& block)
{
    const int motion = m_state.motion;
    if (motion <= 10) {
        const std::optional<double> angle = block.has(",A") ? block.takeValue(",A") : block.takeValue("A");
        m_state.next.mayBend = motion == 0;
        moveStraight(block, motion == 0 ? Travel::Rapid : Travel::Feed, angle, true);
        m_state.next.mayBend = false;
        // As the compensation ends, I and K give the direction of the next surface.
        block.ignore(motion == 0 && !m_state.next.isCompensated ? "IK" : "");
        setCorner(motion == 0 ? std::nullopt : takeCorner(block, true));
    } else if (motion <= 30) {
        moveOnArc(block, "R", true);
        setCorner(takeCorner(block, false));
    } else if (motion <= 340) {
        moveOnThread(block, block.takeValue("E"), true);
        block.ignore("QK");
    } else if (m_profiles > 0) {
        throw InputError(Text::tr("A cycle cannot stand within the profile of another one."));
    } else if (motion < 900) {
        drillCycle(block);
    } else {
        boxCycle(block);
    }
}

} // namespace stillcut
