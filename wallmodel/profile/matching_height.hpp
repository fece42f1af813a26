// The inverse of a profile: from the sampled speed to the wall stress.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/roots.hpp"

namespace wmles::wall {

/// The largest y+ at which y+ U+(y+) equals the Reynolds number U_m y_m / nu, or 0 if there is
/// none. It descends from above by the secant rule. A pressure gradient can make y+ U+ dip and rise
/// again, so a dip that a step has jumped is searched.
template <class Profile>
double matching_height_plus(const Profile& velocity_plus, double reynolds, double tolerance) {
  const auto excess = [&](double log_y) {
    const double y = std::exp(log_y);
    return std::log(y / reynolds * velocity_plus(y));
  };
  const auto at = [&](double log_y) { return Evaluation{log_y, excess(log_y)}; };
  Evaluation last = at(std::log(1.5 * std::sqrt(reynolds) + reynolds / 6));
  while (last.value <= 0) last = at(last.x + 1 - last.value / 4);
  const double floor = std::log(1e-6 * std::min(reynolds, std::sqrt(reynolds)));

  Evaluation before{last.x + 1, last.value + 2};  // as if on the steep slope of laminar flow
  double longest_step = 0.7;
  while (last.x > floor) {
    const double slope = (before.value - last.value) / (before.x - last.x);
    const double secant_step = slope > 0 ? last.value / slope : longest_step;
    if (secant_step < tolerance) return std::exp(last.x - secant_step);
    Evaluation next = at(last.x - std::min(secant_step, longest_step));
    if (slope > 0 && next.value > last.value) {
      const Evaluation bottom = bottom_of_dip(excess, next, last, before);
      if (bottom.value <= 0) return std::exp(root_between(excess, before, bottom, tolerance));
    }
    if (next.value <= 0) return std::exp(root_between(excess, last, next, tolerance));
    if (slope < 0.01) longest_step *= 1.5;  // past any dip
    before = std::exchange(last, next);
  }
  return 0;
}

}  // namespace wmles::wall
