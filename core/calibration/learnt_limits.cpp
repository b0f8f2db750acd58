#include "core/calibration/learnt_limits.h"

#include "core/numerics/memo.h"

namespace stillcut {

struct LearntLimits::Ladder {
    using Flight = std::vector<RiskProfile>;
    struct Built {
        std::mutex guard;
        std::map<long, Flight> flights;
    };

    std::vector<TestCut> tests;
    RiskModel model;
    RiskModel coarse;
    double ceiling = 0;
    double step = 0; ///< The logarithm of one rung's speed over that of the rung before.
    long rungsPerFlight = 0;
    std::shared_ptr<Built> built = std::make_shared<Built>();

    [[nodiscard]] const RiskProfile& rung(long index, const Monitor& monitor) const
    {
        const long flight = index / rungsPerFlight;
        const auto place = static_cast<std::size_t>(index % rungsPerFlight);
        if (const std::lock_guard lock(built->guard); built->flights.contains(flight)) {
            return built->flights.at(flight)[place];
        }
        // The lock is not held meanwhile, since a waiting thread of the pool may be given this very question.
        std::vector<double> rpms;
        for (long i = flight * rungsPerFlight; i < (flight + 1) * rungsPerFlight; ++i) {
            rpms.push_back(std::exp(step * static_cast<double>(i)));
        }
        Flight profiles = coarse.profiles(rpms, ceiling, monitor.silent());
        const std::lock_guard lock(built->guard);
        return built->flights.try_emplace(flight, std::move(profiles)).first->second[place];
    }
};

LearntLimits::LearntLimits(const Project& project, const Monitor& monitor)
{
    if (project.testCuts.empty()) {
        return;
    }
    const Project inputs = riskInputsOf(project);
    if (inputs.testCuts.empty()) {
        return;
    }
    // No cut is deeper than the workpiece's radius, and no insert that an estimate assumes is deeper than 20 mm.
    double ceiling =
        project.isEstimated() && !project.insert.maxDepth ? 0.02 : std::max(project.workpiece.diameter, 0.02);
    for (const TestCut& test : inputs.testCuts) {
        ceiling = std::max(ceiling, 2 * test.depth);
    }
    static const Memo<std::pair<Project, double>, Ladder> last;
    m_ladder = last.get({inputs, ceiling}, [&] {
        const RiskModel model = riskModelOf(project, monitor);
        const RegenerativeLoop& loop = model.ensemble().variant(0).loop();
        if (scansDepths(loop)) {
            return Ladder{inputs.testCuts, model, model.thinned(32), ceiling, 0.02, 4};
        }
        // A sliced sample costs nearly as much for one speed as for many.
        const double step = isCostly(loop) || inputs.isEstimated() ? 0.005 : 0.002;
        return Ladder{inputs.testCuts, model, model.thinned(isCostly(loop) ? 128 : 256),
                      ceiling,         step,  speedsShareCost(loop) ? 256 : 32};
    });
}

std::span<const TestCut> LearntLimits::tests() const
{
    return any() ? std::span(m_ladder->tests) : std::span<const TestCut>();
}

const RiskModel& LearntLimits::model() const
{
    return m_ladder->model;
}

void LearntLimits::prepare(Interval rpm, const Monitor& monitor) const
{
    if (any() && rpm.width() >= 0) {
        (void)profiles(rpm, monitor);
    }
}

std::vector<const RiskProfile*> LearntLimits::profiles(Interval rpm, const Monitor& monitor) const
{
    const auto rungOf = [this](double speed) {
        return std::log(std::clamp(speed, supportedRpm.low / 2, 2 * supportedRpm.high)) / m_ladder->step;
    };
    std::vector<const RiskProfile*> found;
    for (auto i = static_cast<long>(rungOf(rpm.low)); i <= static_cast<long>(std::ceil(rungOf(rpm.high))); ++i) {
        found.push_back(&m_ladder->rung(i, monitor));
    }
    return found;
}

std::vector<Interval> LearntLimits::riskyDepths(Interval rpm, double risk, const Monitor& monitor) const
{
    // The rungs may lie on either side of a test cut's own speed.
    std::vector<Interval> all = risk <= evenChance ? model().error()->shownToChatter(rpm) : std::vector<Interval>();
    for (const RiskProfile* profile : profiles(rpm, monitor)) {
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

double LearntLimits::roughChance(Cut cut, const Monitor& monitor) const
{
    double worst = 0;
    for (const RiskProfile* profile : profiles({cut.speed.rpm, cut.speed.rpm}, monitor)) {
        worst = std::max(worst, profile->probability(cut.depth));
    }
    return worst;
}

bool LearntLimits::confirms(Cut cut) const
{
    const std::span all = tests();
    return std::any_of(all.begin(), all.end(), [=](const TestCut& test) {
        return test.outcome == Outcome::Stable && test.ranAt(cut.speed) && test.depth >= 0.999 * cut.depth;
    });
}

} // namespace stillcut
