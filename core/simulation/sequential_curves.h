#pragma once

// The curves that explain the closed form of Berglind and Ziegert. Each is a list of values against time.
// A plant that is passed here must have no obstacle to the closed form.

#include "core/simulation/time_response.h"

namespace stillcut {

/// The feed-in, taken apart into the pulse of acceleration that each revolution starts.
struct PulseTrain {
    TimeResponse sum;
    /// Each pulse runs from the start of its revolution until the run ends or all the pulses have died away.
    std::vector<std::vector<Evaluation>> pulses;
};

/// Follows the feed-in for at most this many revolutions. A long run is cut short, to keep its pulses few.
[[nodiscard]] PulseTrain pulseTrainOf(const Plant& plant, std::size_t revolutions, const Monitor& monitor = {});

/// The first sequential responses without any delay, as displacements at the plant's feed rate.
struct SequentialCurves {
    Interval times;
    std::vector<std::vector<Evaluation>> whole;
    std::vector<std::vector<Evaluation>> vibrating;
    double slopeRatio = 0;   ///< The factor by which the slope shrinks from one response to the next.
    double disagreement = 0; ///< The largest distance between a vibrating part and the paper's matrix form of it.
};

/// Follows the first `count` responses until their vibration has died away, or for a thousand waves.
[[nodiscard]] SequentialCurves sequentialCurvesOf(const Plant& plant, std::size_t count, const Monitor& monitor = {});

/// The solution of y′(t) + y(t − τ) = 0 by two methods, and the first terms of its superposition.
struct SimpleDelayCurves {
    Interval times;
    std::vector<Evaluation> bySteps;
    std::vector<Evaluation> bySuperposition;
    std::vector<std::vector<Evaluation>> terms; ///< Each term starts at its own delay.
    bool diesAway = false;
};

[[nodiscard]] SimpleDelayCurves simpleDelayCurvesOf(double delay, std::size_t terms, const Monitor& monitor = {});

} // namespace stillcut
