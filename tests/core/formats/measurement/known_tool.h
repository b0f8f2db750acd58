#pragma once

// One tool as columns of numbers, and a check of an import against its closed form.

#include "core/formats/measurement/measurement_file.h"
#include "core/model/sharp_peaks.h"
#include "tests/core/formats/measurement/written_files.h"
#include "tests/core/modal/synthetic_taps.h"

namespace stillcut::testing {

using Columns = std::vector<std::vector<double>>;

inline const Mode knownMode{.frequency = toolFrequency, .stiffness = toolStiffness, .dampingRatio = toolDamping};
inline constexpr double gravity = 9.80665;
inline constexpr double pound = 4.4482216152605;
inline constexpr double tapRate = 25'600;

/// Frequency, real and imaginary part, after `order` derivatives and times `scale`.
inline Columns responseColumns(double scale = 1, int order = 0, double step = 5)
{
    Columns columns(3);
    for (int i = 1; i * step <= 2000; ++i) {
        const Complex value = scale * toolReceptance(i * step) * std::pow(Complex(0, twoPi * i * step), order);
        columns[0].push_back(i * step);
        columns[1].push_back(value.real());
        columns[2].push_back(value.imag());
    }
    return columns;
}

/// Seconds, newtons and g.
inline Columns tapColumns(double force = 200)
{
    const TapRecord record = tapped(knownMode, {{0.005, force}}, 0.06);
    Columns columns{{}, record.force, {}};
    for (std::size_t i = 0; i < record.force.size(); ++i) {
        columns[0].push_back(static_cast<double>(i) / tapRate);
        columns[2].push_back(record.response[i] / gravity);
    }
    return columns;
}

inline Columns changed(Columns columns, std::size_t column, const std::function<double(double)>& change)
{
    std::transform(columns[column].begin(), columns[column].end(), columns[column].begin(), change);
    return columns;
}

inline Columns times(const Columns& columns, std::size_t column, double factor)
{
    return changed(columns, column, [=](double value) { return factor * value; });
}

inline QByteArray rowsOf(const Columns& columns, char separator = ',')
{
    QByteArray text;
    for (std::size_t row = 0; row < columns.front().size(); ++row) {
        for (const std::vector<double>& column : columns) {
            text += QByteArray::number(column[row], 'g', 9) + (&column == &columns.back() ? '\n' : separator);
        }
    }
    return text;
}

inline Import imported(const QByteArray& bytes, const ImportAnswers& answers = {})
{
    return interpretMeasurement({parseMeasurement(bytes, "file")}, answers);
}

/// What is wrong with an import of the tool, or nothing. The trough of the real part sets the limit, and in closed form
/// it is −1/(4kζ(1 + ζ)) at fₙ√(1 + 2ζ).
inline QString faultOf(const Import& result)
{
    if (!result.response) {
        return result.problem;
    }
    const MeasuredResponse curve = withPeaksResolved(*result.response);
    const double depth = curve.at(toolFrequency * std::sqrt(1 + 2 * toolDamping)).real();
    const double ratio = -depth * 4 * toolStiffness * toolDamping * (1 + toolDamping);
    const double turn = std::arg(curve.at(toolFrequency) / toolReceptance(toolFrequency));
    return std::abs(ratio - 1) < 0.02 && std::abs(turn) < 0.05
               ? QString()
               : QString("The trough is %1 of the true one, and the peak is turned by %2.").arg(ratio).arg(turn);
}

} // namespace stillcut::testing
