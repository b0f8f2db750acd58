#include "core/numerics/decaying_sines.h"

#include <Eigen/Cholesky>

namespace stillcut {

SineFitter::SineFitter(std::span<const double> samples, double rate, Interval band)
    : m_rate(rate), m_seconds(static_cast<double>(samples.size()) / rate), m_band(band)
{
    const long last = std::lround(std::min(band.high * m_seconds, m_seconds * rate / 2 - 1));
    for (long line = std::max(1L, std::lround(band.low * m_seconds)); line <= last; ++line) {
        m_omegas.push_back(twoPi * static_cast<double>(line) / m_seconds);
    }
    // Goertzel's recurrence gives all the lines in one pass.
    const Eigen::ArrayXd angles = Eigen::ArrayXd::Map(m_omegas.data(), std::ssize(m_omegas)) / rate;
    const Eigen::ArrayXd twiceCosine = 2 * angles.cos();
    Eigen::ArrayXd latest = Eigen::ArrayXd::Zero(angles.size());
    Eigen::ArrayXd before = latest;
    for (const double sample : samples) {
        before = sample + twiceCosine * latest - before;
        latest.swap(before);
    }
    for (Eigen::Index i = 0; i < angles.size(); ++i) {
        m_lines.push_back(std::polar(1.0, angles[i]) * latest[i] - before[i]);
    }
}

std::optional<SineFit> SineFitter::fit(std::vector<Complex> free, const std::vector<Complex>& known) const
{
    const Eigen::Index rows = std::ssize(m_lines);
    const Eigen::Index count = std::ssize(free);
    const Eigen::Index columns = 2 * count + std::ssize(known) + 2;
    if (rows < columns + 2) {
        return std::nullopt;
    }
    const auto responseOf = [&](Complex pole) {
        Eigen::ArrayXcd response(rows);
        for (Eigen::Index i = 0; i < rows; ++i) {
            // A steady tone may lie exactly on a line.
            response[i] = reciprocal(1 + 1e-12 - std::exp((pole - Complex(0, m_omegas[i])) / m_rate));
        }
        return response;
    };
    const Eigen::VectorXcd lines = Eigen::VectorXcd::Map(m_lines.data(), rows);
    Eigen::MatrixXcd model(rows, columns);
    // The sines come first, then the straight line, and last the slope of each free sine with its pole.
    const Eigen::Index linear = columns - count;
    for (Eigen::Index i = 0; i < std::ssize(known); ++i) {
        model.col(count + i) = responseOf(known[i]);
    }
    model.col(linear - 2).setOnes();
    model.col(linear - 1) = Eigen::VectorXd::LinSpaced(rows, -1, 1).cast<Complex>();
    for (int round = 0; round < 30; ++round) {
        for (Eigen::Index i = 0; i < count; ++i) {
            const Eigen::ArrayXcd response = responseOf(free[i]);
            model.col(i) = response;
            model.col(linear + i) = response * (response - 1) / m_rate;
        }
        const Eigen::VectorXd sizes = model.colwise().norm();
        const Eigen::MatrixXcd scaled = model * sizes.cwiseInverse().asDiagonal();
        const Eigen::MatrixXcd normal = scaled.adjoint().lazyProduct(scaled);
        const Eigen::VectorXcd moments = scaled.adjoint() * lines;
        const Eigen::VectorXcd heights = normal.topLeftCorner(linear, linear).ldlt().solve(moments.head(linear));
        const Eigen::MatrixXcd inverse = normal.ldlt().solve(Eigen::MatrixXcd::Identity(columns, columns));
        const Eigen::VectorXcd weights = inverse * moments;
        SineFit result{{}, (lines - scaled * weights).squaredNorm() / static_cast<double>(rows - columns)};
        bool isSettled = true;
        for (Eigen::Index i = 0; i < count; ++i) {
            const Complex height = heights[i] / sizes[i];
            const Complex step = weights[linear + i] / sizes[linear + i] / height;
            const double width = std::abs(free[i].real()) + 2 / m_seconds;
            isSettled = isSettled && std::abs(step) < 2e-3 * width;
            // Long steps overshoot, and so do full ones where much is left over.
            free[i] += step * std::min(round < 10 ? 1 : 0.5, width / 2 / std::abs(step));
            const double variance = result.misfit * inverse(linear + i, linear + i).real() / 2;
            result.sines.push_back({free[i], 2.0 * height / (1.0 - std::exp(free[i] * m_seconds)),
                                    std::sqrt(variance) / sizes[linear + i] / std::abs(height)});
            if (!m_band.contains(result.sines.back().frequency())) {
                return std::nullopt;
            }
        }
        if (isSettled) {
            // Two poles that have run into each other fit anything, by huge sines that cancel.
            return heights.head(count).cwiseAbs().maxCoeff() < 3 * lines.norm() ? std::optional(result) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace stillcut
