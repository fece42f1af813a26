#pragma once

#include <cstring>

#include "solver/mesh/halo.hpp"
#include "solver/subgrid/stress.hpp"
#include "solver/transport/fluxes.hpp"
#include "solver/transport/mean_advection.hpp"
#include "solver/transport/streamwise_damping.hpp"
#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// Which terms a sweep takes.
struct SweptTerms {
  bool advection = false;
  bool stresses = false;  ///< of the fluid, the closure, the walls and the sponge, and the force
  int reach = 1;          ///< of the mean flow's stencil

  constexpr bool has_frame() const { return advection && !stresses; }
};

/// The fluxes that a sweep keeps from one row for later ones.
template <class Real>
class KeptFluxes {
 public:
  explicit KeptFluxes(const Block<Real>& block)
      : length_(3 * whole_lines<Real>(block.nx)),
        along_y_(length_ * block.tiles.front().count),
        along_z_(length_ * block.ny),
        bending_(along_y_),
        other_(length_),
        filtered_(length_),
        old_v_(block.nx, 2, block.geometry.is_curved() ? block.tiles.front().count : 0) {}

  /// Of the plane below, for each row of a tile.
  PackedRow<Real> along_y(int in_tile) { return row(along_y_, in_tile); }
  /// Of the row behind, for each plane.
  PackedRow<Real> along_z(int j) { return row(along_z_, j); }
  /// Of the present plane, for each row of a tile; see Hyperviscosity.
  PackedRow<Real> bending(int in_tile) { return row(bending_, in_tile); }
  /// Of the present row, the outflow by terms that few flows have.
  PackedRow<Real> other() { return row(other_, 0); }
  /// Of the present row, what the filter takes.
  PackedRow<Real> filtered() { return row(filtered_, 0); }
  /// On a curved grid, v as it was in plane j or the one below, for each row of a tile.
  Real* old_v(int j, int in_tile) { return old_v_.row(j % 2, in_tile); }

 private:
  PackedRow<Real> row(AlignedVector<Real>& rows, int n) const {
    return PackedRow(&rows[n * length_]);
  }

  std::ptrdiff_t length_;
  AlignedVector<Real> along_y_, along_z_, bending_, other_, filtered_;
  Field<Real> old_v_;
};

/// What changes from one sweep to the next.
struct SweptConditions {
  Planar force = {};
  Planar frame = {};       ///< the speed of the grid
  double filter_time = 0;  ///< for which the closure's filter acts, before the update
  int shift = 0;  ///< cells by which each finished row moves along x, if it is periodic and whole
};

/// What a sweep works on.
template <class Real>
struct SweptFlow {
  const Block<Real>& block;
  Velocity<Real>& velocity;
  Velocity<Real>& second;  ///< a field that the update may read and write
  KeptFluxes<Real>& kept;
  MeanAdvection<Real>& mean_advection;
  const SubgridStress<Real>& subgrid;
  const WallStress<Real>& wall;
  const StreamwiseDamping<Real>& damping;
  Real viscosity;
  SweptConditions now;
};

/// Balances the fluxes of each cell, and updates the velocity in place. The fluxes through the far
/// faces of a cell need only values that are not yet advanced, and those through its near faces are
/// kept from earlier cells.
template <class Real, SweptTerms kTerms, class Index, class H>
class FluxSweep {
 public:
  using Pack = typename Index::Pack;
  using Rows = ComponentRows<Real>;

  FluxSweep(const SweptFlow<Real>& flow, H scales)
      : flow_(flow),
        block_(flow.block),
        scales_(scales),
        bends_(kTerms.stresses && flow.subgrid.hyperviscosity.active()),
        filters_(kTerms.advection && flow.now.filter_time > 0 && flow.subgrid.filter.active()) {}

  /// `update(value, rate, second, i)` gives the new value. The rate is times kFluxScale.
  template <class Update>
  void run(Update update, const Velocity<Real>* spanwise_outflow) const {
    for (int j = 0; j < block_.ny; ++j) {
      const PackedRow kept = flow_.kept.along_z(j);
      for_each_pack([=, row = fluxes(j, -1)](Index i) { kept.set(i, row(i).z); });
    }
    for (const Range tile : block_.tiles) {
      for (int k = tile.begin; k < tile.end(); ++k) start_column(k, k - tile.begin);
      for (int j = 0; j < block_.ny; ++j) {
        for (int k = tile.begin; k < tile.end(); ++k) {
          if (filters_) find_filtered(j, k);
          advance_row(update, {j, k}, tile, find_other_outflow(spanwise_outflow, j, k));
        }
      }
    }
  }

