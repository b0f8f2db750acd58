#pragma once

#include <complex>
#include <limits>
#include <numbers>

namespace stillcut {

using Complex = std::complex<double>;

inline constexpr double pi = std::numbers::pi;
inline constexpr double twoPi = 2 * std::numbers::pi;
inline constexpr double degree = pi / 180;
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// |z| without the overflow guard that makes std::abs several times slower.
[[nodiscard]] inline double magnitude(Complex z)
{
    return std::sqrt(z.real() * z.real() + z.imag() * z.imag());
}

/// 1/z, likewise unguarded.
[[nodiscard]] inline Complex reciprocal(Complex z)
{
    return std::conj(z) * (1 / (z.real() * z.real() + z.imag() * z.imag()));
}

/// a · b without the check for infinities, whose branch keeps a loop from being vectorised.
[[nodiscard]] inline Complex times(Complex a, Complex b)
{
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

} // namespace stillcut
