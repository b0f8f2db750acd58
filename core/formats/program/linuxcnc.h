#pragma once

#include "core/formats/program/interpreter.h"

namespace stillcut {

class LinuxCncInterpreter : public Interpreter {
public:
    LinuxCncInterpreter(const Listing& listing, Program& program, const Monitor& monitor);

private:
    enum class Keyword {
        None,
        Sub,
        EndSub,
        Call,
        Return,
        If,
        ElseIf,
        Else,
        EndIf,
        While,
        EndWhile,
        Do,
        Repeat,
        EndRepeat,
        Break,
        Continue
    };
    struct OWord {
        std::string label;
        Keyword keyword = Keyword::None;
    };

    // These are in linuxcnc.cpp.
    void execute(Scanner& scanner) override;
    void takeModes(Block& block);
    void takeToolAndSpindle(Block& block);
    bool takeOffsets(Block& block);
    void move(Block& block);
    void profileCycle(Block& block);
    void threadCycle(Block& block);

    // These are in linuxcnc_flow.cpp.
    [[nodiscard]] static OWord readOWord(Scanner& scanner);
    void indexLines();
    void listJumps() override;
    void executeOWord(Scanner& scanner);
    void branch(const OWord& word, Scanner& scanner);
    void loop(const OWord& word, Scanner& scanner);
    void callSubroutine(const std::string& label, const std::vector<double>& arguments, int repeats);
    /// The nearest line after or before this one with the label and one of the keywords. Throws InputError without one.
    [[nodiscard]] std::size_t partner(const std::string& label, std::size_t line,
                                      std::initializer_list<Keyword> keywords, bool isAfter = true) const;

    std::map<std::string, std::map<std::size_t, Keyword>> m_oWords;
    std::map<std::string, std::size_t> m_subroutines;
    std::map<std::pair<std::size_t, std::size_t>, int> m_repeatsLeft; ///< By the depth of the call and the line.
    std::optional<std::size_t> m_triedBranch; ///< The line to which a failed condition has jumped.
    int m_preparedTool = 0;
    Point m_offset; ///< That of G52 and G92, which share their parameters.
    Point m_suspendedOffset;
    std::optional<double> m_holeTop;
    bool m_isRadiusStated = false;
};

} // namespace stillcut
