#include "core/calibration/risk.h"

#include "core/calibration/heard_frequency.h"
#include "core/calibration/set_up_record.h"
#include "core/numerics/memo.h"
#include "core/numerics/parallel.h"

namespace stillcut {
namespace {

std::vector<InputShift> shiftsOf(const Ensemble& ensemble, const std::vector<ScatteredInput>& inputs)
{
    // Few samples stray from the centre by chance, and that must not be reported as something learnt.
    const double noticeable = std::max(0.2, 2.8 / std::sqrt(effectiveCount(ensemble.weights())));
    std::vector<InputShift> shifts;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        double mean = 0;
        double square = 0;
        for (std::size_t i = 0; i < ensemble.size(); ++i) {
            const double deviation = ensemble.variant(i).deviations()[input];
            mean += ensemble.weights()[i] * deviation;
            square += ensemble.weights()[i] * deviation * deviation;
        }
        const double spread = std::sqrt(std::max(0.0, square - mean * mean));
        const double before = inputs[input].spread;
        if (std::abs(mean) > std::max(noticeable * before, 0.002) || spread < 0.5 * before) {
            // A beam has the same mode in two planes, and nobody can tell which of them has moved.
            const auto twin = std::find_if(shifts.begin(), shifts.end(), [&](const InputShift& other) {
                return other.input.kind == inputs[input].kind &&
                       std::abs(other.input.modeFrequency / inputs[input].modeFrequency - 1) < 1e-3;
            });
            if (twin == shifts.end()) {
                shifts.push_back({inputs[input], std::exp(mean), spread});
            } else {
                *twin = {twin->input, std::sqrt(twin->factor * std::exp(mean)), std::max(twin->spread, spread)};
            }
        }
    }
    return shifts;
}

/// At most a hundred cuts, since each costs a solution of every sample. The latest come first. Repeats are left out
/// before any other cut is, and those that did not run well have half of the places to themselves.
std::vector<TestCut> studiedOf(const std::vector<TestCut>& tests)
{
    constexpr std::size_t most = 100;
    if (tests.size() <= most) {
        return tests;
    }
    std::vector<TestCut> studied;
    for (const bool takesStable : {false, true}) {
        for (auto test = tests.rbegin(); test != tests.rend() && studied.size() < (takesStable ? most : most / 2);
             ++test) {
            const auto repeats = [&](const TestCut& other) {
                return other.outcome == test->outcome && other.ranAt({test->rpm}) &&
                       std::abs(other.depth / test->depth - 1) < 0.05;
            };
            if ((takesStable || test->outcome != Outcome::Stable) &&
                std::none_of(studied.begin(), studied.end(), repeats)) {
                studied.push_back(*test);
            }
        }
    }
    return studied;
}

Project withEvidenceOnly(Project project)
{
    project.testCuts = evidenceOf(project);
    return project;
}

RiskModel learntAfresh(const Project& project, std::size_t samples, const Monitor& monitor)
{
    const PriorEnsemble prior(project, shiftByHearing(project, monitor), samples, monitor);
    return {prior, project.testCuts, project.isEstimated(), monitor};
}

} // namespace

RiskModel::RiskModel(const Project& project, std::size_t samples, const Monitor& monitor)
    : RiskModel(learntAfresh(withEvidenceOnly(project), samples, monitor))
{
}

RiskModel::RiskModel(const PriorEnsemble& prior, const std::vector<TestCut>& tests, bool isEstimate,
                     const Monitor& monitor)
{
    if (tests.empty()) {
        m_ensemble = std::make_shared<const Ensemble>(prior.ensemble());
        return;
    }
    const std::vector<TestCut> studied = studiedOf(tests);
    const TestWeights weighed = prior.weigh(studied, monitor);
    m_strangePitch = weighed.strangePitch;
    m_ensemble = std::make_shared<const Ensemble>(prior.ensemble().weighted(weighed.weights));
    m_error = std::make_shared<const ModelError>(tests, studied, weighed.chancesFromOthers, isEstimate);
    const bool isDistrusted = m_error->trust() < 0.25;
    m_isContradicted = weighed.leavesUnexplained || isDistrusted;
    m_shifts = shiftsOf(*m_ensemble, prior.inputs());
    // A model that cannot explain the outcomes is bent towards them by the weights, which says nothing of its inputs.
    const bool hasHeard =
        std::any_of(tests.begin(), tests.end(), [](const TestCut& test) { return test.heardFrequency; });
    std::erase_if(m_shifts, [&](const InputShift& shift) {
        return isDistrusted && !(hasHeard && shift.input.kind == InputKind::Frequency);
    });
}

