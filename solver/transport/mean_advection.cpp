#include "solver/transport/mean_advection.hpp"

#include <utility>

#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

CentralDifference CentralDifference::of(Advection advection) {
  if (advection == Advection::kFourthOrder) return {2, {2.0 / 3, -1.0 / 12}, 1.372};
  // The 11 points of Bogey & Bailly, J. Comput. Phys. 194 (2004).
  return {
      5, {0.872756993962, -0.286511173973, 0.090320001280, -0.020779405824, 0.002484594688}, 1.984};
}

Planar courant_weights(const Settings& settings) {
  return {CentralDifference::of(settings.numerics.advection).largest_wavenumber,
          settings.has_spanwise_flow() ? std::numbers::pi : 1};
}

template <class Real>
MeanAdvection<Real>::MeanAdvection(const Block<Real>& block, const Settings& settings)
    : block_(block),
      reach_(CentralDifference::of(settings.numerics.advection).reach),
      share_(block.ranks.x, 1,
             [&](int cell) {
               // The stencil does not fit next to an inlet or an outlet.
               const int room = std::min(cell, block.grid.x.cells() - 2 - cell) - (reach_ - 2);
               return kFluxScale * (block.ranks.periodic_x ? 1 : std::clamp(room / 4.0, 0.0, 1.0));
             }),
      mean_(block.nx, block.ny, 4),
      carrier_(block.nx, block.ny, 2) {
  if (settings.has_spanwise_flow()) {
    spanwise_outflow_.emplace(block.make_field());
    spanwise_correction_.emplace(block);
  }
  const auto a = CentralDifference::of(settings.numerics.advection).a;
  double tail = 0;
  for (int n = reach_ - 1; n > 0; --n) weights_[n] = static_cast<Real>(tail += a[n]);
  // So that a uniform flow has no added flux, to the last digit of the coefficients.
  for (int n = 1; n < reach_; ++n) weights_[0] -= weights_[n];
}

template <class Real>
void MeanAdvection<Real>::set_mean_velocity(const Profiles& own_u, const Profiles& mean_w) {
  const Decomposition& ranks = block_.ranks;
  block_.stations.widen(own_u, 1, wide_u_);
  for (int j = 0; j < block_.ny; ++j) {
    const int here = ranks.y.begin + j;
    const int above = std::min(here + 1, own_u.heights() - 1);
    for (int i = -1; i < block_.nx; ++i) {
      const int station = block_.stations.of_cell(ranks.x.begin + i);
      mean_.row(j, 0)[i] = wide_u_(station, here);
      mean_.row(j, 1)[i] = (wide_u_(station, here) + wide_u_(station, above)) / 2;
      if (i < 0) continue;
      mean_.row(j, 2)[i] = mean_w(station, here);
      mean_.row(j, 3)[i] = (mean_w(station, here) + mean_w(station, above)) / 2;
    }
  }
  set_carrier();
}

template <class Real>
void MeanAdvection<Real>::set_frame(Planar frame) {
  if (std::exchange(frame_, frame).x != frame.x) set_carrier();
}

template <class Real>
void MeanAdvection<Real>::set_carrier() {
  const auto frame = static_cast<Real>(frame_.x);
  for (int j = 0; j < block_.ny; ++j) {
    for (const int row : {0, 1}) {
      const Real *mean = mean_.row(j, row), *share = share_.data();
      Real* carrier = carrier_.row(j, row);
      block_.geometry.with_scales(
          [&, nx = block_.nx](auto h) {
            for (int i = -1; i < nx; ++i)
              carrier[i] = share[i] * (mean[i] - frame) * h.scale(row == 0 ? kCentre : kFaceOfV, i);
          },
          j);
    }
  }
}

template <class Real>
const Velocity<Real>* MeanAdvection<Real>::spanwise_outflow(const Velocity<Real>& velocity) {
  if (!spanwise_outflow_) return nullptr;
  find_spanwise_outflow(velocity.u, 2, spanwise_outflow_->u);
  find_spanwise_outflow(velocity.v, 3, spanwise_outflow_->v);
  find_spanwise_outflow(velocity.w, 2, spanwise_outflow_->w);
  return &*spanwise_outflow_;
}

template <class Real>
void MeanAdvection<Real>::find_spanwise_outflow(const Field<Real>& field, int row,
                                                Field<Real>& outflow) {
  const auto frame = static_cast<Real>(frame_.z);
  for (int j = 0; j < block_.ny; ++j) {
    const auto speed = [frame, mean = mean_.row(j, row)](int i) {
      return kFluxScale * (mean[i] - frame);
    };
    spanwise_correction_->apply(field, j, speed, outflow);
  }
}

template class MeanAdvection<float>;
template class MeanAdvection<double>;

}  // namespace wmles
