#pragma once

#include <optional>

#include "solver/mesh/halo.hpp"
#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

/// A stress with the sign of a Reynolds stress. Normal stresses lie at the centres of the cells. A
/// shear stress lies on an edge: xy where the cell's far faces along x and y meet, and so on.
template <class Real>
struct StressTensor {
  explicit StressTensor(const Field<Real>& each)
      : xx(each), yy(each), zz(each), xy(each), xz(each), yz(each) {}

  Field<Real> xx, yy, zz, xy, xz, yz;
};

template <class Real>
struct StressAndStrain {
  Symmetric<Real> stress, strain;
};

/// What a subgrid closure gives: tau = -2 nu_t S, plus a tensor if that does not say it all.
template <class Real>
class SubgridStress {
 public:
  SubgridStress(const Block<Real>& block, bool with_tensor)
      : eddy_viscosity(block.make_field()), block_(block), halo_(block.ranks) {
    if (with_tensor) tensor.emplace(eddy_viscosity);
  }

  /// Fills the ghosts that a closure leaves. Other work may go on between these two.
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

  /// tau_xy on the edges of a row, as a function of i.
  auto shear_stress(const Velocity<Real>& velocity, int j, int k) const {
    // Any row serves where there is no tensor, so that the function has no branch.
    return [viscous = ViscousRow<Real>(block_, velocity, eddy_viscosity, 0, j, k),
            rest = (tensor ? tensor->xy : eddy_viscosity).row(j, k),
            has_rest = Real(tensor ? 1 : 0)](int i) {
      return has_rest * rest[i] - viscous.at(i).xy / kFluxScale;
    };
  }

  /// Calls `add(row)` for each part of the stress. `row(j, k)` gives a function of i, which gives
  /// that part and the strain rate, in the places of ViscousRow::at.
  template <class Add>
  void for_each_part(const Velocity<Real>& velocity, Add add) const {
    const auto viscous = [&](int j, int k) {
      return ViscousRow<Real>(block_, velocity, eddy_viscosity, 0, j, k);
    };
    add([&](int j, int k) {
      return [row = viscous(j, k)](int i) {
        return StressAndStrain<Real>{Real(-1) / kFluxScale * row.at(i), row.strain(i)};
      };
    });
    if (!tensor) return;
    add([&](int j, int k) {
      return [row = viscous(j, k), &t = *tensor, j, k](int i) {
        return StressAndStrain<Real>{
            {t.xx.row(j, k)[i + 1], t.yy.row(j + 1, k)[i], t.zz.row(j, k + 1)[i], t.xy.row(j, k)[i],
             t.xz.row(j, k)[i], t.yz.row(j, k)[i]},
            row.strain(i)};
      };
    });
  }

  Field<Real> eddy_viscosity;
  std::optional<StressTensor<Real>> tensor;

 private:
  const Block<Real>& block_;
  Halo<Real> halo_;
};

}  // namespace wmles
