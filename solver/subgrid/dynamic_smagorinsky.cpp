#include "solver/subgrid/dynamic_smagorinsky.hpp"

#include <cmath>

namespace wmles {
namespace {

// The rows that are filtered: the velocity, then the six parts of each symmetric tensor.
enum Quantity { kVelocity = 0, kProduct = 3, kStrain = 9, kScaledStrain = 15, kQuantities = 21 };
constexpr int kRawPlane = 3;
constexpr double kSampleWeight = 0.25;
/// (test width / grid width)^2, when the width doubles in two of the three directions: 4^(2/3).
constexpr double kWidthRatioSquared = 2.5198420997897464;

template <class Real>
void store(const Symmetric<Real>& a, Real* first, std::ptrdiff_t stride) {
  first[0] = a.xx, first[stride] = a.yy, first[2 * stride] = a.zz;
  first[3 * stride] = a.xy, first[4 * stride] = a.xz, first[5 * stride] = a.yz;
}

template <class Real>
void store_quantities(const auto& row, int i, Real* raw, std::ptrdiff_t stride) {
  const Vector<Real> u = row.velocity(i);
  const Symmetric<Real> strain = strain_rate(row.gradient(i));
  raw[i] = u.x, raw[stride + i] = u.y, raw[2 * stride + i] = u.z;
  store(outer_square(u), raw + kProduct * stride + i, stride);
  store(strain, raw + kStrain * stride + i, stride);
  store(strain.magnitude() * strain, raw + kScaledStrain * stride + i, stride);
}

template <class Real>
void store_contractions(const Stencil<Real>& filtered, int i, Real* lm, Real* mm) {
  const auto f = [&](int quantity) { return filtered(i, 0, quantity); };
  const auto tensor = [&](int n) {
    return Symmetric<Real>{f(n), f(n + 1), f(n + 2), f(n + 3), f(n + 4), f(n + 5)};
  };
  const Symmetric<Real> strain = tensor(kStrain);
  const Symmetric<Real> l = tensor(kProduct) - outer_square(Vector<Real>{f(0), f(1), f(2)});
  const Symmetric<Real> m =
      Real{2} * (tensor(kScaledStrain) - Real(kWidthRatioSquared) * strain.magnitude() * strain);
  lm[i] = contract(l, m);
  mm[i] = contract(m, m);
}

}  // namespace

template <class Real>
DynamicSmagorinsky<Real>::DynamicSmagorinsky(const Block<Real>& block, const Settings& /*settings*/)
    : block_(block),
      sweep_(block),
      averager_(block),
      rows_(block.nx, kRawPlane + 1, kQuantities),
      contractions_(block.nx, 2, block.nz),
      sample_lm_(block.make_profiles()),
      sample_mm_(sample_lm_),
      mean_lm_(sample_lm_),
      mean_mm_(sample_lm_),
      squared_length_(block.nx, block.ny, 1) {}

template <class Real>
void DynamicSmagorinsky<Real>::update_stress(const Velocity<Real>& velocity,
                                             SubgridStress<Real>& stress) {
  sweep_.evaluate(
      velocity, stress.eddy_viscosity,
      [length = squared_length_.around(0, 0)](const auto& row, int j, std::ptrdiff_t i) {
        const Symmetric<Real> strain = strain_rate(row.gradient(i));
        return Terms<Real>{length(i, j), 2 * contract(strain, strain)};
      },
      [](Real squared_length, Real squared_strain, std::ptrdiff_t /*i*/) {
        return squared_length * std::sqrt(squared_strain);
      });
}

template <class Real>
void DynamicSmagorinsky<Real>::update_coefficient(const Velocity<Real>& velocity,
                                                  double /*elapsed*/) {
  const During during(Phase::kSubgrid);
  sample_lm_.clear();
  sample_mm_.clear();
  for (int j = 0; j < block_.ny; ++j) {
    for (int k = -1; k <= block_.nz; ++k) {
      vectorised([&] {
        filter_row_along_x(velocity, j, k);
        if (k >= 1) contract_row(k - 1);
      });
    }
    const int height = block_.ranks.y.begin + j;
    averager_.add_plane(sample_lm_, height, [&](int k) { return contractions_.around(0, k); });
    averager_.add_plane(sample_mm_, height, [&](int k) { return contractions_.around(1, k); });
  }
  block_.stations.sum_shares(sample_lm_.values());
  block_.stations.sum_shares(sample_mm_.values());
  mean_lm_.blend(sample_lm_, kSampleWeight);
  mean_mm_.blend(sample_mm_, kSampleWeight);
  spread_coefficient();
}

template <class Real>
void DynamicSmagorinsky<Real>::filter_row_along_x(const Velocity<Real>& velocity, int j, int k) {
  const int nx = block_.nx;

  Real* first_raw = rows_.row(kRawPlane, 0);
  const std::ptrdiff_t stride = rows_.row_stride();
  block_.geometry.with_scales([&]<class H>(H scales) {
    const GradientRow<Real, H> row(block_, velocity, j, (k + block_.nz) % block_.nz, scales);
#pragma omp simd
    for (int i = -1; i <= nx; ++i) store_quantities(row, i, first_raw, stride);
  });
  for (int quantity = 0; quantity < kQuantities; ++quantity) {
    const Real* raw = rows_.row(kRawPlane, quantity);
    Real* filtered = rows_.row((k + 3) % 3, quantity);
#pragma omp simd
    for (int i = 0; i < nx; ++i) filtered[i] = (raw[i - 1] + 2 * raw[i] + raw[i + 1]) / 4;
  }
}

template <class Real>
void DynamicSmagorinsky<Real>::contract_row(int k) {
  const Real *behind = rows_.plane((k + 2) % 3), *here = rows_.plane(k % 3);
  const Real* ahead = rows_.plane((k + 1) % 3);
  Real* result = rows_.plane(kRawPlane);
  const std::ptrdiff_t count = rows_.plane_stride();
#pragma omp simd
  for (std::ptrdiff_t n = 0; n < count; ++n) result[n] = (behind[n] + 2 * here[n] + ahead[n]) / 4;

  const Stencil<Real> filtered = rows_.around(kRawPlane, 0);
  Real *lm = contractions_.row(0, k), *mm = contractions_.row(1, k);
  const int nx = block_.nx;
#pragma omp simd
  for (int i = 0; i < nx; ++i) store_contractions(filtered, i, lm, mm);
}

template <class Real>
void DynamicSmagorinsky<Real>::spread_coefficient() {
  for (int j = 0; j < block_.ny; ++j) {
    const int height = block_.ranks.y.begin + j;
    for (int i = 0; i < block_.nx; ++i) {
      const int station = block_.stations.of_cell(block_.ranks.x.begin + i);
      const double lm = mean_lm_(station, height), mm = mean_mm_(station, height);
      // In a flow at rest or in uniform motion the ratio is one of rounding errors. No turbulence
      // gives a length near that of the cell, so that is a safe cap.
      const Real h = block_.geometry.scale(kCentre, i, j);
      const double cell = std::max({h * block_.x.width[i], h * block_.y.width[j], block_.dz});
      squared_length_.row(j, 0)[i] = lm > 0 && mm > 0 ? std::min(lm / mm, cell * cell / 4) : 0;
    }
  }
}

template <class Real>
void DynamicSmagorinsky<Real>::exchange_state(Archive& archive) {
  block_.stations.exchange(archive, "subgrid/mean_lm", mean_lm_.values());
  block_.stations.exchange(archive, "subgrid/mean_mm", mean_mm_.values());
  spread_coefficient();
}

template class DynamicSmagorinsky<float>;
template class DynamicSmagorinsky<double>;

}  // namespace wmles
