#include "core/modal/fit_problem.h"

#include "core/modal/signal_levels.h"

#include <Eigen/Cholesky>

#include <iterator>

namespace stillcut {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr std::size_t fewestPoints = 5;
constexpr std::size_t mostPoints = 1200;
constexpr double mostDamping = 0.6;

struct MergedPoints {
    ReceptanceTable points;
    std::vector<double> counts; ///< For each point, how many of the table's points it is the mean of.
};

/// Replaces each run of points that stay close to its first, in value and in frequency, by their mean.
MergedPoints merged(const ReceptanceTable& table, double tolerance, double floor, double noise)
{
    MergedPoints result;
    for (std::size_t first = 0, end = 0; first < table.size(); first = end) {
        const ReceptancePoint& start = table[first];
        const double reach = tolerance * (magnitude(start.value) + floor) + 2 * noise;
        ReceptancePoint sum = start;
        for (end = first + 1; end < table.size() && magnitude(table[end].value - start.value) <= reach &&
                              table[end].frequency < (1 + tolerance / 4) * start.frequency;
             ++end) {
            sum = {sum.frequency + table[end].frequency, sum.value + table[end].value};
        }
        const auto count = static_cast<double>(end - first);
        result.points.push_back({sum.frequency / count, sum.value / count});
        result.counts.push_back(count);
    }
    return result;
}

/// At most `most` points that stand for a table of positive frequencies in a least-squares problem.
/// Neighbours are merged where they differ by little more than their noise, so a sharp peak keeps its points.
MergedPoints mergedPoints(const ReceptanceTable& table, std::size_t most)
{
    std::vector<double> kinks;
    double peak = 0;
    for (std::size_t i = 1; i + 1 < table.size(); ++i) {
        kinks.push_back(magnitude(table[i - 1].value - 2.0 * table[i].value + table[i + 1].value));
        peak = std::max(peak, magnitude(table[i].value));
    }
    const double noise = median(std::move(kinks));
    MergedPoints few{table, std::vector<double>(table.size(), 1)};
    double tolerance = 0.01;
    while (few.points.size() > most) {
        few = merged(table, tolerance, 0.1 * peak, noise);
        tolerance *= 1.4;
    }
    return few;
}

} // namespace

Complex SkewedFit::at(double frequency) const
{
    Complex sum = real.residualCompliance - real.residualInverseMass / std::pow(twoPi * frequency, 2);
    for (std::size_t i = 0; i < skews.size(); ++i) {
        const Mode& mode = real.modes[i];
        const double ratio = frequency / mode.naturalFrequency();
        sum += Complex(1, skews[i] * ratio) *
               reciprocal(mode.stiffness * Complex(1 - ratio * ratio, 2 * mode.dampingRatio * ratio));
    }
    return sum;
}

/// The unknowns are the two residual terms as shares of the peak, then for each mode the logarithms of its frequency,
/// its damping ratio and its compliance as a share of the peak, and its skew.
class FitProblem::Solver {
public:
    Solver(const FitProblem& problem, const SkewedFit& start, Freedom freedom)
        : m_problem(problem), m_fit(start), m_x(2 + 4 * std::ssize(start.skews)), m_low(m_x.size()), m_high(m_x.size()),
          m_massUnit(problem.m_peak * std::pow(twoPi * problem.m_frequencies.low, 2))
    {
        m_x.head<2>() << start.real.residualCompliance / problem.m_peak, start.real.residualInverseMass / m_massUnit;
        m_low.head<2>().setZero();
        m_high.head<2>().setConstant(infinity);
        const double mostSkew = freedom == Freedom::PolesAndSkews ? 0.8 : 0;
        const double reach = freedom == Freedom::PolesAndSkews ? 2 : 1;
        Index i = 2;
        for (std::size_t index = 0; index < start.skews.size(); ++index, i += 4) {
            const Mode& mode = start.real.modes[index];
            const double frequency = mode.naturalFrequency();
            m_x.segment<4>(i) << std::log(frequency), std::log(mode.dampingRatio),
                -std::log(mode.stiffness * problem.m_peak), start.skews[index];
            m_low.segment<4>(i) << std::log(problem.m_frequencies.low / reach),
                std::log(problem.leastDamping(frequency)), -20, -mostSkew;
            m_high.segment<4>(i) << std::log(problem.m_frequencies.high * reach), std::log(mostDamping), 3, mostSkew;
            if (freedom == Freedom::Nothing) {
                m_low.segment<2>(i) = m_high.segment<2>(i) = m_x.segment<2>(i);
            }
        }
        m_x = bounded(m_x);
        m_fit = fitAt(m_x);
        m_cost = problem.cost(m_fit);
    }

