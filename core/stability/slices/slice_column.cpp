#include "core/stability/slices/slice_column.h"

#include "core/numerics/roots.h"

namespace stillcut {
namespace {

/// The logarithm of the ratio of two neighbouring depths on the depth grid. That ratio is 1.2.
constexpr double stepWidth = 0.18232155679395462;
/// The step that begins at a micrometre.
constexpr double micrometreStep = 38;

/// A passage whose ends agree is not halved below this width, so an interval of chatter thinner than about a fifth of
/// a per cent can be missed. Narrower halves are not kept either, since they serve one speed alone.
constexpr double finestDoubt = 0.002;
/// A passage whose ends differ is halved down to this width, if Newton's method does not find its boundary first.
constexpr double finestBoundary = 1e-10;
/// A slice may be off by this share of the passages beside it. Only Newton's method and halving place a boundary.
constexpr double sliceTolerance = 1e-5;

/// The frequency of the crossing whose lag is nearest to a whole number, which is that of a root near the imaginary
/// axis.
double criticalOmega(const DepthSlice& slice, double delay)
{
    const auto distance = [=](const UnitCrossing& crossing) {
        return std::abs(std::remainder(crossing.lag(delay), 1));
    };
    const auto nearest = std::ranges::min_element(
        slice.crossings, [&](const UnitCrossing& a, const UnitCrossing& b) { return distance(a) < distance(b); });
    return nearest == slice.crossings.end() ? 0 : nearest->omega;
}

double depthAlong(const Passage& passage, double share)
{
    return passage.from().depth * std::exp(share * passage.width());
}

} // namespace

struct SliceColumn::Span {
    Passage passage;
    Lazy<Halves> halves;
    /// The depths in it at which a cut begins or ceases to chatter at the worst phase.
    Lazy<std::vector<double>> robustEdges;
};

struct SliceColumn::Halves {
    Halves(const Passage& whole, DepthSlice slice)
        : middle(std::move(slice)), lower{{whole.from(), middle, whole.width() / 2}}, upper{{middle, whole.to(),
                                                                                             whole.width() / 2}}
    {
    }

