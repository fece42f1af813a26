#pragma once

#include <algorithm>
#include <utility>

#include "wallmodel/core/law.hpp"
#include "wallmodel/profile/equilibrium_profile.hpp"
#include "wallmodel/tables/friction_table.hpp"

namespace wmles::wall {

/// An EquilibriumProfile with the table that makes it fast.
class EquilibriumLaw final : public Law {
 public:
  explicit EquilibriumLaw(EquilibriumProfile profile);

  const EquilibriumProfile& profile() const { return profile_; }
  WallInputs inputs() const override { return profile_.damping.inputs(); }
  WallSolution solve(double speed, const WallConditions& conditions) const override;
  double velocity_plus(double y_plus, const WallSolution& wall,
                       const WallConditions& /*conditions*/) const override {
    return profile_.velocity_plus(y_plus, std::max(wall.damping_length, DampingLaw::kShortest));
  }
  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override;
  void stress(const WallBatch<float>& faces, float* stress) const override;
  void stress(const WallBatch<double>& faces, double* stress) const override;

 private:
  WallSolution look_up(double speed, const WallConditions& conditions) const;
  template <class Real>
  void stress_of_block(const WallBatch<Real>& faces, Real* stress) const;
  template <class Real>
  void stress_in_blocks(const WallBatch<Real>& faces, Real* stress) const;

  EquilibriumProfile profile_;
  FrictionTable table_;
  std::optional<MildFit> mild_fit_;
};

inline LawPointer equilibrium_law(EquilibriumProfile profile) {
  return std::make_unique<EquilibriumLaw>(std::move(profile));
}

}  // namespace wmles::wall
