#pragma once

#include "wallmodel/damping_law.hpp"
#include "wallmodel/friction_table.hpp"
#include "wallmodel/law.hpp"

namespace wmles::wall {

/// A law of constant total stress: its profile U+(y+) feels the outer flow only through A+.
class EquilibriumLaw final : public Law {
 public:
  EquilibriumLaw(FrictionTable::Gradient gradient, DampingLaw damping);

  WallInputs inputs() const override { return damping_.inputs(); }
  WallSolution solve(double speed, const WallConditions& conditions) const override;
  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override;
  void stress(const WallBatch<float>& faces, float* stress) const override;
  void stress(const WallBatch<double>& faces, double* stress) const override;

 private:
  double velocity_plus(double y_plus, double damping_length) const;
  WallSolution look_up(double speed, const WallConditions& conditions) const;
  template <class Real>
  void stress_in_blocks(const WallBatch<Real>& faces, Real* stress) const;

  FrictionTable::Gradient gradient_;
  DampingLaw damping_;
  FrictionTable table_;
};

}  // namespace wmles::wall
