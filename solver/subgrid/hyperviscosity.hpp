#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/mesh/block.hpp"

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
        across_(std::pow(block.grid.x.width(0), -2) + std::pow(block.grid.z.width(0), -2)),
        ratio_(block.nx, 1, 1),
        below_(block, block.ranks.below()),
        above_(block, block.ranks.above()),
        zeros_(block.nx, 1, 1) {}

  /// `ratio(cell)` is h in a cell of the whole grid. All ranks set it, or none.
  void set_ratio(auto ratio) {
    active_ = true;
    for (int i = -1; i < block_.nx; ++i) ratio_.row(0, 0)[i] = ratio(block_.ranks.x.begin + i);
  }
  /// Holds the hyperviscosity so low that with both viscosities no wave decays faster than this.
  void limit_decay(double rate, double viscosity) {
    greatest_decay_ = rate, viscosity_ = viscosity;
  }
  bool active() const { return active_; }
  const Real* ratio() const { return ratio_.row(0, 0); }

  /// The bending in a row, as a function of i. The planes next to this rank's come from its
  /// neighbours, which spares the velocity a second plane of ghosts.
  auto bending(const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity, int j, int k,
               auto scales) const {
    const int own = std::clamp(j, 0, block_.ny - 1), height = block_.ranks.y.begin + j;
    const bool computed = j == own && height > 0 && height < block_.grid.y.cells() - 1;
    const Real scale = computed ? block_.y.width[own] / 2 : 0;
    // The fastest decay, times dy^2, is 16 h nu_t + 4 (nu + nu_t) shape.
    const double dy2 = block_.y.width[own] * block_.y.width[own];
    const double shape = 1 + dy2 * across_;
    const Real room = greatest_decay_ * dy2 / 8 - viscosity_ * shape / 2, taken = shape / 4;
    // What both gain with the area of a curved cell, whose width along z stays.
    const double flatness = dy2 * block_.per_dz * block_.per_dz;
    const Real more_room = greatest_decay_ * dy2 / 8 - viscosity_ * flatness / 2,
               more_taken = flatness / 4;
    const auto received = [&](int component) {
      const Field<Real>& planes = (j < 0 ? below_ : above_).received;
      return j == own || planes.ny() == 0 ? zeros_.row(0, 0) : planes.row(component, k);
    };
    const Stencil<Real> nu_t = eddy_viscosity.around(own, k);
    return
        [u = nu_t.moved_to(velocity.u.row(own, k)), w = nu_t.moved_to(velocity.w.row(own, k)), nu_t,
         ratio = ratio(), room, taken, more_room, more_taken, h = scales.in_plane(own),
         above = scale * block_.y.per_spacing[own], below = scale * block_.y.per_spacing[own - 1],
         for_u = received(0), for_w = received(1)](auto i) {
          using Value = decltype(u(i));
          const auto bend = [&](const Stencil<Real>& f, Value beside) {
            const Value both = nu_t(i) + beside;
            const Value left =
                room - taken * both + (more_room - more_taken * both) * h.added_area(kCentre, i);
            const Value twice = load(ratio, i) * both, most = left > 0 ? left : 0;
            return (twice < most ? twice : most) *
                   (above * (f(i, 1) - f(i)) - below * (f(i) - f(i, -1)));
          };
          const WallParallel<Value> found{bend(u, nu_t.next(i)), bend(w, nu_t(i, 0, 1))};
          return WallParallel<Value>{load(for_u, i) + found.u, load(for_w, i) + found.w};
        };
  }

  /// Sends the bending of this rank's first and last plane, until the halo along y finishes.
  void start_exchange(const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity) {
    if (!active_) return;
    block_.geometry.with_scales([&](auto h) {
      trade(below_, 0, [&](int k) { return bending(velocity, eddy_viscosity, 0, k, h); });
      trade(above_, 1,
            [&](int k) { return bending(velocity, eddy_viscosity, block_.ny - 1, k, h); });
    });
  }

 private:
  /// A plane for u and one for w, each way.
  struct Neighbour {
    Neighbour(const Block<Real>& block, int other)
        : rank(other),
          sent(block.make_sheets(other == Communicator::kNobody ? 0 : 2)),
          received(sent) {}

    int rank;
    Field<Real> sent, received;
  };

  template <class Rows>
  void trade(Neighbour& other, int tag, Rows rows) {
    if (other.rank == Communicator::kNobody) return;
    vectorised([&, nx = std::ptrdiff_t{block_.nx}] {
      for (int k = 0; k < block_.nz; ++k) {
        const auto row = rows(k);
        Real *u = other.sent.row(0, k), *w = other.sent.row(1, k);
#pragma omp simd
        for (std::ptrdiff_t i = -1; i < nx; ++i) u[i] = row(i).u, w[i] = row(i).w;
      }
    });
    block_.ranks.along_y.start_swap(other.sent.plane(0), other.received.plane(0),
                                    2 * other.sent.plane_stride(), other.rank, tag);
  }

  const Block<Real>& block_;
  double across_;  ///< 1/dx^2 + 1/dz^2, at the inlet
  bool active_ = false;
  double greatest_decay_ = std::numeric_limits<double>::infinity(), viscosity_ = 0;
  Field<Real> ratio_;
  Neighbour below_, above_;
  Field<Real> zeros_;
};

}  // namespace wmles
