#pragma once

#include <fmt/format.h>

#include "solver/core/errors.hpp"
#include "solver/step/rates.hpp"

namespace wmles {

/// Tells a field that has blown up from any that the case could make.
template <class Real>
class DivergenceWatch {
 public:
  DivergenceWatch(const Block<Real>& block, const Settings& settings) : block_(block) {
    const Grid& grid = block.grid;
    const double finest = std::min({grid.x.width(0), grid.y.width(0), grid.z.width(0)});
    const double speed = settings.scales.velocity + added_speed(settings);
    absurd_rate_ = 300 * (speed + 2 * settings.flow.viscosity / finest) / finest;
  }

  /// Throws DivergenceError, with the place. All ranks call it together.
  void check(const Rates& rates, const Velocity<Real>& velocity) const {
    if (rates.fastest_wave() + rates.decay < absurd_rate_) return;
    double fastest = -1;
    Point where;
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        const Real *u = velocity.u.row(j, k), *v = velocity.v.row(j, k), *w = velocity.w.row(j, k);
        for (int i = 0; i < block_.nx; ++i) {
          const double speed = std::fmin(std::hypot(u[i], v[i], w[i]), HUGE_VAL);  // NaN too
          if (speed <= fastest) continue;
          fastest = speed;
          where = block_.grid.centre(block_.ranks.x.begin + i, block_.ranks.y.begin + j);
        }
      }
    }
    const Communicator& world = block_.ranks.world;
    const auto place = fmt::format("the solution diverged near x = {:.4g}, y = {:.4g}",
                                   where.real(), where.imag());
    throw DivergenceError(world.any_text(world.maximum(fastest) == fastest ? place : ""));
  }

 private:
  /// What walls and forces may add to the speed that a flow starts with.
  static double added_speed(const Settings& settings) {
    constexpr int kInstants = 100;
    const bool unchecked = settings.wall.model == kFreeSlip || settings.is_unsteady();
    double speed = 0;
    for (int n = 0; n <= kInstants; ++n) {
      const double time = settings.time.end * n / kInstants;
      const auto [lower, upper] = settings.wall_velocities(time);
      const double gain = unchecked ? settings.push(time).norm() * settings.time.end : 0;
      speed = std::max(speed, gain + std::max(lower.norm(), upper.norm()));
    }
    return speed;
  }

  const Block<Real>& block_;
  double absurd_rate_;
};

}  // namespace wmles
