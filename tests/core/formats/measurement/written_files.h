#pragma once

// Measurements of a tool with one known mode, as the tests write them.

#include "core/numerics/constants.h"

#include <QByteArray>

#include <functional>

namespace stillcut::testing {

inline constexpr double toolFrequency = 800;
inline constexpr double toolStiffness = 2e7;
inline constexpr double toolDamping = 0.03;

inline Complex toolReceptance(double frequency)
{
    const double ratio = frequency / toolFrequency;
    return 1.0 / (toolStiffness * Complex(1 - ratio * ratio, 2 * toolDamping * ratio));
}

inline QByteArray rowOf(const std::vector<double>& cells)
{
    QByteArray row;
    for (const double cell : cells) {
        row += QByteArray::number(cell, 'g', 12) + '\t';
    }
    return row + '\n';
}

/// A row for every 4 Hz, made from the frequency and the receptance.
inline QByteArray responseTable(const QByteArray& header,
                                const std::function<std::vector<double>(double, Complex)>& cells)
{
    QByteArray text = header;
    for (int frequency = 4; frequency <= 2000; frequency += 4) {
        text += rowOf(cells(frequency, toolReceptance(frequency)));
    }
    return text;
}

/// One blow of 0.4 ms. The rows are made from time, force and acceleration.
inline QByteArray tapTable(const QByteArray& header,
                           const std::function<std::vector<double>(double, double, double)>& cells)
{
    constexpr double step = 4e-5;
    constexpr int substeps = 100;
    const double omega = twoPi * toolFrequency;
    double position = 0;
    double speed = 0;
    QByteArray text = header;
    for (int i = 0; i < 8192 * substeps; ++i) {
        const double time = i * step / substeps;
        const double force = time > 0.01 && time < 0.0104 ? 100 * std::pow(std::sin(pi * (time - 0.01) / 4e-4), 2) : 0;
        const double acceleration =
            omega * omega * (force / toolStiffness - position) - 2 * toolDamping * omega * speed;
        if (i % substeps == 0) {
            text += rowOf(cells(time, force, acceleration));
        }
        speed += acceleration * step / substeps;
        position += speed * step / substeps;
    }
    return text;
}

} // namespace stillcut::testing
