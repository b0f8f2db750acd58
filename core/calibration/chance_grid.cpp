#include "core/calibration/chance_grid.h"

#include "core/calibration/heard_frequency.h"

namespace stillcut {

ChanceGrid::ChanceGrid(RiskModel model, double ceiling)
    : m_model(std::move(model)), m_coarse(m_model.thinned(32)), m_ceiling(ceiling)
{
    const RegenerativeLoop& loop = m_model.ensemble().variant(0).loop();
    if (scansDepths(loop)) {
        return;
    }
    m_coarse = m_model.thinned(isCostly(loop) ? 128 : 256);
    // The lobes of an estimate blur into each other until a knock or test cuts place them.
    const bool isEstimate = loop.dynamics().isEstimate;
    if (isEstimate && m_model.error() == nullptr) {
        // Hardly any cut is faster than 500 m/min.
        const SpindleSpeed fastest{500 / (pi * loop.dynamics().diameter)};
        m_step = loop.dynamics().hidesLobesAt(fastest) ? 0.02 : 0.01;
    } else {
        m_step = isCostly(loop) || isEstimate ? 0.005 : 0.002;
    }
    // A sliced sample gives all speeds within a quarter or more for the cost of one.
    m_blockSize = speedsShareCost(loop) ? std::lround(0.32 / m_step) : 32;
}

void ChanceGrid::prepare(Interval rpm, const Monitor& monitor, double deepest) const
{
    if (rpm.width() >= 0) {
        (void)profiles(rpm, deepest, monitor);
    }
}

std::vector<const RiskProfile*> ChanceGrid::profiles(Interval rpm, double deepest, const Monitor& monitor) const
{
    const auto indexOf = [this](double speed) {
        return std::log(std::clamp(speed, supportedRpm.low / 2, 2 * supportedRpm.high)) / m_step;
    };
    const auto first = static_cast<long>(indexOf(rpm.low));
    const auto last = static_cast<long>(std::ceil(indexOf(rpm.high)));
    // The deep cuts of a sample cost most, so a block is filled only as deep as is asked, in steps of a factor of two.
    const double ceiling = m_ceiling / std::exp2(std::clamp(std::floor(std::log2(m_ceiling / deepest)), 0.0, 6.0));
    const auto blockOf = [&](long block) {
        const auto found = m_blocks->filled.lower_bound({block, ceiling});
        return found != m_blocks->filled.end() && found->first.first == block ? &found->second : nullptr;
    };

    std::unique_lock lock(m_blocks->guard);
    std::vector<long> missing;
    std::vector<double> rpms;
    for (long block = first / m_blockSize; block <= last / m_blockSize; ++block) {
        if (blockOf(block) == nullptr) {
            missing.push_back(block);
            for (long i = block * m_blockSize; i < (block + 1) * m_blockSize; ++i) {
                rpms.push_back(std::exp(m_step * static_cast<double>(i)));
            }
        }
    }
    if (!missing.empty()) {
        // The lock is not held meanwhile, since a waiting thread of the pool may be given this very question.
        lock.unlock();
        std::vector<RiskProfile> made = m_coarse.profiles(rpms, ceiling, monitor.silent());
        lock.lock();
        auto next = std::make_move_iterator(made.begin());
        for (const long block : missing) {
            m_blocks->filled.try_emplace({block, ceiling}, next, next + m_blockSize);
            next += m_blockSize;
        }
    }
    std::vector<const RiskProfile*> found;
    for (long i = first; i <= last; ++i) {
        found.push_back(&(*blockOf(i / m_blockSize))[i % m_blockSize]);
    }
    return found;
}

std::vector<Interval> ChanceGrid::riskyDepths(Interval rpm, double risk, const Monitor& monitor, double deepest) const
{
    // The grid's speeds may lie on either side of a test cut's own speed.
    std::vector<Interval> all = risk <= evenChance && m_model.error() != nullptr ? m_model.error()->shownToChatter(rpm)
                                                                                 : std::vector<Interval>();
    for (const RiskProfile* profile : profiles(rpm, deepest, monitor)) {
        const std::vector<Interval> depths = profile->riskyDepths(risk);
        all.insert(all.end(), depths.begin(), depths.end());
    }
    // The few samples make the chance waver where it crosses the risk, and a gap of a few per cent is of no use.
    std::vector<Interval> whole;
    for (const Interval depths : joined(std::move(all))) {
        if (whole.empty() || depths.low > 1.05 * whole.back().high) {
            whole.push_back(depths);
        }
        whole.back().high = depths.high;
    }
    return whole;
}

double ChanceGrid::roughChance(Cut cut, const Monitor& monitor) const
{
    double worst = 0;
    for (const RiskProfile* profile : profiles(cut.speeds(), infinity, monitor)) {
        worst = std::max(worst, profile->probability(cut.depth));
    }
    return worst;
}

std::shared_ptr<const ChanceGrid> chancesOf(SetUp setUp, std::vector<TestCut> tests, const Monitor& monitor,
                                            bool isTrial)
{
    // No cut is deeper than the workpiece is thick, and no insert that an estimate assumes is deeper than 20 mm.
    double ceiling = setUp.isEstimated() ? 0.02 : std::max(setUp.workpiece.diameter, 0.02);
    for (TestCut& test : tests) {
        ceiling = std::max(ceiling, 2 * test.depth);
        test = {test.rpm, test.depth, test.outcome, test.heardFrequency};
    }
    if (!setUp.dependsOnSpeed() && !setUp.workpiece.shaft) {
        setUp.workpiece.diameter = 1;
    }
    const Cache::Shelf shelf{2, isTrial ? 1 : 0};
    const auto learn = [&] {
        const RegenerativeLoop loop(setUp, monitor);
        // Weighing a sample takes all its limits at each test cut, which is slow for some loops.
        const bool isSlow = !tests.empty() && (scansDepths(loop) || (isCostly(loop) && tests.size() > 40));
        const std::size_t samples = isSlow ? 200 : 1000;
        const FrequencyShift shift = shiftByHearing(loop.dynamics(), tests, monitor);
        const auto draw = [&] { return PriorEnsemble(loop.dynamics(), shift, samples, monitor); };
        const auto prior = monitor.remembered(std::tuple(setUp, shift, samples), draw, shelf);
        return ChanceGrid(RiskModel(*prior, tests, setUp.isEstimated(), monitor), ceiling);
    };
    return monitor.remembered(std::tuple(setUp, tests, ceiling), learn, shelf);
}

} // namespace stillcut
