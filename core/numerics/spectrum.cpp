#include "core/numerics/spectrum.h"

#include <unsupported/Eigen/FFT>

#include <bit>

namespace stillcut {

struct Fourier::Tables {
    Eigen::FFT<double> fft;
};

Fourier::Fourier() : m_tables(std::make_unique<Tables>())
{
    m_tables->fft.SetFlag(Eigen::FFT<double>::HalfSpectrum);
}

Fourier::~Fourier() = default;

std::vector<Complex> Fourier::forward(const std::vector<double>& signal)
{
    std::vector<Complex> lines;
    m_tables->fft.fwd(lines, signal);
    return lines;
}

std::vector<Complex> Fourier::inverse(const std::vector<Complex>& lines)
{
    std::vector<Complex> signal;
    m_tables->fft.inv(signal, lines);
    return signal;
}

std::vector<Complex> fourierTransform(std::vector<double> signal, std::size_t length)
{
    signal.resize(length);
    return Fourier().forward(signal);
}

std::optional<Evaluation> Spectrum::peak(double lowest) const
{
    std::optional<Evaluation> highest;
    for (std::size_t i = 1 + (lowest > 0 && resolution > 0 ? static_cast<std::size_t>(lowest / resolution) : 0);
         i + 1 < amplitudes.size(); ++i) {
        const double rise = amplitudes[i] - amplitudes[i - 1];
        const double fall = amplitudes[i] - amplitudes[i + 1];
        if (rise > 0 && fall >= 0 && (!highest || amplitudes[i] > highest->value)) {
            const double shift = (rise - fall) / (2 * (rise + fall));
            highest = {resolution * (static_cast<double>(i) + shift), amplitudes[i] + shift * (rise - fall) / 4};
        }
    }
    return highest;
}

Spectrum amplitudeSpectrum(std::vector<double> signal, double step)
{
    const std::size_t count = signal.size();
    if (count < 4) {
        return {};
    }
    const auto size = static_cast<double>(count);
    const auto window = [=](std::size_t i) { return 1 - std::cos(twoPi * static_cast<double>(i) / size); };
    double mean = 0;
    for (std::size_t i = 0; i < count; ++i) {
        mean += window(i) * signal[i] / size;
    }
    for (std::size_t i = 0; i < count; ++i) {
        signal[i] = window(i) * (signal[i] - mean);
    }
    // Padding puts several lines on each peak.
    const std::size_t length = std::bit_ceil(std::max<std::size_t>(2 * count, 1 << 15));
    Spectrum spectrum{1 / (step * static_cast<double>(length)), {}};
    for (const Complex line : fourierTransform(std::move(signal), length)) {
        spectrum.amplitudes.push_back(2 * std::abs(line) / size);
    }
    return spectrum;
}

} // namespace stillcut
