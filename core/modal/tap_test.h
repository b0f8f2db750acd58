#pragma once

#include "core/model/measured_response.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// What a sensor measures, as the number of times that the displacement is differentiated.
enum class Sensed { Displacement, Velocity, Acceleration };

/// A hammer's force and the response to it, in SI units and at the same times. It may hold several hits.
struct TapRecord {
    double step = 0;
    std::vector<double> force;
    std::vector<double> response;
    /// The samples at which the recorder started a further block, in rising order.
    std::vector<std::size_t> blockStarts;
};

struct TapResult {
    /// The H1 average over the hits, with the damping that the windows add taken out again. Empty if there is no hit.
    ReceptanceTable table;
    /// One value for each point of the table. Empty for a single hit, whose coherence is 1 whatever its quality.
    std::vector<double> coherence;
    /// Up to this frequency the hammer excites the tool, and the hits agree.
    double highestFrequency = 0;
    std::size_t hits = 0;
    std::size_t doubleHits = 0;
    bool forceClipped = false;
    bool responseClipped = false;
    std::optional<double> hum; ///< The mains frequency, if its hum was found and taken out.
};

/// Finds the hits in a record, and estimates the receptance from them.
[[nodiscard]] TapResult analyseTaps(const TapRecord& record, Sensed sensed, const Monitor& monitor = {});

} // namespace stillcut
