#pragma once

#include "solver/core/runge_kutta.hpp"
#include "solver/mesh/profiles.hpp"
#include "solver/mesh/row_loop.hpp"
#include "solver/transport/fluxes.hpp"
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

  /// Free for other use between steps.
  Field<Real>& spare_field() { return tendency_.u; }

 private:
  /// A row for each component.
  struct Rows {
    Real *u, *v, *w;

    Rows(Field<Real>& field, int j) : u(field.row(j, 0)), v(field.row(j, 1)), w(field.row(j, 2)) {}
    void store(std::ptrdiff_t i, typename Fluxes<Real>::Components values) const {
      u[i] = values.u, v[i] = values.v, w[i] = values.w;
    }
  };
  /// The size of one component's control volumes along x, and the force on them.
  struct Volumes {
    const Real* per_dx;
    Real force;
  };

  /// A stage, in the precision and the scale of the fluxes.
  struct Weights {
    Real current, previous;
    bool first, last;
  };

  Ahead<Real, 7> needed_next(const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity,
                             RowIndex here, Range tile) const;
  /// Keeps the fluxes along one direction, for a row that is not itself advanced.
  template <auto kDirection>
  void keep_fluxes(const FluxRow<Real>& row, Rows kept) const;
  void balance_fluxes(const FluxRow<Real>& row, int j, Rows along_y, Rows along_z,
                      const Ahead<Real, 7>& ahead);
  void impose_lower_wall(const WallStress<Real>& wall, int k, Rows below) const;
  void impose_upper_wall(const WallStress<Real>& wall, int k, Rows top);
  void damp_near_outlet(const Real* values, Real* flux) const;
  void advance(Real* values, Real* tendency, int component, Volumes volumes, Weights weights);

  const Block<Real>& block_;
  Real nu_;
  Velocity<Real> tendency_;  ///< of the stage before
  Field<Real> flux_x_;       ///< of the present row
  Field<Real> flux_y_;       ///< of the plane below, for each row of a tile
  Field<Real> flux_z_;       ///< of the row behind, for each plane
  Field<Real> outflow_;      ///< of the present row, the net flux along y and z over the volume
  Line<Real> damping_;       ///< a diffusivity along x, over the length of the cell
  int damping_start_ = -1;
  Field<Real> carrier_;  ///< see FluxRow
};

}  // namespace wmles
