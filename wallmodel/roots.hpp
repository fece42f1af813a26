// Root finding that always ends.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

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

/// The lowest point of a dip that three points bracket, by golden section. The search ends early
/// once it is clear whether the dip reaches 0.
template <class Function>
Point bottom_of_dip(const Function& f, Point left, Point lowest, Point right) {
  while (lowest.value > 0 && right.x - left.x > 1e-7) {
    const double to_left = lowest.x - left.x;
    const double to_right = right.x - lowest.x;
    const double convex_drop = std::max((left.value - lowest.value) / to_left * to_right,
                                        (right.value - lowest.value) / to_right * to_left);
    if (lowest.value > 4 * convex_drop) break;
    const bool rightwards = to_right > to_left;
    const double x = lowest.x + 0.382 * (rightwards ? to_right : -to_left);
    const Point trial{x, f(x)};
    if (trial.value < lowest.value) {
      (rightwards ? left : right) = lowest;
      lowest = trial;
    } else {
      (rightwards ? right : left) = trial;
    }
  }
  return lowest;
}

/// The largest y+ at which y+ U+(y+) equals the Reynolds number U_m y_m / nu, or 0 if there is
/// none. It descends from above by the secant rule. A pressure gradient can make y+ U+ dip and rise
/// again, so a dip that a step has jumped is searched.
template <class Profile>
double matching_height_plus(const Profile& velocity_plus, double reynolds, double tolerance) {
  const auto excess = [&](double log_y) {
    const double y = std::exp(log_y);
    return std::log(y / reynolds * velocity_plus(y));
  };
  const auto at = [&](double log_y) { return Point{log_y, excess(log_y)}; };
  Point last = at(std::log(1.5 * std::sqrt(reynolds) + reynolds / 6));
  while (last.value <= 0) last = at(last.x + 1 - last.value / 4);
  const double floor = std::log(1e-6 * std::min(reynolds, std::sqrt(reynolds)));

  Point before{last.x + 1, last.value + 2};  // as if on the steep slope of laminar flow
  double longest_step = 0.7;
  while (last.x > floor) {
    const double slope = (before.value - last.value) / (before.x - last.x);
    const double secant_step = slope > 0 ? last.value / slope : longest_step;
    if (secant_step < tolerance) return std::exp(last.x - secant_step);
    Point next = at(last.x - std::min(secant_step, longest_step));
    if (slope > 0 && next.value > last.value) {
      const Point bottom = bottom_of_dip(excess, next, last, before);
      if (bottom.value <= 0) return std::exp(root_between(excess, before, bottom, tolerance));
    }
    if (next.value <= 0) return std::exp(root_between(excess, last, next, tolerance));
    if (slope < 0.01) longest_step *= 1.5;  // past any dip
    before = std::exchange(last, next);
  }
  return 0;
}

}  // namespace wmles::wall
