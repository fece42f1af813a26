#pragma once

#include "solver/mesh/block.hpp"
#include "solver/mesh/translate.hpp"

namespace wmles {

/// The flow through walls that blow or suck, counted into the fluid. Each rank keeps that of its
/// stretch of x, whether or not it touches a wall. All ranks call each function together.
template <class Real>
class Transpiration {
 public:
  Transpiration(const Block<Real>& block, const Settings& settings);

  /// For a grid that is half way through `travel`. Throws OptionError if the curves fail then.
  void set_time(double time, Shift travel);
  /// Replaces the case's curves from now on. `values` are [wall][z][x], for the walls that this
  /// rank touches. Throws RefusedCall if they would fill or drain a channel.
  void prescribe(const double* values);

  /// Sets v on the walls, with its ghosts.
  void apply(Field<Real>& v) const { copy_to_walls(present_, v); }
  /// The same for `factor` times its rate of change, less the mean of that.
  void apply_rate(Field<Real>& rate, double factor);
  /// Over the span and the walls, in each cell of the whole grid.
  const std::vector<double>& mean() const { return mean_; }

  void exchange_state(Archive& archive);

 private:
  /// `value(curve, x, z)` gives it at the centre of a face.
  void evaluate(Field<Real>& walls, auto value) const;
  /// Leaves the mean of each cell in `mean_`, and returns that of them all.
  double measure(const Field<Real>& walls);
  /// Why the flow cannot take these values; empty if it can.
  std::string fault_of(const Field<Real>& walls);
  void remove_mean(Field<Real>& walls);
  void fill_ghosts(Field<Real>& walls);
  void carry(Shift travel);
  void copy_to_walls(const Field<Real>& walls, Field<Real>& v) const;

  const Block<Real>& block_;
  const Settings& settings_;
  Halo<Real> halo_;
  /// A plane for each wall: in the frame of the case, on the grid as it now lies, and for work.
  Field<Real> given_, present_, spare_;
  std::vector<double> mean_;
  bool is_prescribed_ = false;
  double time_ = NAN;  ///< for which `given_` holds the curves
};

}  // namespace wmles
