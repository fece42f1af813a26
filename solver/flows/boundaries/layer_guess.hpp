#pragma once

#include <algorithm>
#include <cmath>

#include "solver/flows/inflow/profile.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {

/// What a wall adds to dθ/dx at each x, beyond the friction of the inlet.
using AddedGrowth = std::function<double(double)>;
/// By its transpiration and its roughness; empty if it has neither. It refers to the settings.
AddedGrowth growth_by_wall(const Settings& settings, const InflowProfile& inflow);

/// A first guess of the layer on each face along x, marched from the inlet by the momentum
/// integral. The shape and the friction of the inlet are kept, which is enough for a start. It
/// takes the wall for flat.
class LayerGuess {
 public:
  LayerGuess(const Grid& grid, const InflowProfile& inflow, AddedGrowth added)
      : grid_(grid),
        added_(std::move(added)),
        theta_(inflow.momentum_thickness()),
        displacement_(inflow.displacement_thickness()),
        friction_(std::pow(inflow.friction_velocity / inflow.u.back(), 2)),
        most_growth_(0.7 * grid.height() / inflow.thickness()),
        edge_velocity_{inflow.u.back()} {
    for (auto* values : {&edge_velocity_, &growth_}) values->reserve(grid.x.cells() + 1);
  }

  /// Crosses the next cell, over which the free stream is slowed by the factor `slowing`.
  void march(double next_edge_velocity, double slowing) {
    const int cell = static_cast<int>(growth_.size()) - 1;
    const double rate =
        added_ ? std::max(friction_ + added_(grid_.x.centre(cell)), 0.0) : friction_;
    const double growth = growth_.back() + rate * grid_.x.width(cell) / theta_;
    growth_.push_back(
        std::min(growth * std::pow(slowing, displacement_ / theta_ + 2), most_growth_));
    edge_velocity_.push_back(next_edge_velocity);
  }

  /// The same where the free stream is known.
  void march(double next_edge_velocity) {
    march(next_edge_velocity, edge_velocity_.back() / next_edge_velocity);
  }

  double edge_velocity(int face) const { return edge_velocity_[face]; }
  /// The thickness over that at the inlet.
  double growth(int face) const { return growth_[face]; }
  /// The height of the box less the displacement thickness.
  double open_height(int face) const { return grid_.height() - growth_[face] * displacement_; }

 private:
  const Grid& grid_;
  AddedGrowth added_;
  double theta_, displacement_;
  double friction_;  ///< c_f / 2
  double most_growth_;
  std::vector<double> edge_velocity_;
  std::vector<double> growth_{1};
};

}  // namespace wmles
