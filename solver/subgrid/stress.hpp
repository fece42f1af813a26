#pragma once

#include <optional>

#include "solver/mesh/halo.hpp"
#include "solver/subgrid/hyperviscosity.hpp"
#include "solver/subgrid/spanwise_damping.hpp"
#include "solver/subgrid/streamwise_filter.hpp"
#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

/// A stress with the sign of a Reynolds stress. Normal stresses lie at the centres of the cells. A
/// shear stress lies on an edge: xy where the cell's far faces along x and y meet, and so on.
template <class Real>
struct StressTensor {
  explicit StressTensor(const Field<Real>& each)
      : xx(each), yy(each), zz(each), xy(each), xz(each), yz(each) {}

  /// On the faces of u, v and w.
  auto divergence(const Block<Real>& block, int j, int k, auto i) const {
    const auto rise = [&](const Field<Real>& stress, int di, int dj, int dk) {
      const Stencil<Real> f = stress.around(j, k);
      return di + dj + dk > 0 ? f(i + di, dj, dk) - f(i) : f(i) - f(i + di, dj, dk);
    };
    const auto per_dx = load(block.x.per_width.data(), i);
    const Real per_dy = block.y.per_width[j], per_dz = block.per_dz;
    return Vector<decltype(rise(xx, 1, 0, 0))>{
        rise(xx, 1, 0, 0) * load(block.x.per_spacing.data(), i) + rise(xy, 0, -1, 0) * per_dy +
            rise(xz, 0, 0, -1) * per_dz,
        rise(xy, -1, 0, 0) * per_dx + rise(yy, 0, 1, 0) * block.y.per_spacing[j] +
            rise(yz, 0, 0, -1) * per_dz,
        rise(xz, -1, 0, 0) * per_dx + rise(yz, 0, -1, 0) * per_dy + rise(zz, 0, 0, 1) * per_dz};
  }

  Field<Real> xx, yy, zz, xy, xz, yz;
};

template <class Real>
struct StressAndStrain {
  Symmetric<Real> stress, strain;
};

/// What a subgrid closure gives: tau = -2 nu_t S, plus a hyperviscosity, filters or a tensor if
/// that does not say it all.
template <class Real>
class SubgridStress {
 public:
  SubgridStress(const Block<Real>& block, bool with_tensor)
      : eddy_viscosity(block.make_field()),
        hyperviscosity(block),
        filter(block),
        damping(block),
        block_(block),
        halo_(block.ranks) {
    if (with_tensor) tensor.emplace(eddy_viscosity);
  }

  /// Fills the ghosts that a closure leaves. Other work may go on until finish_exchange.
  void start_exchange() {
    halo_.start_y({&eddy_viscosity});
    if (!tensor) return;
    auto& [xx, yy, zz, xy, xz, yz] = *tensor;
    if (block_.ranks.touches(kUpper)) {  // the wall stress is all that passes through a wall
      for (auto* shear : {&xy, &yz}) std::fill_n(shear->plane(block_.ny - 1), xy.plane_stride(), 0);
    }
    halo_.fill_planes({&xx, &yy, &zz, &xy, &xz, &yz}, {0, block_.ny});
    halo_.start_y({&yy, &xy, &yz});
  }
  void finish_exchange() const { halo_.finish_y(); }
  /// Follows every change of the velocity, or of the hyperviscosity's limit.
  void exchange_bending(const Velocity<Real>& velocity) {
    hyperviscosity.start_exchange(velocity, eddy_viscosity);
    finish_exchange();
  }

  /// Calls `add(row)` for each part of the stress. `row(j, k)` gives a function of i, which gives
  /// that part for `stressed` and the strain rate of `strained`, in the places of ViscousRow::at.
  template <class Add>
  void for_each_part(const Velocity<Real>& stressed, const Velocity<Real>& strained,
                     Add add) const {
    block_.geometry.with_scales([&](auto scales) { add_parts(stressed, strained, add, scales); });
  }

  Field<Real> eddy_viscosity;
  Hyperviscosity<Real> hyperviscosity;
  StreamwiseFilter<Real> filter;
  SpanwiseDamping<Real> damping;
  std::optional<StressTensor<Real>> tensor;

 private:
  template <class Add, class H>
  void add_parts(const Velocity<Real>& stressed, const Velocity<Real>& strained, Add add,
                 H scales) const {
    const auto viscous = [&](const Velocity<Real>& velocity, int j, int k) {
      return ViscousRow<Real, H>(block_, velocity, eddy_viscosity, 0, j, k, scales);
    };
    add([&](int j, int k) {
      return [stress = viscous(stressed, j, k), row = viscous(strained, j, k)](int i) {
        return StressAndStrain<Real>{Real(-1) / kFluxScale * stress.at(i), row.strain(i)};
      };
    });
    if (hyperviscosity.active())
      add([&](int j, int k) {
        return hyperviscous_row(stressed, strained, j, k, scales.in_plane(j));
      });
    if (!tensor) return;
    add([&](int j, int k) {
      return [row = viscous(strained, j, k), &t = *tensor, j, k](int i) {
        return StressAndStrain<Real>{
            {t.xx.row(j, k)[i + 1], t.yy.row(j + 1, k)[i], t.zz.row(j, k + 1)[i], t.xy.row(j, k)[i],
             t.xz.row(j, k)[i], t.yz.row(j, k)[i]},
            row.strain(i)};
      };
    });
  }

  /// This stress acts on u and w alone, so its strain leaves out the gradients of v.
  auto hyperviscous_row(const Velocity<Real>& velocity, const Velocity<Real>& strained, int j,
                        int k, auto h) const {
    return [h, below = hyperviscosity.bending(velocity, eddy_viscosity, j, k, h),
            above = hyperviscosity.bending(velocity, eddy_viscosity, j + 1, k, h),
            u = strained.u.around(j, k), w = strained.w.around(j, k),
            per_deta = block_.y.per_spacing[j]](int i) {
      const Real per_dy = per_deta * h.per_scale(kCorner, i);
      return StressAndStrain<Real>{
          per_dy * Symmetric<Real>{0, 0, 0, above(i).u - below(i).u, 0, above(i).w - below(i).w},
          per_dy / 2 * Symmetric<Real>{0, 0, 0, u(i, 1) - u(i), 0, w(i, 1) - w(i)}};
    };
  }

  const Block<Real>& block_;
  Halo<Real> halo_;
};

}  // namespace wmles
