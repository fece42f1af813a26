#pragma once

#include "solver/flows/boundaries/boundaries.hpp"
#include "solver/flows/boundaries/inlet.hpp"
#include "solver/flows/boundaries/outlet.hpp"
#include "solver/flows/boundaries/top.hpp"

namespace wmles {

/// A wall, an inlet, an outlet, and a top through which fluid passes without vorticity.
template <class Real>
class OpenBox final : public Boundaries<Real> {
 public:
  OpenBox(const Block<Real>& block, const Settings& settings, const InflowProfile& inflow)
      : Boundaries<Real>(block, settings),
        inlet_(block, settings, inflow),
        top_(make_top({settings.top, block.grid, block.stations, inflow, inlet_.flux(),
                       growth_by_wall(settings, inflow), settings.wall.curved})),
        outlet_(block) {}

  void adopt(const Velocity<Real>& velocity) override { outlet_.start(velocity); }

  void advance(const Velocity<Real>& velocity, double elapsed) override {
    outlet_.advance(velocity, top_->outlet_flux(), elapsed);
  }

  void set_fluxes(Velocity<Real>& velocity) override {
    set_transpiration(velocity.v);
    inlet_.renew(velocity);
    outlet_.apply(velocity, top_->outlet_flux());
    fill_ends(velocity);
  }

  void close_tendency(Velocity<Real>& rate) override {
    const Decomposition& ranks = block_.ranks;
    Boundaries<Real>::close_tendency(rate);
    ranks.along_y.shift(rate.v.plane(block_.ny - 1), ranks.above(), rate.v.plane(-1), ranks.below(),
                        rate.v.plane_stride());
    if (ranks.at_inlet()) open_end(rate, 0, -1);
    if (ranks.at_outlet()) open_end(rate, block_.nx - 1, 1);
  }

  void follow(const Velocity<Real>& velocity, const RunningMean<Real>& mean,
              double elapsed) override {
    inlet_.follow(velocity, mean, elapsed);
    top_->follow(mean.stations());
  }

  const LayerGuess* guess() const override { return &top_->guess(); }

  void exchange_state(Archive& archive) override {
    Boundaries<Real>::exchange_state(archive);
    inlet_.exchange_state(archive);
    outlet_.exchange_state(archive);
    top_->exchange_state(archive);
  }

 private:
  using Boundaries<Real>::block_;

  /// Lets a rate of change pass through the outer face of column i as mass conservation asks, so
  /// that an end makes no pressure of its own. But the flux through it does not change.
  void open_end(Velocity<Real>& rate, int i, int outward) const {
    const int outer = outward > 0 ? i : i - 1, inner = outer - outward, nz = block_.nz;
    const Real length = outward * block_.x.width[i];
    double flux = 0;
    for (int j = 0; j < block_.ny; ++j) {
      const auto h = [&](Place place, int cell, int dj = 0) {
        return block_.geometry.scale(place, cell, j + dj);
      };
      const Real above = h(kFaceOfV, i), below = h(kFaceOfV, i, -1),
                 area = h(kCentre, i) * h(kCentre, i);
      for (int k = 0; k < nz; ++k) {
        const Real across =
            (above * rate.v.row(j, k)[i] - below * rate.v.row(j - 1, k)[i]) *
                block_.y.per_width[j] +
            area * (rate.w.row(j, k)[i] - rate.w.row(j, (k + nz - 1) % nz)[i]) * block_.per_dz;
        Real* u = rate.u.row(j, k);
        u[outer] = (h(kFaceOfU, inner) * u[inner] - length * across) / h(kFaceOfU, outer);
        flux += u[outer] * h(kFaceOfU, outer) * block_.y.width[j];
      }
    }
    const Real mean = block_.ranks.along_y.sum(flux) / (nz * block_.grid.y.length());
    for (int j = 0; j < block_.ny; ++j) {
      const Real share = mean / block_.geometry.scale(kFaceOfU, outer, j);
      for (int k = 0; k < nz; ++k) rate.u.row(j, k)[outer] -= share;
    }
  }

  void pass_on(const std::vector<double>& transpiration) override {
    top_->take_from_wall(transpiration);
  }

  void set_transpiration(Field<Real>& v) const {
    this->open_walls(v);
    if (!block_.ranks.at_top()) return;
    Real* first = v.row(block_.ny - 1, 0);
    for (int i = 0; i < block_.nx; ++i) first[i] = top_->velocity(block_.ranks.x.begin + i);
    for (int k = 1; k < block_.nz; ++k) std::copy_n(first, block_.nx, v.row(block_.ny - 1, k));
  }

  void restore_fluxes(Velocity<Real>& velocity) override {
    set_transpiration(velocity.v);
    outlet_.restore(velocity.u);
  }

  void fill_ends(Velocity<Real>& velocity) override {
    inlet_.fill_ghosts(velocity);
    outlet_.fill_ghosts(velocity);
  }

  /// du/dy = dv/dx, and dw/dy = dv/dz = 0.
  void fill_top(Velocity<Real>& velocity) const override {
    const Ghosts ghosts = block_.ghosts;
    const Axis& x = block_.grid.x;
    const int top = block_.ny - 1;
    const auto repeat = [](Field<Real>& field, int j) {
      std::copy_n(field.plane(j - 1), field.plane_stride(), field.plane(j));
    };
    for (int j = top + 1; j <= top + ghosts.y; ++j) {
      repeat(velocity.u, j);
      repeat(velocity.w, j);
      if (j < top + ghosts.y) repeat(velocity.v, j);
      for (int i = -ghosts.x; i < block_.nx + ghosts.x; ++i) {
        const int cell = block_.ranks.x.begin + i;
        const double dv_dx = (top_->velocity(cell + 1) - top_->velocity(cell)) / x.spacing(cell);
        const Real rise = dv_dx * block_.y.width[top];
        for (int k = -ghosts.z; k < block_.nz + ghosts.z; ++k) velocity.u.row(j, k)[i] += rise;
      }
    }
  }

  Inlet<Real> inlet_;
  std::unique_ptr<Top> top_;
  Outlet<Real> outlet_;
};

}  // namespace wmles
