#include "wallmodel/surface/thermal_law.hpp"

#include <array>

#include "wallmodel/surface/roughness.hpp"

namespace wmles::wall {
namespace {

/// The turbulent Prandtl number of Kays (1994) is 0.85 + 0.7 / Pe_t away from a wall, and 1.07 at
/// it.
constexpr double kInLogLayer = 0.85, kOfPeclet = 0.7, kAtWall = 1.07;

/// k_s+ at the two ends of Nikuradse's transitional range.
constexpr double kSmooth = 5, kFullyRough = 70;

/// T+ at the height k_s of a fully rough wall, after Dipprey & Sabersky (1963).
double temperature_at_grains(double grain_plus, double prandtl) {
  return 5.19 * std::pow(grain_plus, 0.2) * std::pow(prandtl, 0.44);
}

const EquilibriumLaw* equilibrium_of(const Law& law, std::optional<EquilibriumLaw>& cabot) {
  if (const auto* own = dynamic_cast<const EquilibriumLaw*>(&law.plain())) return own;
  return &cabot.emplace(eddy_viscosity_profile(kCabotLength, DampingLaw(kCabotDampingLength)));
}

}  // namespace

ThermalLaw::ThermalLaw(const Law& law, double prandtl)
    : prandtl_(prandtl),
      least_roughness_(law.inputs().lowest_height),
      law_(equilibrium_of(law, cabot_)),
      profile_(tabulate()) {}

WallInputs ThermalLaw::inputs() const {
  WallInputs inputs = law_->inputs();
  inputs.lowest_height = least_roughness_;
  inputs.surface = true;
  return inputs;
}

double ThermalLaw::diffusivity(double eddy_viscosity) const {
  const double turbulent =
      kInLogLayer + kOfPeclet / (prandtl_ * eddy_viscosity + kOfPeclet / (kAtWall - kInLogLayer));
  return 1 / prandtl_ + eddy_viscosity / turbulent;
}

BilinearTable ThermalLaw::tabulate() const {
  constexpr double kLongestDamping = 400;  // of a layer that is all but laminar
  const EquilibriumProfile& profile = law_->profile();
  const double shortest = std::min(profile.damping.shortest(), kLongestDamping);
  const double longest = std::clamp(profile.damping.longest(), shortest, kLongestDamping);
  double reached = 0, temperature = 0;
  return {
      {0, 20, 0.04}, {std::log(shortest), std::log(longest), 0.05}, [&](double row, double column) {
        const double y = std::expm1(row), damping = std::exp(column);
        if (row == 0) return reached = temperature = 0, prandtl_;
        const auto slope = [&](double at) {
          return 1 / diffusivity(std::max(1 / profile.gradient(at, damping) - 1, 0.0));
        };
        const double middle = (y + reached) / 2, node = (y - reached) / std::sqrt(12.0);
        temperature += (y - reached) * (slope(middle - node) + slope(middle + node)) / 2;
        reached = y;
        return (1 + y) * temperature / y;
      }};
}

double ThermalLaw::resistance(double friction_velocity, double damping_length,
                              const WallConditions& face) const {
  const double laminar = face.height / face.viscosity, y_plus = friction_velocity * laminar;
  const double smooth =
      laminar * profile_(quick_log(1 + y_plus), quick_log(damping_length)) / (1 + y_plus);
  const double grain_plus = face.roughness * friction_velocity / face.viscosity;
  if (grain_plus <= kSmooth) return smooth;
  const double rough = temperature_at_grains(grain_plus, prandtl_) +
                       kInLogLayer / kUsualKappa * std::log(face.height / face.roughness);
  const double share = std::log(grain_plus / kSmooth) / std::log(kFullyRough / kSmooth);
  return smooth + std::min(share, 1.0) * (rough / friction_velocity - smooth);
}

double ThermalLaw::of_face(double speed, double plain_stress, double damping_length,
                           const WallConditions& face) const {
  const bool flows = plain_stress > 0 && matching_reynolds(speed, face) > kCreepingReynolds;
  double u_tau = std::sqrt(plain_stress);
  if (flows && face.roughness > 0)
    u_tau *= Roughness(kUsualKappa).gain(speed / u_tau, face.roughness / face.height);
  double whole = resistance(u_tau, damping_length, face);
  if (face.transpiration == 0) return 1 / whole;
  std::call_once(first_transpiration_, [&] {
    with_transpiration_.emplace([&](double eddy_viscosity) { return diffusivity(eddy_viscosity); });
  });
  if (flows && with_transpiration_) {
    whole *= (*with_transpiration_)(u_tau * face.height / face.viscosity,
                                    face.transpiration * speed / (u_tau * u_tau));
  }
  return bernoulli(face.transpiration * whole) / whole;
}

template <class Real>
void ThermalLaw::conductance(const WallBatch<Real>& faces, Real* result) const {
  const DampingLaw& damping = law_->profile().damping;
  std::array<Real, kBlockSize> stress, fixed, lengths;
  for (std::size_t first = 0; first < faces.count; first += kBlockSize) {
    const WallBatch<Real> block = slice(faces, first, std::min(kBlockSize, faces.count - first));
    law_->stress(block, stress.data());
    damping.sum_fixed_terms(block, fixed.data());
    damping.add_stress_terms(block, stress.data(), fixed.data(), lengths.data());
    for (std::size_t i = 0; i < block.count; ++i) {
      WallConditions face = conditions_of(block, i);
      face.roughness = std::max(face.roughness, least_roughness_);
      result[first + i] = of_face(std::abs(block.speed[i]), stress[i],
                                  at_least<double>(lengths[i], damping.floor()), face);
    }
  }
}

template void ThermalLaw::conductance(const WallBatch<float>&, float*) const;
template void ThermalLaw::conductance(const WallBatch<double>&, double*) const;

}  // namespace wmles::wall
