#pragma once

#include <cmath>
#include <memory>

#include "solver/core/archive.hpp"
#include "solver/core/clock.hpp"
#include "solver/core/settings.hpp"
#include "solver/core/views.hpp"
#include "solver/core/warning.hpp"
#include "solver/parallel/communicator.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// The present state in a few numbers. Where they vary along x, c_f and H are those at mid length.
struct Readings {
  double cf;
  double shape_factor;
  double divergence;
  double bulk_velocity;  ///< of a channel, along x
  double re_tau;
  PerWall wall_stress;
};

/// A flow in time, in either precision. All ranks call each function together.
class Simulation {
 public:
  virtual ~Simulation() = default;

  /// Before the first step, call one of these three.
  virtual void initialise() = 0;
  /// Takes only the clock, the velocity, which need not be divergence-free, any temperature, and
  /// the state of the wall closure. All else starts afresh from them. The velocity is multiplied by
  /// `gain`.
  virtual void start_from(Archive& archive, double gain) = 0;
  virtual void restore(Archive& archive, bool with_statistics) = 0;
  virtual void save(Archive& archive) = 0;

  /// Takes one step, not beyond the end of the case. Throws DivergenceError if the flow blows up.
  void advance() { advance_at_most_to(INFINITY); }
  virtual void advance_at_most_to(double time) = 0;

  /// Follows a change to the velocity in fields(), and takes its divergence out. At step 0 it is
  /// the first field. Later the running means remember the flow before it.
  virtual void adopt_velocity() = 0;
  /// Replaces the case's wall.transpiration by values [wall][z][x] for this rank's walls. Throws
  /// RefusedCall if the case has none, or if they would fill or drain a channel.
  virtual void prescribe_transpiration(const double* values) = 0;
  /// Asks the wall function again, for the present velocity.
  virtual void renew_wall_stress() = 0;
  /// Why the wall function has failed on some rank; empty if it has not. The walls have kept its
  /// last good answer, so the state may be saved. It must be renewed before another step.
  virtual std::string wall_failure() = 0;

  /// u, v, w and eddy_viscosity, as [y][z][x] with their ghosts filled; and any temperature T.
  virtual Views fields() = 0;
  /// Adds the pressure p of the present velocity, without ghosts. It costs about a third of a step.
  virtual Views fields_and_pressure() = 0;
  /// Passes the arrays [wall][z][x] stress_x and stress_z, at the centres of the wall faces. Those
  /// of the model, shape_factor and damping_length, cost far more, and bring heat_flux and
  /// temperature.
  virtual void show_walls(bool with_model, const Viewer& view) const = 0;

  /// The longest step that the present field allows: at `time.cfl`, or at the limit of stability if
  /// the steps are fixed.
  virtual double stable_step() const = 0;
  virtual const Clock& clock() const = 0;
  virtual Readings readings() = 0;
  virtual Warnings inspect() = 0;
  virtual Results results() = 0;
};

/// `world` must outlive the simulation.
std::unique_ptr<Simulation> make_simulation(const Settings& settings, const Communicator& world);

}  // namespace wmles
