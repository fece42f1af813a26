#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <vector>

#include "solver/core/errors.hpp"
#include "solver/simulation.hpp"

namespace wmles {

/// A step that is too long ruins a field well before its values are absurd enough to call it
/// diverged. This keeps such a field out of the checkpoints. The limit of the step is a bound that
/// a flow may pass without harm, so beyond it the judge is whether the limit itself is falling.
class StabilityWatch {
 public:
  explicit StabilityWatch(const Settings::Time& time) : time_(time) {}

  /// Call it before the first step, and after each.
  void note(const Simulation& simulation) {
    const double dt = simulation.clock().dt;
    if (dt == 0) return;
    if (rates_.size() == kMemory) rates_.erase(rates_.begin());
    rates_.push_back(simulation.stability() / dt);
  }

  /// The step over its limit.
  double excess() const {
    const double of_advection = time_.cfl / std::numbers::sqrt3;
    if (rates_.empty()) return 0;
    if (time_.step == 0) return of_advection;
    return time_.step * rates_.back() * std::max(of_advection, kShareOfDiffusionLimit);
  }
  bool sound() const { return excess() <= 1 || (rates_.size() == kMemory && growth() < 1.25); }

  /// For the end of a run, when a checkpoint cannot wait.
  void refuse_ruin() const {
    if (excess() <= 1 || growth() < 2) return;
    throw DivergenceError(fmt::format(
        "the solution is diverging: its stable step has become {:.3g} times shorter", growth()));
  }

 private:
  static constexpr std::size_t kMemory = 100;             ///< steps
  static constexpr double kShareOfDiffusionLimit = 0.88;  ///< that the adaptive step takes

  double growth() const { return rates_.back() / *std::min_element(rates_.begin(), rates_.end()); }

  Settings::Time time_;
  std::vector<double> rates_;  ///< one over the step that time.cfl would give
};

}  // namespace wmles
