#include "app/bench/counts.hpp"

#include <cmath>

#include "solver/needs.hpp"
#include "solver/step/schemes.hpp"

namespace wmles {
namespace {

/// Whether the pressure is solved by transforms and tridiagonal systems, whose work is known.
bool separates(const Settings& settings) { return !settings.uses_petsc() && !settings.wall.shape; }

double momentum_operations(const Settings& settings, const StepWork& n) {
  // Nine fluxes of advection, six stresses, and the balance and update of three components.
  constexpr double kAdvection = 35, kStresses = 39, kHyperviscosity = 32, kBalance = 30;
  const double wide_stencil = 3 * (3 * ghosts_for(settings).x + 1);
  const double hyperviscosity = settings.subgrid.model == kSelective ? kHyperviscosity : 0;
  return n.advections * (kAdvection + wide_stencil) + n.stresses * (kStresses + hyperviscosity) +
         n.sweeps * kBalance;
}

}  // namespace

double values_moved(Phase phase, const Settings& settings) {
  const StepWork n = step_work(settings.numerics.scheme);
  switch (phase) {
    case Phase::kMomentum:
      return n.values_swept;
    case Phase::kSubgrid: {
      const double damping = settings.subgrid.model == kSelective ? 3 * 2 : 0;
      return settings.subgrid.model == "none" ? 0 : n.stresses * (3 + 2) + damping;
    }
    case Phase::kProjection:
      return n.projections * (3 + 2 * 3);
    case Phase::kTridiagonal:  // the factors both ways; the spectrum written, then read
      return !separates(settings) ? 0 : n.projections * (2 + 2 + 1);
    case Phase::kStatistics:  // the moments, the pressure, the divergence and the fluxes
      return (4.0 + 1 + 3 + 3) / settings.statistics.every_steps;
    case Phase::kOther:  // the length of the step
      return 4;
    default:
      return 0;
  }
}

double operations_done(Phase phase, const Settings& settings) {
  const StepWork n = step_work(settings.numerics.scheme);
  const double with_fftw = !separates(settings) ? 0 : n.projections;
  switch (phase) {
    case Phase::kMomentum:
      return momentum_operations(settings, n);
    case Phase::kSubgrid: {  // the increments, Vreman's invariants, and their root
      const std::string& model = settings.subgrid.model;
      const double damping = model == kSelective ? 3 * 22 : 0;
      return model == kSelective || model == "vreman" ? n.stresses * (27 + 48 + 5) + damping : 0;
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