 private:
  static constexpr int kCount = Index::kCount;

  void for_each_pack(auto body) const {
    for (std::ptrdiff_t i = 0, nx = block_.nx; i < nx; i += kCount) body(Index{i});
  }

  auto advective_row(int j, int k) const {
    return AdvectiveRow<Real, kTerms.has_frame(), H>(block_, flow_.velocity, flow_.now.frame, j, k,
                                                     scales_);
  }
  auto viscous_row(int j, int k, const Real* v_below) const {
    return ViscousRow<Real, H>(block_, flow_.velocity, flow_.subgrid.eddy_viscosity,
                               flow_.viscosity, j, k, scales_, v_below);
  }

  /// Those of second order, as a function of i.
  auto fluxes(int j, int k, const Real* v_below = nullptr) const {
    return [advective = advective_row(j, k), viscous = viscous_row(j, k, v_below),
            h = scales_.in_plane(j)](Index i) {
      const Fluxes<Pack> carried = kTerms.advection ? advective.at(i) : Fluxes<Pack>{};
      return kTerms.stresses ? carried.less(viscous.at(i), h, i) : carried;
    };
  }

  /// On the far faces along x and along y, as a function of i. With T the flux of momentum, u loses
  /// T_xy dh/dy - T_yy dh/dx, and v the same with x and y exchanged. A face stands for half of the
  /// volume on each side.
  auto turning(int j, int k, const Real* v_below = nullptr) const {
    if constexpr (!H::kCurved) {
      return [](Index /*i*/) { return std::pair<Straight, Straight>{}; };
    } else {
      return [advective = advective_row(j, k), viscous = viscous_row(j, k, v_below),
              h = scales_.in_plane(j), dx = block_.x.width.data(),
              dx_of_u = block_.x.spacing.data(), dy = block_.y.width[j + 1],
              dy_of_v = block_.y.spacing[j], per_dy = block_.y.per_width[j]](Index i) {
        Turning<Pack> corner = kTerms.advection ? advective.turning(i) : Turning<Pack>{}, centre;
        if constexpr (kTerms.stresses) {
          const Pack shear = viscous.at(i).xy;
          corner.u -= shear * h.slope_y(kCorner, i), corner.v -= shear * h.slope_x(kCorner, i);
          centre = {viscous.yy_ahead(i, per_dy) * h.slope_x(kCentre, i + 1) * load(dx, i + 1) / 2,
                    viscous.xx_above(i) * h.slope_y(kCentre, i, 1) * (dy / 2)};
        }
        return std::pair{Turning<Pack>{centre.u, corner.v * load(dx_of_u, i) / 2},
                         Turning<Pack>{corner.u * (dy_of_v / 2), centre.v}};
      };
    }
  }

  /// Keeps this row of v for the next plane. Returns that of the plane below, or null if the field
  /// still has it.
  const Real* keep_v(int j, int k, int in_tile) const {
    if (!H::kCurved || !kTerms.stresses) return nullptr;
    std::copy_n(flow_.velocity.v.row(j, k), block_.nx + 1, flow_.kept.old_v(j, in_tile));
    return j > 0 ? flow_.kept.old_v(j - 1, in_tile) : nullptr;
  }

  /// Adds the hyperviscous flux through the top of plane j. The bending above takes the place of
  /// that in plane j, for the next plane.
  auto hyperviscous_flux(int j, int k, int in_tile) const {
    return [above = flow_.subgrid.hyperviscosity.bending(
                flow_.velocity, flow_.subgrid.eddy_viscosity, j + 1, k, scales_),
            kept = flow_.kept.bending(in_tile),
            per_dy = kFluxScale * block_.y.per_spacing[j]](Index i, Components<Pack>& y) {
      const auto [u, w] = above(i);
      y.u += (u - kept.at(i).u) * per_dy, y.w += (w - kept.at(i).w) * per_dy;
      kept.set_parallel(i, u, w);
    };
  }

