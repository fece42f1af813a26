#pragma once

#include <mutex>
#include <optional>

#include "wallmodel/families/equilibrium_law.hpp"
#include "wallmodel/surface/transpiration.hpp"

namespace wmles::wall {

/// (nu / Pr + nu_t / Pr_t) dT/dy = V (T - T_w) - q_w, with the eddy viscosity of a wall law.
class ThermalLaw {
 public:
  /// `law` must outlive it. If that has no eddy viscosity of a constant stress, Cabot's serves.
  ThermalLaw(const Law& law, double prandtl);

  WallInputs inputs() const;
  template <class Real>
  void conductance(const WallBatch<Real>& faces, Real* result) const;

 private:
  double diffusivity(double eddy_viscosity) const;
  BilinearTable tabulate() const;
  /// The integral of dy over the diffusivity, above a solid wall with this friction velocity.
  double resistance(double friction_velocity, double damping_length,
                    const WallConditions& face) const;
  double of_face(double speed, double plain_stress, double damping_length,
                 const WallConditions& face) const;

  double prandtl_, least_roughness_;
  std::optional<EquilibriumLaw> cabot_;
  const EquilibriumLaw* law_;
  /// (1 + y+) T+ / y+, which is smooth in ln(1 + y+) and ln A+.
  BilinearTable profile_;
  mutable std::once_flag first_transpiration_;
  mutable std::optional<ResistanceRatio> with_transpiration_;
};

}  // namespace wmles::wall
