#include "solver/layer/face_conditions.hpp"

namespace wmles {

template <class Real>
FaceConditions<Real>::FaceConditions(const Block<Real>& block, const Settings& settings)
    : block_(block),
      settings_(settings),
      pressure_gradient_z_(block.nx + 1),
      height_{pressure_gradient_z_, pressure_gradient_z_},
      pressure_gradient_x_(height_),
      outside_range_(block.stations.own()) {
  if (settings.wall.modelled() && settings.wall.shape_factor == ShapeFactorSource::kLocal)
    columns_.emplace(block, settings);
  walls_.assign(block.ranks.walls, {block.nx, kFaceConditions, columns_ ? block.nz : 1});
  const Axis& x = block.grid.x;
  for (int side = 0; side < block.ranks.walls && settings.wall.rough(); ++side) {
    AlignedVector<Real>& row = roughness_.emplace_back(block.nx + 1);
    for (int i = 0, cell = block.ranks.x.begin; i <= block.nx; ++i, ++cell) {
      const int inside = block.ranks.periodic_x ? cell % x.cells() : std::min(cell, x.cells() - 1);
      // So that rounding cannot take it above a matching height that just reaches it.
      row[i] = (1 - 1e-6) * settings.wall.roughness[side](block.grid.on_wall(inside, side).real());
    }
  }
}

template <class Real>
void FaceConditions<Real>::follow(const Velocity<Real>& velocity, double weight) {
  const During during(Phase::kWallModel);
  if (columns_) columns_->filter(velocity, weight);
}

template <class Real>
void FaceConditions<Real>::update(const RunningMean<Real>& mean) {
  const During during(Phase::kWallModel);
  for (const int s : block_.stations.own().each())
    outside_range_[s] = !columns_ && mean.stations()[s].wall.outside_range;
  for (int side = 0; side < block_.ranks.walls; ++side) {
    const auto fill = [&, &stations = mean.stations(side)](Real* row,
                                                           double WallConditions::*condition) {
      for (int i = 0; i <= block_.nx; ++i) {
        row[i] = stations[block_.stations.of_cell(block_.ranks.x.begin + i)].conditions.*condition;
      }
    };
    fill(height_[side].data(), &WallConditions::height);
    fill(pressure_gradient_x_[side].data(), &WallConditions::pressure_gradient);
    Field<Real>& wall = walls_[side];
    for (int k = 0; k < wall.nz(); ++k) {
      fill(wall.row(kShapeFactor, k), &WallConditions::shape_factor);
      fill(wall.row(kThickness, k), &WallConditions::thickness);
      fill(wall.row(kDisplacementThickness, k), &WallConditions::displacement_thickness);
    }
    if (columns_) columns_->analyse(mean, static_cast<Side>(side), wall, outside_range_);
  }
  if (columns_) block_.stations.sum_shares(outside_range_.own());
  if (mean.walls()) tell_walls_apart(*mean.walls(), mean.updated_at());
}

template <class Real>
void FaceConditions<Real>::tell_walls_apart(const ChannelWalls& walls, double time) {
  const Planar push = settings_.push(time);
  for (AlignedVector<Real>& row : pressure_gradient_x_)
    std::ranges::fill(row, settings_.flow.bulk_velocity ? walls.pressure_gradient().x : -push.x);
  std::ranges::fill(pressure_gradient_z_, -push.z);
  if (columns_) return;
  outside_range_[0] = 0;
  for (int side = 0; side < 2; ++side) {
    const LocalLayer& layer = walls.layer(side);
    const auto fill = [&](FaceCondition which, double value) {
      std::fill_n(walls_[side].row(which, 0), block_.nx + 1, value);
    };
    fill(kShapeFactor, layer.conditions.shape_factor);
    fill(kThickness, layer.conditions.thickness);
    fill(kDisplacementThickness, layer.conditions.displacement_thickness);
    outside_range_[0] += layer.wall.outside_range ? 0.5 : 0;
  }
}

template <class Real>
LayerRow<Real> FaceConditions<Real>::row(Side side, int k) const {
  const auto of = [&](FaceCondition which) { return walls_[side].row(which, columns_ ? k : 0); };
  return {.height = height_[side].data(),
          .shape_factor = of(kShapeFactor),
          .thickness = of(kThickness),
          .displacement_thickness = of(kDisplacementThickness),
          .pressure_gradient_x = pressure_gradient_x_[side].data(),
          .pressure_gradient_z = pressure_gradient_z_.data(),
          .roughness = roughness_.empty() ? nullptr : roughness_[side].data()};
}

template <class Real>
void FaceConditions<Real>::exchange_state(Archive& archive) {
  if (columns_) columns_->exchange_state(archive);
}

template class FaceConditions<float>;
template class FaceConditions<double>;

}  // namespace wmles
