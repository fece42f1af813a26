#pragma once

#include "solver/mesh/averager.hpp"
#include "solver/subgrid/cell_sweep.hpp"
#include "solver/subgrid/closure.hpp"

namespace wmles {

/// nu_t = l^2 |S|, with l^2 = <L:M> / <M:M> from Germano's identity by Lilly's least squares. The
/// test filter acts along x and z. The brackets average over the homogeneous directions and over
/// the last few samples, and a negative result counts as 0.
template <class Real>
class DynamicSmagorinsky final : public SubgridClosure<Real> {
 public:
  static constexpr Ghosts kGhosts{.x = 2};  ///< the test filter takes gradients in the first ghost

  DynamicSmagorinsky(const Block<Real>& block, const Settings& settings);

  void update_stress(const Velocity<Real>& velocity, SubgridStress<Real>& stress) override;
  void update_coefficient(const Velocity<Real>& velocity, double elapsed) override;
  void exchange_state(Archive& archive) override;

 private:
  void filter_row_along_x(const Velocity<Real>& velocity, int j, int k);
  void contract_row(int k);
  void spread_coefficient();

  const Block<Real>& block_;
  CellSweep<Real> sweep_;
  Averager<Real> averager_;
  Field<Real> rows_;          ///< each quantity: three planes filtered along x, then a raw one
  Field<Real> contractions_;  ///< a plane of L:M and one of M:M
  Profiles sample_lm_, sample_mm_, mean_lm_, mean_mm_;
  Field<Real> squared_length_;  ///< one row for each plane
};

}  // namespace wmles
