// The Falkner-Skan equation, f''' + f f'' + beta (1 - f'^2) = 0, solved by shooting.
#include <array>
#include <boost/math/tools/roots.hpp>
#include <boost/numeric/odeint/algebra/array_algebra.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4_classic.hpp>
#include <cmath>

#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

/// Stops where f' passes 1, or starts to fall.
InflowProfile shoot(double beta, double wall_shear) {
  using State = std::array<double, 3>;  // f, f', f''
  constexpr double kStep = 0.02, kEnd = 10;
  const auto falkner_skan = [beta](const State& f, State& slope, double /*eta*/) {
    slope = {f[1], f[2], -(f[0] * f[2] + beta * (1 - f[1] * f[1]))};
  };
  boost::numeric::odeint::runge_kutta4_classic<State> stepper;
  InflowProfile profile{{0}, {0}, {0}};
  State f{0, 0, wall_shear};
  while (profile.y.back() < kEnd && f[1] < 1 && f[2] > 0) {
    stepper.do_step(falkner_skan, f, profile.y.back(), kStep);
    profile.y.push_back(profile.y.back() + kStep);
    profile.u.push_back(f[1]);
    profile.uv.push_back(0);
  }
  return profile;
}

/// The least value that is too high, to within `tolerance`, or `high` if none is. A shot tells only
/// on which side it missed, so no method is faster than bisection.
template <class Predicate>
double threshold(double low, double high, double tolerance, Predicate too_high) {
  const auto side = [&](double x) { return x == high || (x > low && too_high(x)) ? 1.0 : -1.0; };
  const auto narrow = [&](double from, double to) { return to - from < tolerance; };
  return boost::math::tools::bisect(side, low, high, narrow).second;
}

InflowProfile solve(double beta) {
  const auto overshoots = [&](double shear) { return shoot(beta, shear).u.back() >= 1; };
  return shoot(beta, threshold(0, 2, 1e-13, overshoots));
}

}  // namespace

InflowProfile laminar_profile(double thwaites) {
  return solve(threshold(-0.1988, 2, 2e-7, [&](double beta) {
    return beta * std::pow(solve(beta).momentum_thickness(), 2) > thwaites;
  }));
}

}  // namespace wmles
