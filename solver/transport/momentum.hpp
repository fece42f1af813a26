#pragma once

#include "solver/core/runge_kutta.hpp"
#include "solver/mesh/profiles.hpp"
#include "solver/mesh/row_loop.hpp"
#include "solver/subgrid/stress.hpp"
#include "solver/transport/fluxes.hpp"
#include "solver/transport/mean_advection.hpp"
#include "solver/transport/streamwise_damping.hpp"
#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// A force for each unit of volume, the same everywhere.
using BodyForce = Planar;

/// Advection and stress in divergence form, with the interpolation that conserves kinetic energy on
/// stretched grids.
///
/// One sweep does a whole stage in place. The fluxes through the far faces of a row need only rows
/// that are not yet advanced, and those through its near faces are kept from earlier rows.
template <class Real>
class Momentum {
 public:
  /// `tendency` carries the rates of change from one stage to the next, and is free between steps.
  Momentum(const Block<Real>& block, const Settings& settings, StreamwiseDamping<Real> damping,
           Velocity<Real>& tendency);

  void set_mean_velocity(const Profiles& mean_u, const Profiles& mean_w) {
    mean_advection_.set_mean_velocity(mean_u, mean_w);
  }

  /// Advances every face, without the pressure. Faces on the boundary are left meaningless.
  void predict(Velocity<Real>& velocity, const SubgridStress<Real>& subgrid,
               const WallStress<Real>& wall, BodyForce force, const Stage& stage, double dt);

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
  void add_outflow(const Velocity<Real>& more, int j, int k);
  void add_tensor(const StressTensor<Real>& tensor, int j, int k);
  template <class Bending>
  void keep_bending(Bending row, Rows kept) const;
  template <class Bending>
  void add_hyperviscous_flux(Bending above, int j, Rows kept, Rows along_y);
  void advance(Real* values, Real* tendency, int component, int j, Volumes volumes,
               Weights weights);

  const Block<Real>& block_;
  Real nu_;
  MeanAdvection<Real> mean_advection_;
  StreamwiseDamping<Real> damping_;
  Velocity<Real>& tendency_;
  Field<Real> flux_x_;   ///< of the present row
  Field<Real> flux_y_;   ///< of the plane below, for each row of a tile
  Field<Real> flux_z_;   ///< of the row behind, for each plane
  Field<Real> outflow_;  ///< of the present row, the net flux along y and z over the volume
  Field<Real> bending_;  ///< of the present plane, for each row of a tile; see Hyperviscosity
};

}  // namespace wmles