    [[nodiscard]] const SkewedFit& fit() const { return m_fit; }

    /// Takes one Levenberg–Marquardt step. Returns false once the cost no longer falls.
    bool step()
    {
        MatrixXd normal = MatrixXd::Zero(m_x.size(), m_x.size());
        VectorXd descent;
        linearise(normal, descent);
        const VectorXd scale = normal.diagonal().array() + 1e-12;
        for (Index i = 0; i < m_x.size(); ++i) {
            if ((m_x[i] <= m_low[i] && descent[i] <= 0) || (m_x[i] >= m_high[i] && descent[i] > 0)) {
                normal.row(i).setZero();
                normal.col(i).setZero();
                descent[i] = 0;
            }
        }
        for (int attempt = 0; attempt < 12; ++attempt) {
            MatrixXd damped = normal;
            damped.diagonal() += m_lambda * scale;
            const VectorXd x = bounded(m_x + damped.ldlt().solve(descent).cwiseMax(-1).cwiseMin(1));
            SkewedFit trial = fitAt(x);
            if (const double cost = m_problem.cost(trial); cost < m_cost) {
                const bool gains = cost < (1 - 1e-5) * m_cost;
                m_x = x;
                m_fit = std::move(trial);
                m_cost = cost;
                m_lambda /= 5;
                return gains;
            }
            m_lambda *= 6;
        }
        return false;
    }

private:
    [[nodiscard]] VectorXd bounded(const VectorXd& x) const { return x.cwiseMax(m_low).cwiseMin(m_high); }

    [[nodiscard]] SkewedFit fitAt(const VectorXd& x) const
    {
        SkewedFit fit{{{}, x[0] * m_problem.m_peak, x[1] * m_massUnit, m_fit.real.band}, {}};
        for (Index i = 2; i < x.size(); i += 4) {
            fit.skews.push_back(x[i + 3]);
            fit.real.modes.push_back({.frequency = std::exp(x[i]),
                                      .stiffness = std::exp(-x[i + 2]) / m_problem.m_peak,
                                      .dampingRatio = std::exp(x[i + 1])});
        }
        return fit;
    }

    /// The lower half of JᵀJ, and Jᵀ times the misfit.
    void linearise(MatrixXd& normal, VectorXd& descent) const
    {
        MatrixXd slopes(m_x.size(), 2 * static_cast<Index>(m_problem.m_points.size()));
        VectorXd misfit(slopes.cols());
        for (std::size_t i = 0; i < m_problem.m_points.size(); ++i) {
            const ReceptancePoint& point = m_problem.m_points[i];
            const Weight weight = m_problem.m_weights[i];
            const auto column = static_cast<Index>(2 * i);
            Index row = 0;
            const auto append = [&](Complex slope) {
                slopes(row, column) = weight.real * slope.real();
                slopes(row++, column + 1) = weight.imaginary * slope.imag();
            };
            append(m_problem.m_peak);
            append(-m_massUnit / std::pow(twoPi * point.frequency, 2));
            for (std::size_t index = 0; index < m_fit.skews.size(); ++index) {
                const Mode& mode = m_fit.real.modes[index];
                const double ratio = point.frequency / mode.naturalFrequency();
                const double loss = 2 * mode.dampingRatio * ratio;
                const Complex gain = reciprocal({1 - ratio * ratio, loss});
                const Complex bySkew = gain * Complex(0, ratio / mode.stiffness);
                const Complex value = gain / mode.stiffness + m_fit.skews[index] * bySkew;
                append(value * gain * Complex(-2 * ratio * ratio, loss) - m_fit.skews[index] * bySkew);
                append(value * gain * Complex(0, -loss));
                append(value);
                append(bySkew);
            }
            const Complex miss = weight(point.value - m_fit.at(point.frequency));
            misfit.segment<2>(column) << miss.real(), miss.imag();
        }
        normal.selfadjointView<Eigen::Lower>().rankUpdate(slopes);
        descent = slopes * misfit;
    }

    const FitProblem& m_problem;
    SkewedFit m_fit;
    VectorXd m_x;
    VectorXd m_low;
    VectorXd m_high;
    double m_massUnit;
    double m_cost = 0;
    double m_lambda = 1e-3;
};

