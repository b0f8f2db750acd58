#pragma once

// The parameter table. Reading, writing, checking, the forms and their units all come from these rows.

#include "core/model/clamps.h"
#include "core/model/project.h"
#include "core/text/units.h"

#include <optional>
#include <span>
#include <stdexcept>
#include <string_view>

namespace stillcut {

struct ForceReading;

enum class Presence {
    Required,
    Optional, ///< Where the file leaves it out, the default of the model's struct stands.
};

enum class Control {
    Field,
    Slider,
    Advanced, ///< The field is folded away until the user opens it.
};

/// The description of one numeric input: its key in project files, its label, unit, range and help.
struct Parameter {
    const char* key;
    const char* sourceLabel;
    Quantity quantity;
    Interval range; ///< The allowed values, in the unit that project files use.
    Presence presence;
    Control control;
    const char* sourceHelp;

    [[nodiscard]] QString label() const { return QCoreApplication::translate("Parameter", sourceLabel); }
    [[nodiscard]] QString help() const { return QCoreApplication::translate("Parameter", sourceHelp); }
    /// Returns the size of the unit that project files use for this parameter, in the units of the core.
    [[nodiscard]] double fileUnit() const { return unitOf(quantity, UnitSystem::Metric).size; }

    /// Converts a number given in the units of `system` to those of the core.
    /// Throws InputError, with the value and the range, if it is not allowed.
    [[nodiscard]] double accept(double number, UnitSystem system = UnitSystem::Metric) const;
    /// The allowed value that is nearest to a dragged one. It has no more decimals than `resolution` can tell apart,
    /// and is no coarser than a machine would take it.
    [[nodiscard]] double snapped(double value, double resolution, UnitSystem system) const;
};

/// A parameter together with the functions that read and write its value in an `Owner`.
template <class Owner>
struct Field {
    Parameter parameter;
    double (*get)(const Owner&);
    void (*set)(Owner&, double);
    /// Tells whether the value was given, rather than left empty or derived from an alternative. It is null for a value
    /// that is always given.
    bool (*isGiven)(const Owner&) = nullptr;
    /// Empties the value, after which `isGiven` returns false. It is null unless the value may be left empty.
    void (*clear)(Owner&) = nullptr;
};

/// The key and the label of one value of an enumeration.
struct Choice {
    const char* key;
    const char* sourceLabel;

    [[nodiscard]] QString label() const { return QCoreApplication::translate("Parameter", sourceLabel); }
};

/// A named setting of `Owner` that is either on or off.
template <class Owner>
struct Switch {
    Choice name;
    bool Owner::*member;
};

[[nodiscard]] std::span<const Switch<Effects>> effectSwitches();

/// Returns the key and the label of every value of `Enum`, in the order of the enumeration.
template <class Enum>
[[nodiscard]] std::span<const Choice> choicesOf();

template <>
std::span<const Choice> choicesOf<Outcome>();
template <>
std::span<const Choice> choicesOf<WaveShape>();
template <>
std::span<const Choice> choicesOf<MachineAxis>();
template <>
std::span<const Choice> choicesOf<OperationKind>();
template <>
std::span<const Choice> choicesOf<Solid>();
template <>
std::span<const Choice> choicesOf<HolderKind>();
template <>
std::span<const Choice> choicesOf<CrossSection>();
template <>
std::span<const Choice> choicesOf<Support>();
template <>
std::span<const Choice> choicesOf<ClampKind>();
template <>
std::span<const Choice> choicesOf<OutOfCut>();
template <>
std::span<const Choice> choicesOf<Dialect>();
template <>
std::span<const Choice> choicesOf<SpeedMode>();
template <>
std::span<const Choice> choicesOf<UnitSystem>();
template <>
std::span<const Choice> choicesOf<Start>();
template <>
std::span<const Choice> choicesOf<DetunedProperty>();
template <>
std::span<const Choice> choicesOf<ToolKind>();
template <>
std::span<const Choice> choicesOf<Hand>();

template <class Enum>
[[nodiscard]] const Choice& choiceOf(Enum value)
{
    return choicesOf<Enum>()[static_cast<std::size_t>(value)];
}

template <class Owner>
[[nodiscard]] std::span<const Field<Owner>> fieldsOf();

template <>
std::span<const Field<CuttingLaw>> fieldsOf();
template <>
std::span<const Field<Workpiece>> fieldsOf();
template <>
std::span<const Field<Operation>> fieldsOf();
template <>
std::span<const Field<Mode>> fieldsOf();
template <>
std::span<const Field<MeasuredResponse>> fieldsOf();
template <>
std::span<const Field<Cutter>> fieldsOf();
template <>
std::span<const Field<TestCut>> fieldsOf();
template <>
std::span<const Field<SetUpRecord>> fieldsOf();
template <>
std::span<const Field<ForceReading>> fieldsOf();
template <>
std::span<const Field<NonlinearLaw>> fieldsOf();
template <>
std::span<const Field<ToolGeometry>> fieldsOf();
template <>
std::span<const Field<Kienzle>> fieldsOf();
template <>
std::span<const Field<Clamp>> fieldsOf();
template <>
std::span<const Field<Holder>> fieldsOf();
template <>
std::span<const Field<Absorber>> fieldsOf();
template <>
std::span<const Field<ShaftStep>> fieldsOf();
template <>
std::span<const Field<Shaft>> fieldsOf();
template <>
std::span<const Field<Machine>> fieldsOf();
template <>
std::span<const Field<Insert>> fieldsOf();
template <>
std::span<const Field<Uncertainty>> fieldsOf();
template <>
std::span<const Field<Variation>> fieldsOf();
template <>
std::span<const Field<Planning>> fieldsOf();
template <>
std::span<const Field<Study>> fieldsOf();
template <>
std::span<const Field<Blank>> fieldsOf();
template <>
std::span<const Field<ProgramTool>> fieldsOf();

/// Returns the parameter that describes one entry of a shared mode's shape.
[[nodiscard]] const Parameter& shapeParameter();

/// The radial, axial and tangential part of a mode's direction, which files hold as one list.
[[nodiscard]] std::span<const Field<Vector3>> directionFields();

/// The two ends of a measured response's band, which files hold as one pair.
[[nodiscard]] std::span<const Field<MeasuredResponse>> bandFields();

template <class Owner>
[[nodiscard]] const Field<Owner>& fieldOf(std::string_view key)
{
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (key == field.parameter.key) {
            return field;
        }
    }
    throw std::logic_error("no such parameter");
}

template <class Owner>
[[nodiscard]] const Parameter& parameterOf(std::string_view key)
{
    return fieldOf<Owner>(key).parameter;
}

} // namespace stillcut
