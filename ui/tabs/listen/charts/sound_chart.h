#pragma once

#include "core/formats/recording/listening.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The waveform and the spectrogram of a recording, with its stretches of chatter and the spindle's harmonics.
/// `listening` must hold a picture. Its table lists the stretches.
[[nodiscard]] Chart soundChart(const ListenRequest& asked, const Listening& listening, const ChartRequest& request);

/// The spectrum of the last moment of a recording that is being made.
[[nodiscard]] Chart liveSpectrumChart(std::vector<double> samples, double rate);

} // namespace stillcut
