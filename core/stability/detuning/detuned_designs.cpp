#include "core/stability/detuning/detuned_designs.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace stillcut {
namespace {

/// Returns the double that is nearest to the value written with this many significant digits.
double nearestDecimal(double value, int digits)
{
    std::array<char, 32> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits);
    std::from_chars(text.data(), written.ptr, value);
    return value;
}

Project withRoundedRatios(const Project& project, DetunedProperty means, const std::vector<double>& ratios, int digits)
{
    Project changed = withRatios(project, means, ratios);
    for (std::size_t i = 1; i < changed.cutters.size(); ++i) {
        for (Mode& mode : changed.cutters[i].modes) {
            mode.mass = nearestDecimal(mode.modalMass(), digits);
            mode.stiffness = nearestDecimal(mode.stiffness, digits);
            mode.dampingRatio = nearestDecimal(mode.dampingRatio, digits);
        }
    }
    return changed;
}

} // namespace

Evaluation presentDesign(const Project& project, DetunedProperty means, const Monitor& monitor)
{
    monitor.check();
    const std::vector<double> ratios = ratiosOf(project, means);
    const double ratio = *std::ranges::max_element(
        ratios, [](double a, double b) { return std::abs(std::log(a)) < std::abs(std::log(b)); });
    return {ratio, robustLimit(project, monitor)};
}

Project designAt(const Project& project, const Detuning& detuning, double ratio)
{
    return withRoundedRatios(project, detuning.means, detuning.ratiosAt(ratio), 13);
}

Project equalDesign(const Project& project, DetunedProperty means)
{
    return withRoundedRatios(project, means, std::vector(project.cutters.size(), 1.0), 9);
}

} // namespace stillcut