  /// The stress takes the place of the fluxes of u and w, and of their turning.
  void impose_wall(Side side, int k, Index i, Components<Pack>& y) const {
    const Real sign = side == kLower ? -kFluxScale : kFluxScale;
    const int j = side == kLower ? -1 : block_.ny - 1;
    const H h = scales_.in_plane(j);
    const Real outward = (side == kLower ? -1 : 1) * block_.y.spacing[j] / 2;
    y.u = sign * load(flow_.wall.along_x(side, k), i) *
          (h.scale(kCorner, i) + outward * h.slope_y(kCorner, i));
    y.w = sign * load(flow_.wall.along_z(side, k), i) * h.scale(kFaceOfV, i);
  }

  /// Keeps the fluxes through the bottom of this rank's first plane.
  void start_column(int k, int in_tile) const {
    const PackedRow kept = flow_.kept.along_y(in_tile), bending = flow_.kept.bending(in_tile);
    const auto below = flow_.subgrid.hyperviscosity.bending(
        flow_.velocity, flow_.subgrid.eddy_viscosity, -1, k, scales_);
    const bool on_wall = kTerms.stresses && block_.ranks.touches(kLower);
    for_each_pack([&, row = fluxes(-1, k), turn = turning(-1, k),
                   bend = hyperviscous_flux(-1, k, in_tile)](Index i) {
      Components<Pack> y = turn(i).second.entering(row(i).y);
      if (bends_) bending.set_parallel(i, below(i).u, below(i).w), bend(i, y);
      if (on_wall) impose_wall(kLower, k, i, y);
      kept.set(i, y);
    });
  }

  void find_filtered(int j, int k) const {
    const auto loss = [&](const Field<Real>& field) {
      return flow_.subgrid.filter.loss(field.row(j, k), flow_.now.filter_time);
    };
    for_each_pack([u = loss(flow_.velocity.u), v = loss(flow_.velocity.v),
                   w = loss(flow_.velocity.w), filtered = flow_.kept.filtered()](Index i) {
      filtered.set(i, Components<Pack>{u(i), v(i), w(i)});
    });
  }

  /// Returns whether there is any.
  bool find_other_outflow(const Velocity<Real>* spanwise, int j, int k) const {
    const bool has_tensor = kTerms.stresses && flow_.subgrid.tensor;
    if (!spanwise && !has_tensor) return false;
    const PackedRow other = flow_.kept.other();
    for_each_pack([&](Index i) {
      Components<Pack> sum{};
      if (has_tensor) {
        const auto [u, v, w] = flow_.subgrid.tensor->divergence(block_, j, k, i);
        sum = {kFluxScale * u, kFluxScale * v, kFluxScale * w};
      }
      if (spanwise) {
        sum.u += load(spanwise->u.row(j, k), i);
        sum.v += load(spanwise->v.row(j, k), i);
        sum.w += load(spanwise->w.row(j, k), i);
      }
      other.set(i, sum);
    });
    return true;
  }

  /// Asks for the rows that the next fluxes reach for the first time.
  auto prefetcher(RowIndex here, RowIndex next) const {
    const Field<Real>& any = flow_.velocity.u;
    const std::ptrdiff_t onward = any.row(next.j, next.k) - any.row(here.j, here.k);
    return [onward, above = onward + any.plane_stride(), across = any.row_stride(),
            velocity = Rows::of(flow_.velocity, here.j, here.k),
            second = Rows::of(flow_.second, here.j, here.k),
            nu_t = flow_.subgrid.eddy_viscosity.row(here.j, here.k)](Index i) {
      if (sizeof(Pack) < kCacheLine && i.first % whole_lines<Real>(1) != 0) return;
      const auto ask = [i](std::ptrdiff_t offset, const auto*... rows) {
        (prefetch(rows + i.first + offset), ...);
      };
      ask(above, velocity.u, velocity.v, velocity.w);
      if (kTerms.advection) ask(onward, second.u, second.v, second.w);
      if (kTerms.stresses) ask(above + across, nu_t);
    };
  }

