#include "wallmodel/tables/friction_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace wmles::wall {
namespace {

// A longer damping length arises only in laminar flow, and is left to the accurate solver.
constexpr double kLongestTabulated = 128;

double from_octaves(double octaves) {
  const double whole = std::floor(octaves);
  return std::ldexp(1 + (octaves - whole), static_cast<int>(whole));
}

}  // namespace

FrictionTable::FrictionTable(const Gradient& gradient, double shortest_damping,
                             double longest_damping)
    : longest_damping_(1.001 *
                       std::max(shortest_damping, std::min(longest_damping, kLongestTabulated))),
      first_column_(std::floor(kColumnsPerOctave * octaves(1 / longest_damping_)) - 1),
      columns_(std::ceil(kColumnsPerOctave * octaves(1 / shortest_damping)) + 2 - first_column_) {
  nodes_.reserve(columns_ * kRows);
  for (int column = 0; column < columns_; ++column) {
    inverse_dampings_.push_back(
        from_octaves(static_cast<double>(first_column_ + column) / kColumnsPerOctave));
    march(gradient, 1 / inverse_dampings_.back());
  }

  parabolas_.resize(kStride * nodes_.size());
  for (int column = 1; column < columns_ - 1; ++column) {
    const double w0 = inverse_dampings_[column - 1];
    const double w1 = inverse_dampings_[column];
    const double w2 = inverse_dampings_[column + 1];
    for (int node = column * kRows; node < (column + 1) * kRows; ++node) {
      const double gain = nodes_[node].gain;
      const double slope = (gain - nodes_[node - kRows].gain) / (w1 - w0);
      const double bend = ((nodes_[node + kRows].gain - gain) / (w2 - w1) - slope) / (w2 - w0);
      parabolas_[kStride * node] = gain - slope * w1 + bend * w0 * w1;
      parabolas_[kStride * node + 1] = slope - bend * (w0 + w1);
      parabolas_[kStride * node + 2] = bend;
    }
  }
}

// With s^2 = Re = y+ U+, the profile is an ODE in s that lands on the rows with no root finding:
// dy+/ds = 2 s / (U+ + y+ dU+/dy+). One Runge-Kutta step a row carries y+ and the integrals of U+
// and U+^2.
void FrictionTable::march(const Gradient& gradient, double damping_length) {
  using State = std::array<double, 3>;
  const auto rate = [&](double s, double y) -> State {
    if (s == 0) return {1, 0, 0};
    const double u = s * s / y;
    const double dy = 2 * s / (u + y * gradient(y, damping_length));
    return {dy, u * dy, u * u * dy};
  };
  nodes_.push_back({1, 1.F / 2, 1.F / 3});
  State state{};
  double s = 0;
  for (int row = 1; row < kRows; ++row) {
    const double reynolds =
        (from_octaves(static_cast<double>(row) / kRowsPerOctave) - 1) / kRowScale;
    const double h = std::sqrt(reynolds) - s;
    const State k1 = rate(s, state[0]);
    const State k2 = rate(s + h / 2, state[0] + h / 2 * k1[0]);
    const State k3 = rate(s + h / 2, state[0] + h / 2 * k2[0]);
    const State k4 = rate(s + h, state[0] + h * k3[0]);
    for (int i = 0; i < 3; ++i) state[i] += h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
    s += h;
    const double y = state[0];
    nodes_.push_back({static_cast<float>(y * y / reynolds), static_cast<float>(state[1] / reynolds),
                      static_cast<float>(state[2] * y / (reynolds * reynolds))});
  }
}

void FrictionTable::fill_means(double reynolds, InnerLayer& layer) const {
  const double w = 1 / layer.wall.damping_length;
  const double row = view<double>().row(reynolds);
  const int below = static_cast<int>(row);
  const int nearest = static_cast<int>(std::lround(view<double>().column(w)));
  layer.mean = layer.mean_square = 0;
  for (int i = 0; i < 3; ++i) {  // Lagrange's parabola through three columns
    const auto at = [&](int j) { return inverse_dampings_[nearest - 1 + (i + j) % 3]; };
    const double weight = (w - at(1)) * (w - at(2)) / ((at(0) - at(1)) * (at(0) - at(2)));
    const Node* node = &nodes_[(nearest - 1 + i) * kRows + below];
    layer.mean += weight * std::lerp(node[0].mean, node[1].mean, row - below);
    layer.mean_square += weight * std::lerp(node[0].mean_square, node[1].mean_square, row - below);
  }
}

}  // namespace wmles::wall
