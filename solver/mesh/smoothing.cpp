#include "solver/mesh/smoothing.hpp"

#include <cmath>

namespace wmles {
namespace {

/// The stencils of the top need this many, however low the box is.
constexpr int kLeastMargin = 8;

}  // namespace

Smoother::Smoother(const Grid& grid, const Stations& places)
    : x_(grid.x),
      places_(places),
      margin_(std::max(Window::greatest_reach(x_, 2 * grid.y.length()) + 1, kLeastMargin)),
      sums_(places.own(), margin_ + 1) {}

void Smoother::smooth(const PerStation<double>& lengths, PerStation<double>& values) {
  places_.fill_margins(values);
  const Range known = places_.around(margin_);
  sums_[known.begin] = 0;
  for (const int i : known.each()) sums_[i + 1] = sums_[i] + values[i];
  for (const int i : places_.own().each()) {
    // The cells at the two ends of the window count in part, so the result has no steps.
    const int room = places_.wraps() ? margin_ : std::min({margin_, i, x_.cells() - 1 - i});
    const double reach = std::min(1.0 * room, lengths[i] / (2 * x_.width(i)));
    const int whole = static_cast<int>(reach);
    const auto sum_within = [&](int cells) { return sums_[i + cells + 1] - sums_[i - cells]; };
    const double part =
        reach > whole ? (reach - whole) * (sum_within(whole + 1) - sum_within(whole)) : 0;
    values[i] = (sum_within(whole) + part) / (2 * reach + 1);
  }
}

}  // namespace wmles
