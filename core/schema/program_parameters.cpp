// The rows of the parameter table for the blank and the tools of a program.

#include "core/schema/parameter_rows.h"

namespace stillcut {

std::span<const Field<Blank>> rowsFor(Tag<Blank> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&Blank::diameter>(requiredInput("diameter_mm", Quantity::Length, {0.1, 1e4},
                                              QT_TRANSLATE_NOOP("Parameter", "Diameter"),
                                              QT_TRANSLATE_NOOP("Parameter", "The outer diameter of the blank."))),
        rowOf<&Blank::length>(
            requiredInput("length_mm", Quantity::Length, {0.1, 2e4}, QT_TRANSLATE_NOOP("Parameter", "Length"),
                          QT_TRANSLATE_NOOP("Parameter", "How far the blank stands out of the chuck."))),
        rowOf<&Blank::bore>(
            optionalInput("bore_mm", Quantity::Length, {0, 1e4}, QT_TRANSLATE_NOOP("Parameter", "Bore"),
                          QT_TRANSLATE_NOOP("Parameter", "The inner diameter of a tube, or 0 for a solid bar."))),
        rowOf<&Blank::front>(optionalInput(
            "front_z_mm", Quantity::Length, {-2e4, 2e4}, QT_TRANSLATE_NOOP("Parameter", "Front at Z"),
            QT_TRANSLATE_NOOP(
                "Parameter",
                "Where the free end lies in the program. It is 1 mm if the program faces 1 mm off to reach Z0."))),
    };
    return rows;
}

std::span<const Field<ProgramTool>> rowsFor(Tag<ProgramTool> /*type*/)
{
    static constexpr std::array rows{
        rowOf<&ProgramTool::number>(
            requiredInput("number", Quantity::Ratio, {0, 1e8}, QT_TRANSLATE_NOOP("Parameter", "Tool number"),
                          QT_TRANSLATE_NOOP("Parameter", "The station that the program calls, which is 3 for T0303."))),
        rowOf<&ProgramTool::width>(optionalInput(
            "width_mm", Quantity::Length, {0.05, 500}, QT_TRANSLATE_NOOP("Parameter", "Width"),
            QT_TRANSLATE_NOOP("Parameter", "The width of a grooving insert, or the diameter of a drill. If it is "
                                           "empty, it is guessed from the program."))),
    };
    return rows;
}

std::span<const Choice> rowsFor(Tag<ToolKind> /*type*/)
{
    static constexpr std::array choices{Choice{"turning", QT_TRANSLATE_NOOP("Parameter", "Turning or boring tool")},
                                        Choice{"grooving", QT_TRANSLATE_NOOP("Parameter", "Grooving or parting tool")},
                                        Choice{"drill", QT_TRANSLATE_NOOP("Parameter", "Drill")}};
    return choices;
}

std::span<const Choice> rowsFor(Tag<Hand> /*type*/)
{
    static constexpr std::array choices{
        Choice{"right", QT_TRANSLATE_NOOP("Parameter", "Right: the insert lies towards +Z")},
        Choice{"left", QT_TRANSLATE_NOOP("Parameter", "Left: the insert lies towards −Z")}};
    return choices;
}

} // namespace stillcut
