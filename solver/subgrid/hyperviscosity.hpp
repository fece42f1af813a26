#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/mesh/block.hpp"
#include "solver/mesh/halo.hpp"

namespace wmles {

template <class Real>
struct WallParallel {
  Real u, w;
};

/// Damps the shortest waves of u and w along y, at the rate -d2/dy2 (h nu_t dy^2 d2u/dy2). The
/// bracket is called the bending here. It is 0 in the cells at a wall or the top, so that the term
/// passes no momentum through them and can only take energy.
template <class Real>
class Hyperviscosity {
 public:
  explicit Hyperviscosity(const Block<Real>& block)
      : block_(block),
        ratio_(block.nx, 1, 1),
        ends_u_(block.nx, 2, block.nz),
        ends_w_(ends_u_),
        zeros_(block.nx, 1, 1) {}

  /// `ratio` is h in this rank's cells along x, from cell -1 on. All ranks set it, or none.
  void set_ratio(const AlignedVector<Real>& ratio) {
    active_ = true;
    std::ranges::copy(ratio, ratio_.row(0, 0) - 1);
  }
  /// Holds the rate at which the shortest wave decays under this one, less that of `viscosity`.
  void limit_decay(double rate, double viscosity) {
    greatest_decay_ = rate, viscosity_ = viscosity;
  }
  bool active() const { return active_; }
  const Real* ratio() const { return ratio_.row(0, 0); }

  /// The bending in a row, as a function of i. The planes next to this rank's come from its
  /// neighbours, which spares the velocity a second plane of ghosts.
  auto bending(const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity, int j,
               int k) const {
    const int own = std::clamp(j, 0, block_.ny - 1), height = block_.ranks.y.begin + j;
    const bool computed = j == own && height > 0 && height < block_.grid.y.cells() - 1;
    const Real scale = computed ? block_.y.width[own] / 2 : 0;
    const Real most =
        std::max(greatest_decay_ * std::pow(block_.y.width[own], 2) / 8 - viscosity_ / 2, 0.0);
    const auto received = [&](const Field<Real>& ends) {
      return j == own ? zeros_.row(0, 0) : ends.row(j < 0 ? -1 : 2, k);
    };
    return
        [u = velocity.u.around(own, k), w = velocity.w.around(own, k),
         nu_t = eddy_viscosity.around(own, k), ratio = ratio(), most,
         above = scale * block_.y.per_spacing[own], below = scale * block_.y.per_spacing[own - 1],
         for_u = received(ends_u_), for_w = received(ends_w_)](auto i) {
          using Value = decltype(u(i));
          const auto bend = [&](const Stencil<Real>& f, Value beside) {
            const Value twice = load(ratio, i) * (nu_t(i) + beside);
            return (twice < most ? twice : most) *
                   (above * (f(i, 1) - f(i)) - below * (f(i) - f(i, -1)));
          };
          const WallParallel<Value> found{bend(u, nu_t(i + 1)), bend(w, nu_t(i, 0, 1))};
          return WallParallel<Value>{load(for_u, i) + found.u, load(for_w, i) + found.w};
        };
  }

  /// Sends the bending of this rank's first and last plane, until `halo` finishes.
  void start_exchange(const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity,
                      const Halo<Real>& halo) {
    if (!active_ || block_.ranks.layout.y == 1) return;
    vectorised([&] {
      for (int k = 0; k < block_.nz; ++k) {
        if (!block_.ranks.at_bottom()) keep(bending(velocity, eddy_viscosity, 0, k), 0, k);
        if (!block_.ranks.at_top()) keep(bending(velocity, eddy_viscosity, block_.ny - 1, k), 1, k);
      }
    });
    halo.start_y({&ends_u_, &ends_w_});
  }

 private:
  template <class Row>
  void keep(Row row, int end, int k) {
    Real *u = ends_u_.row(end, k), *w = ends_w_.row(end, k);
    const std::ptrdiff_t nx = block_.nx;
#pragma omp simd
    for (std::ptrdiff_t i = -1; i < nx; ++i) u[i] = row(i).u, w[i] = row(i).w;
  }

  const Block<Real>& block_;
  bool active_ = false;
  double greatest_decay_ = std::numeric_limits<double>::infinity(), viscosity_ = 0;
  Field<Real> ratio_;
  Field<Real> ends_u_, ends_w_;
  Field<Real> zeros_;
};

}  // namespace wmles