    DepthSlice middle;
    Span lower;
    Span upper;
};

struct SliceColumn::Boundary {
    double depth = 0;
    double omega = 0;
};

SliceColumn::SliceColumn(const Slicer& slicer, SpindleSpeed speed)
    : m_slicer(slicer), m_speed(speed), m_widestStep(slicer.widestStep())
{
}

SliceColumn::~SliceColumn() = default;

double SliceColumn::depthOf(std::size_t step)
{
    return 1e-6 * std::exp(stepWidth * (static_cast<double>(step) - micrometreStep));
}

std::size_t SliceColumn::stepOf(double depth)
{
    return static_cast<std::size_t>(
        std::clamp(std::log(depth / 1e-6) / stepWidth + micrometreStep + 1e-9, 0.0, steps - 1.0));
}

const DepthSlice& SliceColumn::slice(std::size_t step) const
{
    return m_slices[step].get([&] { return m_slicer.sliceAt({m_speed, depthOf(step)}, sliceTolerance * stepWidth); });
}

const SliceColumn::Span& SliceColumn::span(std::size_t step) const
{
    return m_spans[step].get([&] { return Span{{slice(step), slice(step + 1), stepWidth}}; });
}

const Passage& SliceColumn::passage(std::size_t step) const
{
    return span(step).passage;
}

bool SliceColumn::isRobust(std::size_t step) const
{
    return !slice(step).mayChatter() && robustEdges(span(step)).empty();
}

SliceColumn::Halves SliceColumn::halve(const Passage& passage) const
{
    return {passage,
            m_slicer.sliceAt({m_speed, depthAlong(passage, 0.5)}, std::max(sliceTolerance * passage.width(), 1e-11))};
}

/// Newton's method on the characteristic equation, for the frequency and the share of the way along the passage.
std::optional<SliceColumn::Boundary> SliceColumn::newtonBoundary(const Passage& passage, Passage::Outlook outlook,
                                                                 double delay) const
{
    double omega = outlook.omega;
    double share = outlook.share;
    const double shareStep = 1e-7 / passage.width();
    for (int round = 0; round < 12 && omega > 0; ++round) {
        const double omegaStep = std::min(1e-8 * omega, 1e-6 / delay);
        const std::unique_ptr<FrozenLoop> here = m_slicer.frozenAt({m_speed, depthAlong(passage, share)});
        const Complex value = here->characteristic(omega, delay);
        const Complex byOmega = here->characteristic(omega + omegaStep, delay) - value;
        const Complex byShare =
            m_slicer.frozenAt({m_speed, depthAlong(passage, share + shareStep)})->characteristic(omega, delay) - value;
        const double determinant = times(std::conj(byOmega), byShare).imag();
        const double omegaMove = -omegaStep * times(std::conj(value), byShare).imag() / determinant;
        const double shareMove = -shareStep * times(std::conj(byOmega), value).imag() / determinant;
        omega += omegaMove;
        share += shareMove;
        if (!(std::abs(share - 0.5) < 2 && std::abs(omegaMove) * delay < 2)) {
            break;
        }
        if (std::abs(shareMove) * passage.width() < 1e-6 && std::abs(omegaMove) < 100 * omegaStep) {
            return share >= 0 && share <= 1 ? std::optional(Boundary{depthAlong(passage, share), omega}) : std::nullopt;
        }
    }
    return std::nullopt;
}

void SliceColumn::addBoundaries(const Span& whole, const Search& search, std::vector<Boundary>& boundaries) const
{
    const Passage& passage = whole.passage;
    const Passage::Outlook outlook = passage.outlook(search.delay, m_widestStep);
    if (outlook.course == Passage::Course::Stable || outlook.course == Passage::Course::Unstable) {
        return;
    }
    if (outlook.course == Passage::Course::OneBoundary) {
        if (const std::optional<Boundary> boundary = newtonBoundary(passage, outlook, search.delay)) {
            boundaries.push_back(*boundary);
            return;
        }
    }

    const bool startsUnstable = passage.from().unstableRoots(search.delay) != 0;
    const bool changes = startsUnstable != (passage.to().unstableRoots(search.delay) != 0);
    if (passage.width() < (changes ? finestBoundary : finestDoubt)) {
        if (changes) {
            boundaries.push_back(
                {depthAlong(passage, outlook.course == Passage::Course::OneBoundary ? outlook.share : 0.5),
                 criticalOmega(startsUnstable ? passage.from() : passage.to(), search.delay)});
        }
        return;
    }
    const auto descend = [&](const Halves& halves) {
        addBoundaries(halves.lower, search, boundaries);
        addBoundaries(halves.upper, search, boundaries);
    };
    if (passage.width() < finestDoubt) {
        descend(halve(passage));
    } else {
        descend(whole.halves.get([&] { return halve(passage); }));
    }
}

/// Finds where the one band of crossings that only one end has is born, by following the peak of the gain in it.
std::optional<double> SliceColumn::robustEdge(const Passage& passage) const
{
    const bool opens = passage.to().mayChatter();
    const DepthSlice& unsafe = opens ? passage.to() : passage.from();
    // Roots that are unstable without a delay show that another band of crossings opened and closed within the passage.
    if (unsafe.crossings.empty() || unsafe.rootsWithoutDelay != 0) {
        return std::nullopt;
    }
    const Interval band{unsafe.crossings.front().omega, unsafe.crossings.back().omega};
    const auto atAnEnd = [&](const UnitCrossing& one) {
        return one.omega == (one.direction > 0 ? band.high : band.low);
    };
    if (band.width() <= 0 || !std::ranges::all_of(unsafe.crossings, atAnEnd)) {
        return std::nullopt;
    }

    const Interval range{std::max(0.0, band.at(-0.25)), band.at(1.25)};
    // A band may have grown from two peaks, and only one of them would be followed.
    const std::vector<double>& dips = (opens ? passage.from() : passage.to()).dips;
    if (passage.width() > finestDoubt / 100 &&
        std::ranges::count_if(dips, [=](double dip) { return range.contains(dip); }) > 1) {
        return std::nullopt;
    }
    double peak = band.at(0.5);
    const auto excess = [&](double share) {
        const std::unique_ptr<FrozenLoop> loop = m_slicer.frozenAt({m_speed, depthAlong(passage, share)});
        const auto height = [&](double omega) {
            const GainProbe probe = loop->probe(omega);
            return probe.outside > 0 ? probe.margin : -probe.margin;
        };
        const Evaluation top = findMaximum(height, range, {peak, height(peak)}, 1e-4 * band.width());
        peak = top.x;
        return top.value;
    };
    const Evaluation inside{opens ? 1.0 : 0.0, excess(opens ? 1 : 0)};
    const Evaluation outside{1 - inside.x, excess(1 - inside.x)};
    if (!(inside.value > 0 && outside.value < 0)) {
        return std::nullopt;
    }
    const double share = findRoot(excess, inside, outside, 1e-9);
    const bool staysInRange = std::abs(peak - range.at(0.5)) < 0.49 * range.width();
    return staysInRange ? std::optional(depthAlong(passage, share)) : std::nullopt;
}

const std::vector<double>& SliceColumn::robustEdges(const Span& whole) const
{
    static const std::vector<double> none;
    const Passage& passage = whole.passage;
    const bool changes = passage.from().mayChatter() != passage.to().mayChatter();
    const bool isInDoubt =
        (passage.mayHideCrossings() && passage.width() >= finestDoubt) || passage.isTooWide(m_widestStep);
    if (!changes && (passage.from().mayChatter() || !isInDoubt)) {
        return none;
    }
    return whole.robustEdges.get([&] {
        if (passage.width() < finestBoundary) {
            return std::vector{depthAlong(passage, 0.5)};
        }
        // Another peak that is close to 1 at both ends may pass it first.
        if (changes && !isInDoubt) {
            if (const std::optional<double> edge = robustEdge(passage)) {
                return std::vector{*edge};
            }
        }
        const Halves& halves = whole.halves.get([&] { return halve(passage); });
        std::vector<double> edges = robustEdges(halves.lower);
        const std::vector<double>& more = robustEdges(halves.upper);
        edges.insert(edges.end(), more.begin(), more.end());
        return edges;
    });
}

SpeedLimits SliceColumn::limits(const Search& search, const Monitor& monitor) const
{
    std::vector<Boundary> boundaries;
    std::vector<double> robust;
    const std::size_t first = stepOf(search.lightest);
    const std::size_t ceiling = stepOf(search.ceiling);
    const std::size_t reach = stepOf(search.reach);
    for (std::size_t step = first; step <= std::max(first, ceiling) || (boundaries.empty() && step <= reach); ++step) {
        monitor.check();
        const std::optional<bool> known = search.known ? search.known(step) : std::nullopt;
        if (step == first && known.value_or(true)) {
            const DepthSlice& lightest = slice(step);
            robust.assign(lightest.mayChatter() ? 1 : 0, lightest.depth);
            if (lightest.unstableRoots(search.delay) != 0) {
                boundaries.push_back({lightest.depth, criticalOmega(lightest, search.delay)});
            }
        }
        if (known) {
            continue;
        }
        addBoundaries(span(step), search, boundaries);
        const std::vector<double>& edges = robustEdges(span(step));
        robust.insert(robust.end(), edges.begin(), edges.end());
    }

    SpeedLimits limits{search.speed};
    for (std::size_t i = 0; i < boundaries.size(); i += 2) {
        limits.unstable.push_back(
            {boundaries[i].depth, i + 1 < boundaries.size() ? boundaries[i + 1].depth : infinity});
    }
    if (!boundaries.empty()) {
        limits.limit = ChatterLimit::at(boundaries.front().depth, boundaries.front().omega, search.speed);
    }
    limits.setRobust(intervalsBetween(robust));
    return limits;
}

std::optional<double> SliceColumn::robustDepth(const Search& search, const Monitor& monitor) const
{
    const std::size_t first = stepOf(search.lightest);
    for (std::size_t step = first; step <= stepOf(search.reach); ++step) {
        monitor.check();
        if (search.known && !search.known(step).value_or(true)) {
            continue;
        }
        if (slice(step).mayChatter()) {
            return slice(step).depth;
        }
        if (const std::vector<double>& edges = robustEdges(span(step)); !edges.empty()) {
            return edges.front();
        }
    }
    return std::nullopt;
}

} // namespace stillcut