FitProblem::FitProblem(const ReceptanceTable& table, Interval band)
{
    ReceptanceTable inBand;
    for (const ReceptancePoint& point : table) {
        if (point.frequency > 0 && band.contains(point.frequency) && std::isfinite(std::norm(point.value))) {
            inBand.push_back(point);
            m_peak = std::max(m_peak, magnitude(point.value));
        }
    }
    if (inBand.size() < fewestPoints || m_peak == 0) {
        return;
    }
    m_frequencies = {inBand.front().frequency, inBand.back().frequency};
    MergedPoints few = mergedPoints(inBand, mostPoints);
    m_points = std::move(few.points);
    double total = std::numeric_limits<double>::min();
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        total += few.counts[i] * std::norm(m_points[i].value);
    }
    for (const double count : few.counts) {
        m_weights.push_back({std::sqrt(count / total), std::sqrt(count / total)});
    }
}

void FitProblem::favourTroughs(const SkewedFit& guide)
{
    double trough = -0.01 * m_peak;
    for (const ReceptancePoint& point : m_points) {
        trough = std::min(trough, guide.at(point.frequency).real());
    }
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        const double depth = std::max(guide.at(m_points[i].frequency).real() / trough, 0.0);
        m_weights[i].real = m_weights[i].imaginary * (1 + 29 * std::pow(depth, 16));
    }
}

double FitProblem::cost(const SkewedFit& fit) const
{
    double sum = 0;
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        sum += std::norm(m_weights[i](m_points[i].value - fit.at(m_points[i].frequency)));
    }
    return sum;
}

std::vector<FitProblem::Addition> FitProblem::additions(const SkewedFit& fit, const std::vector<Mode>& candidates) const
{
    // The residual compliance is free to give way, since it may stand for the missing mode.
    std::vector<Complex> misfit;
    double level = 0;
    double levelMisfit = 0;
    for (std::size_t i = 0; i < m_points.size(); ++i) {
        misfit.push_back(m_weights[i](m_points[i].value - fit.at(m_points[i].frequency)));
        level += m_weights[i].real * m_weights[i].real;
        levelMisfit += m_weights[i].real * misfit[i].real();
    }
    std::vector<Addition> result;
    for (Mode mode : candidates) {
        double along = 0;
        double size = 0;
        double shared = 0;
        for (std::size_t i = 0; i < m_points.size(); ++i) {
            const double ratio = m_points[i].frequency / mode.naturalFrequency();
            const Complex shape = m_weights[i](reciprocal({1 - ratio * ratio, 2 * mode.dampingRatio * ratio}));
            along += shape.real() * misfit[i].real() + shape.imag() * misfit[i].imag();
            size += std::norm(shape);
            shared += m_weights[i].real * shape.real();
        }
        along -= shared * levelMisfit / level;
        size -= shared * shared / level;
        const double compliance = size > 0 ? std::max(along / size, 0.0) : 0;
        mode.stiffness = 1 / std::max(compliance, 1e-6 * m_peak);
        result.push_back({mode, compliance * along});
    }
    std::ranges::stable_sort(result, [](const Addition& a, const Addition& b) { return a.saving > b.saving; });
    return result;
}

SkewedFit FitProblem::refined(const SkewedFit& start, Freedom freedom, int mostSteps, const Monitor& monitor) const
{
    Solver solver(*this, start, freedom);
    for (int step = 0; step < mostSteps && solver.step(); ++step) {
        monitor.check();
    }
    return solver.fit();
}

bool FitProblem::resolves(const Mode& mode) const
{
    const double frequency = mode.naturalFrequency();
    const double outside = std::abs(frequency - m_frequencies.clamp(frequency));
    return outside < std::min(mode.dampingRatio, 0.05) * frequency && mode.dampingRatio < 0.99 * mostDamping;
}

/// The least damping ratio that the points resolve. A narrower peak could hide between two and be of any height.
double FitProblem::leastDamping(double frequency) const
{
    const auto after = std::partition_point(m_points.begin() + 1, m_points.end() - 1,
                                            [=](const ReceptancePoint& point) { return point.frequency < frequency; });
    return std::clamp(0.2 * (after->frequency - (after - 1)->frequency) / frequency, 1e-4, mostDamping / 2);
}

} // namespace stillcut
