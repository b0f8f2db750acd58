#include "core/formats/program/siemens.h"

#include <array>

namespace stillcut {

/// These set how the control accelerates, blends and reports, and change neither the path nor the speed.
constexpr std::array<std::string_view, 24> idleCommands{
    "MSG",    "WORKPIECE", "STOPRE",  "SOFT",  "BRISK", "DRIVE",   "FFWON",   "FFWOF",
    "CFC",    "CFTCP",     "CFIN",    "NORM",  "KONT",  "CDON",    "CDOF",    "COMPOF",
    "COMPON", "FNORM",     "TRAFOOF", "SBLON", "SBLOF", "WALIMON", "WALIMOF", "CUT2D"};

SiemensInterpreter::SiemensInterpreter(const Listing& listing, Program& program, const Monitor& monitor)
    : Interpreter(listing, program, monitor)
{
    m_state.next.spindle.capsFixedSpeed = true;
    indexLines();
}

void SiemensInterpreter::execute(Scanner& scanner)
{
    if (m_programStarts.contains(m_line)) {
        m_flow = m_depth > 0 ? Flow::Return : Flow::End;
        return;
    }
    if (Scanner ahead = scanner; !ahead.name().empty() && ahead.accept(":")) {
        scanner = ahead;
    }
    if (scanner.accept("%") || executeStatement(scanner)) {
        return;
    }
    std::vector<Call> calls;
    Block block = readBlock(scanner, calls);
    if (const std::optional<double> tool = block.takeValue("T"); tool > 0) {
        changeTool(wholeNumber(*tool));
    }
    takeModes(block);
    if (calls.size() > 1 && calls.front().name == "MCALL" && !m_isMilling) {
        m_lathe.markUnread(Unread::Cycle, "MCALL " + shownCode(calls[1].name));
        m_modalCall = m_program.unread.size() - 1;
        calls.clear();
    } else if (calls.size() == 1 && calls.front().name == "MCALL") {
        m_modalCall.reset();
    } else if (m_modalCall && m_depth == 0) {
        int& last = m_program.unread[*m_modalCall].lastLine;
        last = std::max(last, m_state.next.line);
    }
    std::erase_if(calls, [&](const Call& one) { return takeCommand(one, block); });
    takeSpindle(block);
    m_state.motion = block.takeAnyG({0, 10, 20, 30, 330, 3310, 3320, 630}).value_or(m_state.motion);
    if (block.takeValue("Y").value_or(0) != 0 || block.has("C")) {
        startMilling();
    }
    if (!m_isMilling && (block.hasAny("XZIK") || block.has("ANG"))) {
        move(block);
    }
    for (const Call& called : calls) {
        if (!called.name.starts_with("CYCLE") || m_subprograms.contains(called.name)) {
            callSubprogram(called, wholeNumber(block.takeValue("P").value_or(1)));
        } else if (!m_isMilling) {
            runCycle(called);
        }
    }
    m_flow = block.takeM(17) ? Flow::Return : m_flow;
    finishBlock(block);
}

void SiemensInterpreter::takeModes(Block& block)
{
    if (const std::optional<int> units = block.takeAnyG({700, 710, 7000, 7100})) {
        setUnits(*units == 700 || *units == 7000 ? UnitSystem::Inch : UnitSystem::Metric);
        if (*units == 700) {
            m_lathe.assume(Assumed::InchSpeeds);
        }
    }
    takePlane(block);
    if (const std::optional<int> distance = block.takeAnyG({900, 910})) {
        m_state.isIncremental = *distance == 910;
    }
    if (const std::optional<int> offset = block.takeAnyG({540, 550, 560, 570, 580, 590, 5050, 5060, 5070, 5080})) {
        selectOffset(*offset);
    }
    takeCompensation(block);
    block.takeAnyG({90, 600, 640, 2900, 4500, 4510, 5000, 6010, 6020, 6030, 6410, 6420, 6450});
    if (block.takeG(40) != nullptr) {
        block.ignore("FS");
    }
    if (block.takeG(750) != nullptr || block.takeG(740) != nullptr) {
        m_state.at = {};
        std::ranges::for_each(
            block.words(), [](Word& word) { word.isTaken = word.isTaken || (word.name != "G" && word.name != "M"); });
    }
    if (block.takeAnyG({530, 1530})) {
        leaveWork(block);
    }
    if (const std::optional<double> feed = block.takeValue("F")) {
        m_state.feed = std::abs(*feed) * m_state.unit;
    }
    m_modalRadius = takeLength(block, "RNDM").value_or(m_modalRadius);
    for (const std::string_view name : {"D", "H", "ADIS", "ADISPOS", "SF", "FRC", "FRCM", "DITS", "DITE"}) {
        block.take(name);
    }
}

void SiemensInterpreter::takeSpindle(Block& block)
{
    if (const std::optional<int> limit = block.takeAnyG({250, 260})) {
        if (const Word* speed = block.take("S"); limit == 260 && speed != nullptr && speed->value > 0) {
            m_spindleLimit = speed->value;
            noteCap(*speed, "G26 S");
        }
        block.ignore("XZ");
    }
    if (const std::optional<int> feed = block.takeAnyG({940, 950})) {
        m_state.isPerMinute = *feed == 940;
        m_isLimited = false;
        setFixedSpeed();
    }
    for (const int code : {960, 9610, 9620}) {
        if (const Word* surface = block.takeG(code)) {
            setSurfaceSpeed(*surface);
            m_state.isPerMinute = code == 9620 ? m_state.isPerMinute : code == 9610;
            m_isLimited = true;
        }
    }
    if (const std::optional<int> code = block.takeAnyG({970, 9710, 9720, 9730})) {
        setFixedSpeed();
        m_state.isPerMinute = code == 9720 ? m_state.isPerMinute : code == 9710;
        m_isLimited = code == 970;
    }
    const std::string& code = m_code[m_line];
    if (const Word* limit = block.take("LIMS")) {
        m_limit = std::max(limit->value, 1.0);
        noteCap(*limit, code.find("LIMS[1]") == std::string::npos ? "LIMS=" : "LIMS[1]=");
    }
    if (block.has("S") && code.find("S1=") != std::string::npos) {
        m_program.spindleWords.speed = "S1=";
    }
    m_state.next.spindle.cap = std::min(m_isLimited ? m_limit : infinity, m_spindleLimit);
    takeSpeed(block);
    takeSpindleCodes(block);
    if (block.take("SPOS") != nullptr) {
        m_state.spindleState = SpindleState::Stopped;
    }
    if (block.has("S2") || block.has("M2") || block.has("S3") || block.has("M3")) {
        startMilling();
    }
}

bool SiemensInterpreter::takeCommand(const Call& command, Block& block)
{
    const std::string& name = command.name;
    if (name == "DIAMON" || name == "DIAMOF" || name == "DIAM90") {
        m_state.isDiameter = name != "DIAMOF";
        m_state.hasRadialIncrements = name == "DIAM90";
        m_isDiameterStated = true;
    } else if (name == "TRANS" || name == "ATRANS") {
        const Point shift{takeLength(block, "Z").value_or(0), takeLength(block, "X").value_or(0)};
        m_lathe.shiftZero(name == "TRANS" ? shift - m_state.zero : shift);
    } else if (name == "ROT" || name == "SCALE" || name == "MIRROR") {
        // Alone, each of these cancels every frame.
        block.checkAllTaken();
        m_lathe.shiftZero(Point() - m_state.zero);
    } else if (name == "AROT" || name == "ASCALE" || name == "AMIRROR" || name == "CIP" || name == "CT") {
        throw notUnderstood(name);
    } else if (name == "SUPA") {
        leaveWork(block);
    } else if (name == "RET") {
        m_flow = Flow::Return;
    } else if (name == "TRANSMIT" || name == "TRACYL" || (name == "SETMS" && command[0] > 1)) {
        startMilling();
    } else {
        return name == "SETMS" || name == "MCALL" || std::ranges::count(idleCommands, name) > 0;
    }
    return true;
}

void SiemensInterpreter::move(Block& block)
{
    if (!m_isDiameterStated && block.has("X")) {
        m_lathe.assume(Assumed::Diameters);
    }
    const int motion = m_state.motion;
    if (motion <= 10) {
        moveStraight(block, motion == 0 ? Travel::Rapid : Travel::Feed, block.takeValue("ANG"), false);
    } else if (motion <= 30) {
        moveOnArc(block, "CR", false);
    } else {
        const std::optional<double> radialLead = block.takeValue("I");
        moveOnThread(block, block.has("K") ? block.takeValue("K") : radialLead, false);
        return;
    }
    std::optional<Corner> corner =
        motion > 0 ? std::optional(Corner{Corner::Kind::Radius, m_modalRadius}) : std::nullopt;
    for (const auto& [name, kind] : {std::pair("RND", Corner::Kind::Radius), std::pair("CHR", Corner::Kind::Chamfer),
                                     std::pair("CHF", Corner::Kind::ChamferByLength)}) {
        if (const std::optional<double> size = takeLength(block, name)) {
            corner = {kind, *size};
        }
    }
    setCorner(corner);
}

} // namespace stillcut