double RiskModel::probability(Cut cut, const Monitor& monitor) const
{
    const double physical = m_ensemble->probability(cut, monitor);
    return m_error ? m_error->chance(cut, physical) : physical;
}

std::vector<Interval> RiskModel::riskyDepths(SpindleSpeed speed, double risk, double ceiling,
                                             const Monitor& monitor) const
{
    const RiskProfile physical = m_ensemble->profile(speed, ceiling, monitor);
    return (m_error ? m_error->corrected(physical, speed, ceiling) : physical).riskyDepths(risk);
}

std::vector<RiskProfile> RiskModel::profiles(const std::vector<double>& rpms, double ceiling,
                                             const Monitor& monitor) const
{
    std::vector<RiskProfile> result = m_ensemble->profiles(rpms, ceiling, monitor);
    parallelFor(m_error ? rpms.size() : 0, monitor.silent(),
                [&](std::size_t i) { result[i] = m_error->corrected(result[i], {rpms[i]}, ceiling); });
    return result;
}

Interval RiskModel::onset(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
{
    // A range of one or two digits needs no more samples than this.
    const Ensemble few = m_ensemble->thinned(100);
    std::vector<RiskProfile::Step> changes(few.size());
    parallelFor(changes.size(), monitor, [&](std::size_t i) {
        const std::optional<ChatterLimit> limit = few.variant(i).upTo(ceiling, speed, monitor).limit;
        changes[i] = {limit && limit->depth < ceiling ? limit->depth : infinity, few.weights()[i]};
    });
    const RiskProfile profile(std::move(changes));
    return {profile.riskyDepths(0.1).front().low, profile.riskyDepths(0.9).front().low};
}

RiskModel RiskModel::thinned(std::size_t samples) const
{
    RiskModel model = *this;
    model.m_ensemble = std::make_shared<const Ensemble>(m_ensemble->thinned(samples));
    return model;
}

Project riskInputsOf(const Project& project)
{
    Project setUp{.cutting = project.cutting,
                  .workpiece = project.workpiece,
                  .cutters = project.cutters,
                  .operation = {1000, CuttingLaw::referenceDepth, project.operation.feed, project.operation.kind},
                  .sharedModes = project.sharedModes,
                  .testCuts = evidenceOf(project),
                  .tool = project.tool,
                  .uncertainty = project.uncertainty.value_or(project.usualUncertainty())};
    for (TestCut& test : setUp.testCuts) {
        test = {test.rpm, test.depth, test.outcome, test.heardFrequency};
    }
    if (!project.cutting.dependsOnSpeed() && !project.workpiece.shaft) {
        setUp.workpiece.diameter = 1;
    }
    return setUp;
}

RiskModel riskModelOf(const Project& project, const Monitor& monitor)
{
    const Project setUp = riskInputsOf(project);
    static const Memo<Project, RiskModel> last;
    return *last.get(setUp, [&] {
        // Weighing a sample takes all its limits at each test cut, which is slow for some loops.
        const auto isSlow = [&] {
            const RegenerativeLoop loop(setUp);
            return scansDepths(loop) || (isCostly(loop) && setUp.testCuts.size() > 40);
        };
        const std::size_t samples = !setUp.testCuts.empty() && isSlow() ? 200 : 1000;
        const FrequencyShift shift = shiftByHearing(setUp, monitor);
        Project untested = setUp;
        untested.testCuts.clear();
        static const Memo<std::tuple<Project, FrequencyShift, std::size_t>, PriorEnsemble> lastPrior;
        const auto prior =
            lastPrior.get({untested, shift, samples}, [&] { return PriorEnsemble(untested, shift, samples, monitor); });
        return RiskModel(*prior, setUp.testCuts, setUp.isEstimated(), monitor);
    });
}

} // namespace stillcut
