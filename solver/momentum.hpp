#pragma once

#include "solver/mesh/profiles.hpp"
#include "solver/runge_kutta.hpp"
#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// Advection and stress in divergence form, with the interpolation that conserves kinetic energy on
/// stretched grids.
///
/// One sweep does a whole stage in place. The fluxes through the far faces of a row need only rows
/// that are not yet advanced, and those through its near faces are kept from earlier rows.
template <class Real>
class Momentum {
 public:
  Momentum(const Block<Real>& block, const Settings& settings);

  /// Advection by this mean flow along x is raised to fourth order. It is by far the fastest
  /// motion, and second order would let small eddies lag behind the large ones that carry them.
  void set_mean_velocity(const Profiles& mean_u);

  /// Advances every face, without the pressure. Faces on the boundary are left meaningless.
  void predict(Velocity<Real>& velocity, const Field<Real>& eddy_viscosity,
               const WallStress<Real>& wall, double body_force, const Stage& stage, double dt);

  /// Free for other use between steps. It must be left finite.
  Field<Real>& spare_field() { return tendency_.u; }

 private:
  /// The fluxes of one component through the faces of a row of its control volumes.
  struct Fluxes {
    Real* x;
    Real* y;
    Real* z;
    const Real* y_near;
    const Real* z_near;
  };
  struct Row {
    int j;
    int k;
    Stencil<Real> u, v, w, nu_t;
    Fluxes of_u, of_v, of_w;
  };
  /// The size of one component's control volumes, and the force on them.
  struct Volumes {
    const Real* per_dx;
    Real per_dy;
    Real force;
  };

  Fluxes fluxes(int component, int j, int k);
  void normal_fluxes(const Row& row) const;
  void xy_fluxes(const Row& row) const;
  void xz_fluxes(const Row& row) const;
  void yz_fluxes(const Row& row) const;
  void damp_near_outlet(const Real* values, Real* flux) const;
  void impose_wall_flux(const Row& row, const WallStress<Real>& wall, Side side) const;
  void advance(Real* values, Real* tendency, const Fluxes& flux, const Volumes& volumes,
               const Stage& stage, double dt) const;

  const Block<Real>& block_;
  Real nu_;
  Velocity<Real> tendency_;  ///< of the stage before
  Field<Real> flux_rows_;    ///< a plane for each component
  Line<Real> damping_;       ///< a diffusivity along x, over the length of the cell
  int damping_start_ = -1;
  Field<Real>
      carrier_;  ///< a twelfth of the mean: row 0 at the height of u and w, and row 1 at that of v
};

}  // namespace wmles
