#include "solver/mesh/conformal_map.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "numerics/roots.hpp"
#include "solver/mesh/aligned_vector.hpp"
#include "solver/mesh/fft.hpp"

namespace wmles {
namespace {

/// The plain iteration diverges beyond a slope of 1. This share of each change takes it to 3.
constexpr double kRelaxation = 0.2;
constexpr int kMostIterations = 3000;
/// In the height of the passage.
constexpr double kTolerance = 1e-13;

/// A wall with finer detail than this many points hold is smoothed.
constexpr double kMostSamples = 8192;

/// A passage with ends is continued for this far, and then mirrored, which makes it periodic.
/// Mirrors in the ends themselves would crowd the flow between the shape and its images.
double margin_of(const Passage& passage) {
  return passage.periodic
             ? 0
             : std::min(passage.top - passage.shape(passage.start), 2 * passage.length);
}

}  // namespace

// With c(k) the waves of the wall's height, and M the height of the rectangle,
//   y = top - (M - eta) + sum of   c exp(i k xi) sinh(k (M - eta)) / sinh(k M),
//   x = xi + shift      + sum of i c exp(i k xi) cosh(k (M - eta)) / sinh(k M).
// The second gives the wall's x from its heights, and the shape gives new heights from those x.
ConformalMap::ConformalMap(const Passage& passage, double spacing)
    : start_(passage.start), top_(passage.top), origin_(start_ - margin_of(passage)) {
  const double length = passage.length + 2 * (start_ - origin_), end = start_ + passage.length;
  const int samples = static_cast<int>(std::lround(std::min(length / spacing, kMostSamples)));
  const int count = (passage.periodic ? 1 : 2) * samples;
  const double step = length / samples, period = (passage.periodic ? 1 : 2) * length;
  wavenumber_ = 2 * std::numbers::pi / period;
  const auto place = [&](double distance) {
    const double within = distance - period * std::floor(distance / period);
    return std::clamp(origin_ + (within > length ? period - within : within), start_, end);
  };
  const Fft<double> fft(count, 1, {1, count}, {1, count});
  AlignedVector<std::complex<double>> signal(count), spectrum(count);
  std::vector<double> heights(count);
  for (int n = 0; n < count; ++n) heights[n] = passage.shape(place(n * step));
  const double tolerance = kTolerance * (std::abs(top_) + top_ - std::ranges::min(heights));

  for (int pass = 0; pass < kMostIterations && !converged_; ++pass) {
    std::ranges::copy(heights, signal.begin());
    fft.forward(signal.data(), spectrum.data());
    height_ = top_ - spectrum[0].real() / count;
    waves_.assign((count + 1) / 2, 0);
    for (int m = 1; m < std::ssize(waves_); ++m) waves_[m] = 2.0 / count * spectrum[m];

    std::ranges::fill(spectrum, 0);
    for (int m = 1; m < std::ssize(waves_); ++m)
      spectrum[m] = Point(0, 1) * waves_[m] / std::tanh(m * wavenumber_ * height_);
    fft.backward(spectrum.data(), signal.data());
    shift_ = -signal[0].real();

    double worst = 0;
    for (int n = 0; n < count; ++n) {
      const double distance = n * step + shift_ + signal[n].real();
      const double change = passage.shape(place(distance)) - heights[n];
      heights[n] += kRelaxation * change;
      if (std::abs(change) <= worst) continue;
      worst = std::abs(change);
      worst_place_ = place(distance);
    }
    converged_ = worst <= tolerance;
  }
  while (!waves_.empty() && std::abs(waves_.back()) < 100 * tolerance) waves_.pop_back();
  if (passage.periodic || !converged_) return;
  first_ = find_on_wall(start_);
  zoom_ = (find_on_wall(end) - first_) / passage.length;
}

double ConformalMap::find_on_wall(double x) const {
  const auto excess = [&](double xi) {
    double reached = origin_ + xi + shift_;
    for (int m = 1; m < std::ssize(waves_); ++m) {
      const double k = m * wavenumber_;
      reached -= (waves_[m] * std::polar(1.0, k * xi)).imag() / std::tanh(k * height_);
    }
    return reached - x;
  };
  const double mirror = std::numbers::pi / wavenumber_;
  return root_between(excess, {0, excess(0)}, {mirror, excess(mirror)}, 1e-15 * mirror);
}

std::vector<Point> ConformalMap::points(std::span<const double> xi,
                                        std::span<const double> eta) const {
  const auto along = [&](std::size_t i) { return first_ + zoom_ * (xi[i] - start_); };
  std::vector<Point> all;
  all.reserve(xi.size() * eta.size());
  for (std::size_t i = 0; i < xi.size(); ++i) {
    for (const double up : eta)
      all.emplace_back(origin_ + along(i) + shift_, top_ - (height_ - zoom_ * up));
  }
  std::vector<double> of_x(eta.size()), of_y(eta.size());
  for (int m = 1; m < std::ssize(waves_); ++m) {
    const double k = m * wavenumber_, scale = -1 / std::expm1(-2 * k * height_);
    for (std::size_t j = 0; j < eta.size(); ++j) {
      const double up = zoom_ * eta[j];
      const double own = std::exp(-k * up), image = std::exp(-k * (2 * height_ - up));
      of_x[j] = scale * (own + image), of_y[j] = scale * (own - image);
    }
    for (std::size_t i = 0; i < xi.size(); ++i) {
      const Point wave = waves_[m] * std::polar(1.0, k * along(i));
      for (std::size_t j = 0; j < eta.size(); ++j)
        all[i * eta.size() + j] += Point(-wave.imag() * of_x[j], wave.real() * of_y[j]);
    }
  }
  return all;
}

}  // namespace wmles
