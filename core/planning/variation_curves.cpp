#include "core/planning/variation_curves.h"

#include "core/modal/set_up_dynamics.h"
#include "core/numerics/parallel.h"
#include "core/simulation/time_response.h"

#include <algorithm>

namespace stillcut {
namespace {

std::vector<Evaluation> knockedUnder(const Project& project, const Variation& variation, double seconds,
                                     const Monitor& monitor)
{
    Integrator cut = variedIntegrator(dynamicsOf(project, monitor), project.operation.cut(), variation, true, monitor);
    const double steady = cut.steady(0).displacement;
    const auto steps = static_cast<std::size_t>(seconds / cut.step());
    std::vector<Evaluation> stretch(2 + steps / 100'000);
    std::vector<Evaluation> curve;
    for (std::size_t first = 0; first < steps && std::abs(cut.departure(0).displacement) < divergedBeyond;
         first += stretch.size()) {
        monitor.check();
        for (Evaluation& point : stretch) {
            cut.advance();
            point = {cut.time(), steady + cut.departure(0).displacement};
        }
        const auto ends = std::minmax_element(stretch.begin(), stretch.end(),
                                              [](Evaluation a, Evaluation b) { return a.value < b.value; });
        curve.push_back(*std::min(ends.first, ends.second));
        curve.push_back(*std::max(ends.first, ends.second));
    }
    return curve;
}

} // namespace

Variation usualVariation(const Project& project)
{
    return {WaveShape::Sine, std::round(0.1 * project.operation.rpm), 1};
}

Variation scaledToSpeed(Variation variation, double fromRpm, double toRpm)
{
    variation.amplitude *= toRpm / fromRpm;
    return variation;
}

VariedResponse variedResponseOf(const Project& project, const Variation& variation, const Monitor& monitor)
{
    const double seconds = std::max(3 * variation.period, 12 * project.operation.speed().period());
    VariedResponse response{seconds};
    const Variation none{variation.shape, 0, variation.period};
    inParallel({[&] { response.constant = knockedUnder(project, none, seconds, monitor); },
                [&] { response.varied = knockedUnder(project, variation, seconds, monitor); }},
               monitor);
    return response;
}

std::vector<Evaluation> usableDepthsAt(const Project& project, const Variation& variation,
                                       const std::vector<double>& rpms,
                                       const std::function<void(const std::vector<Evaluation>&)>& show,
                                       const Monitor& monitor)
{
    std::vector<Evaluation> depths;
    std::mutex guard;
    parallelFor(rpms.size(), monitor, [&](std::size_t i) {
        Project atSpeed = project;
        atSpeed.operation.rpm = rpms[i];
        const Variation scaled = scaledToSpeed(variation, project.operation.rpm, rpms[i]);
        if (faultOf(atSpeed, scaled)) {
            return;
        }
        const Evaluation found{rpms[i], usableDepth(atSpeed, scaled, monitor.silent())};
        const std::lock_guard lock(guard);
        depths.insert(std::ranges::partition_point(depths, [&](Evaluation one) { return one.x < found.x; }), found);
        if (show) {
            show(depths);
        }
    });
    return depths;
}

} // namespace stillcut
