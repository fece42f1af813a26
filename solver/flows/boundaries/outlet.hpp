#pragma once

#include "solver/flows/boundaries/edge_plane.hpp"

namespace wmles {

/// A convective outflow, du/dt + c du/dx = 0, with c the bulk velocity there. No fluid may enter
/// through it, since backflow would bring in energy without bound.
template <class Real>
class Outlet {
 public:
  explicit Outlet(const Block<Real>& block)
      : block_(block),
        section_(block.grid.section(block.grid.x.cells())),
        plane_(block, block.ranks.at_outlet()) {}

  void start(const Velocity<Real>& velocity) {
    plane_.for_each(velocity, [&](Real& value, const Real* row) { value = row[block_.nx - 1]; });
    advance(velocity, 0, 0);  // which keeps backflow out
  }

  /// `flux` is the volume flux for each unit of span that is to leave.
  void advance(const Velocity<Real>& velocity, double flux, double dt) {
    if (!plane_.owned()) return;
    const int last = block_.nx - 1;
    const double distance = dt * std::max(flux, 0.0) / section_.length();
    const Real share = std::min(
        distance / (block_.x.width[last] * block_.grid.wall_scale(block_.grid.x.cells() - 1)), 1.0);
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        // u lies on the last face, and v and w in the cell beyond it.
        Real &u = plane_(0, j, k), &v = plane_(1, j, k), &w = plane_(2, j, k);
        u = std::max(u + share * (velocity.u.row(j, k)[last - 1] - u), Real{0});
        v += share * (velocity.v.row(j, k)[last] - v);
        w += share * (velocity.w.row(j, k)[last] - w);
      }
    }
  }

  /// Sets u on the outlet, with a uniform correction that gives it the flux.
  void apply(Velocity<Real>& velocity, double flux) {
    if (!plane_.owned()) return;
    const double correction = (flux - plane_.flux(section_)) / section_.length();
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        velocity.u.row(j, k)[block_.nx - 1] = plane_(0, j, k) += correction;
      }
    }
  }

  /// Sets u on the outlet as it last was.
  void restore(Field<Real>& u) {
    for (int j = 0; j < block_.ny && plane_.owned(); ++j) {
      for (int k = 0; k < block_.nz; ++k) u.row(j, k)[block_.nx - 1] = plane_(0, j, k);
    }
  }

  void fill_ghosts(Velocity<Real>& velocity) {
    plane_.for_each(velocity, [&](Real value, Real* row) {
      std::fill_n(row + block_.nx, block_.ghosts.x, value);
    });
  }

  void exchange_state(Archive& archive) { plane_.exchange_state(archive, "outlet/velocity"); }

 private:
  const Block<Real>& block_;
  Axis section_;
  EdgePlane<Real> plane_;
};

}  // namespace wmles
