// Root finding that always ends.
#pragma once

#include <algorithm>
#include <cmath>

namespace wmles {

/// A function's value at one point.
struct Evaluation {
  double x;
  double value;
};

/// The root between two points of opposite sign, by the Anderson-Bjorck rule of false position.
template <class Function>
double root_between(const Function& f, Evaluation old, Evaluation last, double tolerance) {
  for (int pass = 0; pass < 200; ++pass) {
    if (std::abs(last.value) < tolerance || std::abs(last.x - old.x) < tolerance) break;
    const double secant = last.x - last.value * (last.x - old.x) / (last.value - old.value);
    const double x = pass < 30 ? secant : (old.x + last.x) / 2;
    const Evaluation next{x, f(x)};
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
Evaluation bottom_of_dip(const Function& f, Evaluation left, Evaluation lowest, Evaluation right) {
  while (lowest.value > 0 && right.x - left.x > 1e-7) {
    const double to_left = lowest.x - left.x;
    const double to_right = right.x - lowest.x;
    const double convex_drop = std::max((left.value - lowest.value) / to_left * to_right,
                                        (right.value - lowest.value) / to_right * to_left);
    if (lowest.value > 4 * convex_drop) break;
    const bool rightwards = to_right > to_left;
    const double x = lowest.x + 0.382 * (rightwards ? to_right : -to_left);
    const Evaluation trial{x, f(x)};
    if (trial.value < lowest.value) {
      (rightwards ? left : right) = lowest;
      lowest = trial;
    } else {
      (rightwards ? right : left) = trial;
    }
  }
  return lowest;
}

}  // namespace wmles