  template <class Update>
  void advance_row(Update update, RowIndex here, Range tile, bool has_other) const {
    const int j = here.j, k = here.k;
    const std::ptrdiff_t nx = block_.nx;
    const Rows values = Rows::of(flow_.velocity, j, k), second = Rows::of(flow_.second, j, k);
    const PackedRow along_y = flow_.kept.along_y(k - tile.begin), along_z = flow_.kept.along_z(j);
    const PackedRow other = flow_.kept.other(), filtered = flow_.kept.filtered();
    const Real *per_dx = block_.x.per_width.data(), *per_dx_of_u = block_.x.per_spacing.data();
    const Real per_dy = block_.y.per_width[j], per_dy_of_v = block_.y.per_spacing[j];
    const Real per_dz = block_.per_dz;
    const Real force_x = kFluxScale * flow_.now.force.x, force_z = kFluxScale * flow_.now.force.z;
    const bool bends = bends_, filters = kTerms.advection && filters_;
    const bool on_wall = kTerms.stresses && j == block_.ny - 1 && block_.ranks.touches(kUpper);
    const H h = scales_.in_plane(j);
    const Real* v_below = keep_v(j, k, k - tile.begin);
    const auto row = fluxes(j, k, v_below);
    const auto turn = turning(j, k, v_below);
    const auto bend = hyperviscous_flux(j, k, k - tile.begin);
    const auto look_ahead = prefetcher(here, block_.row_after(j, k, tile));
    const auto damp = flow_.damping.flux(values);
    auto wide = flow_.mean_advection.template flux<kTerms.reach>(values, j, Index{-kCount});

    const auto complete = [&](Index i, Components<Pack> x) {
      if constexpr (kTerms.reach > 1) wide(i, x);
      if constexpr (kTerms.stresses) damp(i, x);
      return x;
    };
    const Index before{-kCount};
    Components<Pack> west = turn(before).first.entering(complete(before, row(before).x));
    for (Index i{0}; i.first < nx; i.first += kCount) {
      look_ahead(i);
      auto [x, y, z] = row(i);
      x = complete(i, x);
      if (bends) bend(i, y);
      const auto [turn_x, turn_y] = turn(i);
      const Components<Pack> east = turn_x.leaving(x);
      Components<Pack> above = turn_y.leaving(y);
      if (on_wall) impose_wall(kUpper, k, i, above);
      x = turn_x.entering(x), y = turn_y.entering(y);

      const auto rise = [](Pack earlier, Pack entering, Pack leaving) {
        return leaving - Index::template join<kCount - 1>(earlier, entering);
      };
      const Components<Pack> below = along_y.at(i), behind = along_z.at(i);
      Components<Pack> rate{((below.u - above.u) * per_dy + (behind.u - z.u) * per_dz -
                             rise(west.u, x.u, east.u) * load(per_dx_of_u, i)) *
                                h.per_area(kFaceOfU, i),
                            ((below.v - above.v) * per_dy_of_v + (behind.v - z.v) * per_dz -
                             rise(west.v, x.v, east.v) * load(per_dx, i)) *
                                h.per_area(kFaceOfV, i),
                            ((below.w - above.w) * per_dy + (behind.w - z.w) * per_dz -
                             rise(west.w, x.w, east.w) * load(per_dx, i)) *
                                h.per_area(kCentre, i)};
      if (kTerms.stresses) rate.u += force_x * h.per_scale(kFaceOfU, i), rate.w += force_z;
      if (has_other) rate.u -= other.at(i).u, rate.v -= other.at(i).v, rate.w -= other.at(i).w;
      Components<Pack> old = values.at(i);
      if (filters) old.u -= filtered.at(i).u, old.v -= filtered.at(i).v, old.w -= filtered.at(i).w;
      west = x;
      along_y.set(i, y);
      along_z.set(i, z);
      values.set_before(
          nx, i,
          Components<Pack>{update(old.u, rate.u, second.u, i), update(old.v, rate.v, second.v, i),
                           update(old.w, rate.w, second.w, i)});
    }
    if (kTerms.advection && kTerms.stresses) return;  // a projection follows
    if (!block_.ranks.wraps_x()) return;
    for (Real* each : {values.u, values.v, values.w}) {
      wrap_row(each, nx, block_.ghosts.x);
      if (flow_.now.shift != 0) std::memmove(each, each - flow_.now.shift, nx * sizeof(Real));
    }
  }

  const SweptFlow<Real>& flow_;
  const Block<Real>& block_;
  H scales_;
  bool bends_, filters_;
};

}  // namespace wmles
