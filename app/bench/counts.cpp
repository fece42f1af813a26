#include "app/bench/counts.hpp"

#include <cmath>

#include "solver/core/runge_kutta.hpp"

namespace wmles {
namespace {

/// How often each part of the work comes in a step.
struct Repeats {
  explicit Repeats(const Settings& settings)
      : split(settings.splits_step()),
        stages(split ? std::size(advection_shares(settings))
                     : std::size(runge_kutta(settings.time.scheme).stages)),
        stresses(split ? 1 : stages),
        closures(settings.subgrid.model == kSelective ? 1 : stresses),
        projections(settings.has_moving_frame() ? 2 : stresses),
        shifts(settings.frame_travels() && !settings.is_channel() ? 1 : 0),
        lagged(settings.time.scheme == TimeScheme::kOneProjection ? 1 : 0) {
    if (settings.subgrid.model == "none") closures = 0;
  }

  bool split;
  double stages, stresses, closures, projections, shifts;
  double lagged;  ///< whether the pressure is kept as a field
};

double momentum_operations(const Settings& settings) {
  // Nine fluxes of advection, six stresses, and the balance and update of three components.
  constexpr double kAdvection = 35, kStresses = 39, kHyperviscosity = 32, kBalance = 30;
  const auto wide_stencil = [](int reach) { return 3 * (3 * reach + 1); };
  const Advection advection = settings.solver.advection;
  const double wide = advection == Advection::kSecondOrder
                          ? 0
                          : wide_stencil(advection == Advection::kOptimised ? 5 : 2);
  const double hyperviscosity = settings.subgrid.model == kSelective ? kHyperviscosity : 0;
  const Repeats n(settings);
  return n.stages * (kAdvection + wide + kBalance) + n.stresses * (kStresses + hyperviscosity) +
         (n.split ? kBalance : 0);
}

}  // namespace

double values_moved(Phase phase, const Settings& settings) {
  const Repeats n(settings);
  switch (phase) {
    case Phase::kMomentum:
      // The stresses, with nu_t; the stages, whose first writes the start; a shift, unless a sweep
      // does it.
      if (n.split) return (2 * 3 + 1 + n.lagged) + n.stages * (2 * 3 + 3) + 3 + n.shifts * 2 * 3;
      // Each stage: u, v, w and nu_t; the tendencies, which the last only reads.
      return n.stages * (2 * 3 + 1) + (2 * n.stages - 1) * 3;
    case Phase::kSubgrid:
      return n.closures * (3 + 2);
    case Phase::kProjection:
      return n.projections * (3 + 2 * 3) + 2 * n.lagged;
    case Phase::kTridiagonal:  // the factors both ways; the spectrum written, then read
      return settings.uses_petsc() ? 0 : n.projections * (2 + 2 + 1);
    case Phase::kStatistics:  // the moments, the divergence, and the fluxes of a midpoint
      return (4.0 + 3 + (n.split ? 3 : 0)) / settings.statistics.every_steps;
    case Phase::kOther:  // the length of the step
      return 4;
    default:
      return 0;
  }
}

double operations_done(Phase phase, const Settings& settings) {
  const Repeats n(settings);
  const double with_fftw = settings.uses_petsc() ? 0 : n.projections;
  switch (phase) {
    case Phase::kMomentum:
      return momentum_operations(settings);
    case Phase::kSubgrid: {  // the increments, Vreman's invariants, and their root
      const std::string& model = settings.subgrid.model;
      return model == kSelective || model == "vreman" ? n.closures * (27 + 48 + 5) : 0;
    }
    case Phase::kProjection:  // the divergence, and the gradient
      return n.projections * (8 + 9);
    case Phase::kTransforms:  // by the usual 2.5 N log2 N for real values, each way
      return with_fftw * 2 * 2.5 * std::log2(1.0 * settings.grid.cells[0] * settings.grid.cells[2]);
    case Phase::kTridiagonal:  // elimination, and substitution
      return with_fftw * (6 + 5);
    default:
      return 0;
  }
}

}  // namespace wmles
