// The Falkner-Skan equation, f''' + f f'' + beta (1 - f'^2) = 0, solved by shooting.
#include <array>
#include <cmath>

#include "solver/inflow/profile.hpp"

namespace wmles {
namespace {

using State = std::array<double, 3>;  // f, f', f''

State runge_kutta_step(const State& start, double beta, double step) {
  const auto slope = [&](const State& towards, double share) {
    const double f = start[0] + share * towards[0], g = start[1] + share * towards[1],
                 h = start[2] + share * towards[2];
    return State{step * g, step * h, -step * (f * h + beta * (1 - g * g))};
  };
  const State a = slope({}, 0), b = slope(a, 0.5), c = slope(b, 0.5), d = slope(c, 1);
  State end{};
  for (int n = 0; n < 3; ++n) end[n] = start[n] + (a[n] + 2 * b[n] + 2 * c[n] + d[n]) / 6;
  return end;
}

/// Stops where f' passes 1, or starts to fall.
InflowProfile shoot(double beta, double wall_shear) {
  constexpr double kStep = 0.02, kEnd = 10;
  InflowProfile profile{{0}, {0}, {0}};
  State state{0, 0, wall_shear};
  while (profile.y.back() < kEnd && state[1] < 1 && state[2] > 0) {
    state = runge_kutta_step(state, beta, kStep);
    profile.y.push_back(profile.y.back() + kStep);
    profile.u.push_back(state[1]);
    profile.uv.push_back(0);
  }
  return profile;
}

template <class Predicate>
double bisect(double low, double high, int passes, Predicate too_high) {
  for (int pass = 0; pass < passes; ++pass) {
    const double middle = (low + high) / 2;
    (too_high(middle) ? high : low) = middle;
  }
  return high;
}

InflowProfile solve(double beta) {
  return shoot(beta,
               bisect(0, 2, 45, [&](double shear) { return shoot(beta, shear).u.back() >= 1; }));
}

}  // namespace

InflowProfile laminar_profile(double thwaites) {
  return solve(bisect(-0.1988, 2, 24, [&](double beta) {
    return beta * std::pow(solve(beta).momentum_thickness(), 2) > thwaites;
  }));
}

}  // namespace wmles
