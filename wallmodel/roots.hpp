// Root finding that always ends.
#pragma once

#include <algorithm>
#include <cmath>

namespace wmles::wall {

struct Point {
  double x;
  double value;
};

/// The root between two points of opposite sign, by the Anderson-Bjorck rule of false position.
template <class Function>
double root_between(const Function& f, Point old, Point last, double tolerance) {
  for (int pass = 0; pass < 200; ++pass) {
    if (std::abs(last.value) < tolerance || std::abs(last.x - old.x) < tolerance) break;
    const double secant = last.x - last.value * (last.x - old.x) / (last.value - old.value);
    const double x = pass < 30 ? secant : (old.x + last.x) / 2;
    const Point next{x, f(x)};
    if ((next.value > 0) == (last.value > 0)) {
      const double gain = 1 - next.value / last.value;
      old.value *= gain > 0 ? gain : 0.5;
    } else {
      old = last;
    }
    last = next;
  }
  return last.x;
}

/// The largest y+ at which y+ U+(y+) equals the Reynolds number U_m y_m / nu, for a profile with
/// U+ <= y+ that lies above U+ = ln(1 + y+).
template <class Profile>
double matching_height_plus(const Profile& velocity_plus, double reynolds, double tolerance) {
  const auto excess = [&](double log_y) {
    const double y = std::exp(log_y);
    return std::log(y / reynolds * velocity_plus(y));
  };
  const double start = std::log(2 * std::sqrt(reynolds) + reynolds);
  Point above{start, excess(start)};
  Point below = above;
  // The excess rises no faster than 2 ln y+, as in laminar flow, so these steps skip no root.
  while (below.value > 0) {
    above = below;
    below.x -= std::max(below.value / 2, 0.1);
    below.value = excess(below.x);
  }
  return std::exp(root_between(excess, above, below, tolerance));
}

}  // namespace wmles::wall
