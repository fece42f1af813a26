// The fluxes of momentum, times kFluxScale. A Value is a number, or a vector of them.
#pragma once

#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

template <class Value>
struct Components {
  Value u, v, w;
};

/// The fluxes of u, v and w through the far faces of their control volumes, along each direction.
template <class Value>
struct Fluxes {
  Components<Value> x, y, z;

  /// With a stress, on faces of the sizes that `h` gives.
  Fluxes less(const Symmetric<Value>& s, const auto& h, auto i) const {
    const Value xy = h.scale(kCorner, i) * s.xy;
    return {{x.u - h.scale(kCentre, i + 1) * s.xx, x.v - xy, x.w - h.scale(kFaceOfU, i) * s.xz},
            {y.u - xy, y.v - h.scale(kCentre, i, 1) * s.yy, y.w - h.scale(kFaceOfV, i) * s.yz},
            {z.u - h.area(kFaceOfU, i) * s.xz, z.v - h.area(kFaceOfV, i) * s.yz,
             z.w - h.area(kCentre, i) * s.zz}};
  }
};

/// Where the grid curves, u and v turn into each other as they pass a face. So the volumes on both
/// its sides lose this beside the flux.
template <class Value>
struct Turning {
  Value u{}, v{};

  Components<Value> leaving(Components<Value> flux) const {
    return {flux.u + u, flux.v + v, flux.w};
  }
  Components<Value> entering(Components<Value> flux) const {
    return {flux.u - u, flux.v - v, flux.w};
  }
};

/// The same on a flat grid.
struct Straight {
  static auto leaving(auto flux) { return flux; }
  static auto entering(auto flux) { return flux; }
};

/// Advection in the cells of one row. On each edge, the advecting velocity is weighted by area and
/// the advected one is a plain mean. With kMoves, both are relative to a moving frame.
template <class Real, bool kMoves, class H>
class AdvectiveRow {
 public:
  AdvectiveRow(const Block<Real>& block, const Velocity<Real>& velocity, Planar frame, int j, int k,
               H scales)
      : u_(velocity.u.around(j, k)),
        v_(u_.moved_to(velocity.v.row(j, k))),
        w_(u_.moved_to(velocity.w.row(j, k))),
        h_(scales.in_plane(j)),
        skew_x_(block.x.skew.data()),
        skew_y_(block.y.skew[j]),
        twice_frame_x_(static_cast<Real>(2 * frame.x)),
        twice_frame_z_(static_cast<Real>(2 * frame.z)) {}

  auto at(auto i) const {
    using Value = decltype(u_(i));
    const auto plain = [](auto /*cell*/, int /*dj*/) { return One{}; };
    const auto [u_x, u_y, u_z] = pairs(u_, i, plain, frame(twice_frame_x_));
    const auto [v_x, v_y, v_z] = pairs(v_, i, plain, Zero{});
    const auto [w_x, w_y, w_z] = pairs(w_, i, plain, frame(twice_frame_z_));

    // The volume fluxes that carry them.
    const auto [a_x, a_y, a_z] = pairs(
        u_, i, [&](auto cell, int dj) { return h_.scale(kFaceOfU, cell, dj); },
        frame(twice_frame_x_));
    const auto [b_x, b_y, b_z] = pairs(
        v_, i, [&](auto cell, int dj) { return h_.scale(kFaceOfV, cell, dj); }, Zero{});
    const auto [c_x, c_y, c_z] = pairs(
        w_, i, [&](auto cell, int dj) { return h_.area(kCentre, cell, dj); },
        frame(twice_frame_z_));
    const Value skew_x = load(skew_x_, i);
    return Fluxes<Value>{
        .x = {a_x.sum * u_x.sum, a_y.weighted(skew_y_) * v_x.sum, a_z.sum * w_x.sum},
        .y = {b_x.weighted(skew_x) * u_y.sum, b_y.sum * v_y.sum, b_z.sum * w_y.sum},
        .z = {c_x.weighted(skew_x) * u_z.sum, c_y.weighted(skew_y_) * v_z.sum, c_z.sum * w_z.sum}};
  }

  /// The rates at which u and v are lost at the far corner, as the fluid moves along curved lines.
  /// They turn the velocity there, and so do no work.
  auto turning(auto i) const {
    const auto u = u_(i) + u_(i, 1), v = v_(i) + v_.next(i);
    const auto rate = u * h_.slope_y(kCorner, i) - v * h_.slope_x(kCorner, i);
    return Turning<decltype(u_(i))>{rate * v, -rate * u};
  }

 private:
  /// A value and its next neighbour.
  template <class Value>
  struct Pair {
    Value sum, rise;

    /// Twice their mean, weighted by the widths of their cells.
    Value weighted(auto skew) const { return sum + skew * rise; }
  };

  static auto frame(Real twice_speed) {
    if constexpr (kMoves) {
      return twice_speed;
    } else {
      return Zero{};
    }
  }

  /// Of `size(cell, dj)` times the field, along x, y and z. Each sum is less `twice_frame`.
  static auto pairs(const Stencil<Real>& f, auto i, auto size, auto twice_frame) {
    using Value = decltype(f(i));
    const Value here = size(i, 0) * f(i), own = here - twice_frame;
    const auto with = [&](Value far) { return Pair<Value>{own + far, far - here}; };
    return Vector<Pair<Value>>{with(size(i + 1, 0) * f.next(i)), with(size(i, 1) * f(i, 1)),
                               with(size(i, 0) * f(i, 0, 1))};
  }

  Stencil<Real> u_, v_, w_;
  H h_;
  const Real* skew_x_;
  Real skew_y_, twice_frame_x_, twice_frame_z_;
};

/// A row for each component.
template <class Real>
struct ComponentRows {
  Real *u, *v, *w;

  static ComponentRows of(Field<Real>& field, int j) {
    return {field.row(j, 0), field.row(j, 1), field.row(j, 2)};
  }
  static ComponentRows of(Velocity<Real>& velocity, int j, int k) {
    return {velocity.u.row(j, k), velocity.v.row(j, k), velocity.w.row(j, k)};
  }

  auto at(auto i) const {
    return Components<decltype(load(u, i))>{load(u, i), load(v, i), load(w, i)};
  }
  void set(auto i, const auto& values) const {
    store(u, i, values.u), store(v, i, values.v), store(w, i, values.w);
  }
  /// Leaves the cells from `end` on as they are.
  void set_before(std::ptrdiff_t end, auto i, const auto& values) const {
    if (i.first + i.kCount <= end) [[likely]]
      return set(i, values);
    const std::ptrdiff_t count = end - i.first;
    store_first(count, u, i, values.u);
    store_first(count, v, i, values.v);
    store_first(count, w, i, values.w);
  }
};

/// The same for values that are only ever taken a vector at a time. Those of the three components
/// follow each other, so one address serves them all.
template <class Real>
class PackedRow {
 public:
  explicit PackedRow(Real* row) : row_(row) {}

  auto at(auto i) const { return rows_for(i).at(i); }
  void set(auto i, const auto& values) const { rows_for(i).set(i, values); }
  void set_parallel(auto i, auto u, auto w) const {
    store(rows_for(i).u, i, u), store(rows_for(i).w, i, w);
  }

 private:
  ComponentRows<Real> rows_for(auto i) const {
    Real* u = row_ + 2 * i.first;
    return {u, u + i.kCount, u + 2 * i.kCount};
  }

  Real* row_;
};

}  // namespace wmles
