#include "solver/layer/face_layers.hpp"

namespace wmles {

template <class Real>
FaceLayers<Real>::FaceLayers(const Block<Real>& block, const Settings& settings)
    : block_(block),
      analysis_(settings),
      halo_(block.ranks),
      u_(block.make_field()),
      dv_dx_(block.make_field()),
      columns_(block.nx, block.grid.y.cells()),
      turning_(block.nx, block.grid.y.cells()) {}

template <class Real>
void FaceLayers<Real>::start_from(const Profiles& mean_u) {
  for (int j = 0; j < block_.ny; ++j) {
    for (int k = 0; k < block_.nz; ++k) {
      for (int i = 0; i < block_.nx; ++i) {
        u_.row(j, k)[i] =
            mean_u(block_.stations.of_cell(block_.ranks.x.begin + i), block_.ranks.y.begin + j);
      }
    }
  }
  started_ = true;
}

template <class Real>
void FaceLayers<Real>::filter(const Velocity<Real>& velocity, double weight) {
  const int nx = block_.nx;
  const Real share = weight;
  const Real* per_2dx = block_.x.per_two_spacings.data();
  for (int j = 0; j < block_.ny; ++j) {
    for (int k = 0; k < block_.nz; ++k) {
      const auto u = velocity.u.around(j, k), v = velocity.v.around(j, k);
      Real *mean_u = u_.row(j, k), *dv_dx = dv_dx_.row(j, k);
#pragma omp simd
      for (int i = 0; i < nx; ++i) {
        const Real rise = (v(i + 1) + v(i + 1, -1) - v(i - 1) - v(i - 1, -1)) / 2;
        mean_u[i] += share * ((u(i - 1) + u(i)) / 2 - mean_u[i]);
        dv_dx[i] += share * (rise * per_2dx[i] - dv_dx[i]);
      }
    }
  }
}

template <class Real>
void FaceLayers<Real>::gather_columns(Side side, int k) {
  const Decomposition& ranks = block_.ranks;
  for (const auto& [field, columns] : {std::pair{&u_, &columns_}, {&dv_dx_, &turning_}}) {
    columns->clear();
    for (int j = 0; j < block_.ny; ++j) {
      const int cell =
          side == kLower ? ranks.y.begin + j : columns->heights() - 1 - ranks.y.begin - j;
      for (int i = 0; i < block_.nx; ++i) (*columns)(i, cell) = field->row(j, k)[i];
    }
    ranks.along_y.sum_on(ranks.wall_rank(side), columns->values().data(), columns->values().size());
  }
}

template <class Real>
void FaceLayers<Real>::analyse(const RunningMean<Real>& mean, Side side, Field<Real>& conditions,
                               PerStation<double>& outside_range) {
  const Decomposition& ranks = block_.ranks;
  const double face_share =
      1.0 * block_.stations.total() / ranks.walls / block_.grid.x.cells() / block_.nz;
  if (!started_) start_from(mean.u());
  for (int k = 0; k < block_.nz; ++k) {
    gather_columns(side, k);
    if (!ranks.touches(side)) continue;
    for (int i = 0; i < block_.nx; ++i) {
      const int station = block_.stations.of_cell(ranks.x.begin + i);
      LocalLayer layer = mean.stations()[station];
      if (!ranks.periodic_x) remove_turning(block_.grid.y, turning_.at(i), columns_.at(i));
      analysis_.find_edge(block_.grid.y, columns_.at(i), layer);
      analysis_.integrate(block_.grid.y, columns_.at(i), layer);
      conditions.row(kShapeFactor, k)[i] = layer.conditions.shape_factor;
      conditions.row(kThickness, k)[i] = layer.conditions.thickness;
      conditions.row(kDisplacementThickness, k)[i] = layer.conditions.displacement_thickness;
      if (layer.wall.outside_range) outside_range[station] += face_share;
    }
  }
  if (ranks.touches(side)) halo_.fill_x({&conditions}, {0, kFaceConditions});
}

template <class Real>
void FaceLayers<Real>::exchange_state(Archive& archive) {
  archive.number("wall/columns_started", started_);
  archive.array("wall/filtered_u", block_.part_of(u_));
  archive.array("wall/filtered_dv_dx", block_.part_of(dv_dx_));
}

template class FaceLayers<float>;
template class FaceLayers<double>;

}  // namespace wmles
