#pragma once

#include <array>
#include <optional>

#include "solver/mesh/profiles.hpp"

namespace wmles {

/// A central difference, du/dx = sum over n of a[n] (u(n + 1) - u(-n - 1)) / dx.
struct CentralDifference {
  static constexpr int kLongestReach = 5;
  static CentralDifference of(Advection advection);

  int reach;
  std::array<double, kLongestReach> a;
  /// What |u| / dx is multiplied by in the Courant number.
  double courant_weight;
};

/// Gives advection by the mean flow a wider stencil. That is by far the fastest motion, and
/// at second order small eddies lag behind the large ones that carry them, which chokes the
/// cascade between them. The correction is skew-symmetric where the mean is uniform along x.
template <class Real>
class MeanAdvection {
 public:
  MeanAdvection(const Block<Real>& block, const Settings& settings);

  void set_mean_velocity(const Profiles& mean_u, const Profiles& mean_w);

  /// The correction along z, as an outflow times kFluxScale, or null if no mean flow runs that way.
  /// Its stencil reaches rows that a stage has already advanced, so it is found beforehand.
  const Velocity<Real>* spanwise_outflow(const Velocity<Real>& velocity);

  /// Adds to the flux, times kFluxScale, of one component in a row of plane j.
  void add_flux(const Real* values, int component, int j, Real* flux) const {
    const Real* carrier = carrier_.row(j, component == 1 ? 1 : 0);
    if (reach_ == 2) add_flux<2>(values, carrier, flux);
    if (reach_ == 5) add_flux<5>(values, carrier, flux);
  }

 private:
  template <int kReach>
  void add_flux(const Real* values, const Real* carrier, Real* flux) const {
    const auto flux_at = [=, weights = weights_](std::ptrdiff_t i) {
      Real sum = weights[0] * (values[i] + values[i + 1]);
#pragma GCC unroll 4
      for (int n = 1; n < kReach; ++n) sum += weights[n] * (values[i - n] + values[i + 1 + n]);
      return carrier[i] * sum;
    };
    const std::ptrdiff_t nx = block_.nx;
    flux[-1] += flux_at(-1);
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < nx; ++i) flux[i] += flux_at(i);
  }

  void find_spanwise_outflow(const Field<Real>& field, int row, Field<Real>& outflow) const;

  const Block<Real>& block_;
  int reach_;
  /// Of the pairs of values about a face, less the plain mean that the flux already holds.
  std::array<Real, CentralDifference::kLongestReach> weights_{};
  /// For each plane: U at the height of u and w, U at that of v, and the same two rows of W.
  Field<Real> carrier_;
  std::optional<Velocity<Real>> spanwise_outflow_;
};

}  // namespace wmles
