#pragma once

#include <algorithm>

#include "solver/subgrid/cell_sweep.hpp"
#include "solver/subgrid/closure.hpp"

namespace wmles {

/// A model with a fixed constant. `Formula` has constant(settings), terms(increments) and
/// finish(first, second), and the product of the first and the last goes as the width squared.
///
/// That scaling holds while the cells cut the inertial range. On coarser ones it damps the eddies
/// just under the largest, and the largest, left unchecked, mix the outer layer too well. So the
/// width stops growing at a fraction of the height of the turbulent zone. On finer grids the model
/// is the published one.
template <class Real, class Formula>
class StaticModel final : public SubgridClosure<Real> {
 public:
  StaticModel(const Block<Real>& block, const Settings& settings)
      : block_(block),
        sweep_(block),
        constant_(Formula::constant(settings.subgrid)),
        largest_width_(settings.subgrid.largest_width),
        coefficient_(block.nx) {}

  void set_layer(const RunningMean<Real>& mean) override {
    for (int i = 0; i < block_.nx; ++i) {
      const int cell = block_.ranks.x.begin + i;
      double zone = 0;
      for (int side = 0; side < block_.ranks.walls; ++side)
        zone += mean.stations(side)[block_.stations.of_cell(cell)].conditions.thickness;
      const double area = block_.grid.wall_width(cell) * block_.grid.z.width(0);
      coefficient_[i] = constant_ * std::min(std::pow(largest_width_ * zone, 2) / area, 1.0);
    }
  }

  void update_stress(const Velocity<Real>& velocity, SubgridStress<Real>& stress) override {
    sweep_.evaluate(
        velocity, stress.eddy_viscosity,
        [](const auto& row, int /*j*/, std::ptrdiff_t i) {
          return Formula::terms(row.increments(i));
        },
        [coefficient = coefficient_.data()](Real first, Real second, std::ptrdiff_t i) {
          return coefficient[i] * Formula::finish(first, second);
        });
  }

 private:
  const Block<Real>& block_;
  CellSweep<Real> sweep_;
  double constant_;
  double largest_width_;
  AlignedVector<Real> coefficient_;
};

}  // namespace wmles
