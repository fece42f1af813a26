#include "solver/flows/boundaries/inlet.hpp"
#include "solver/flows/boundaries/outlet.hpp"
#include "solver/flows/boundaries/top.hpp"
#include "solver/flows/boundaries/wall_ghosts.hpp"
#include "solver/flows/flow.hpp"
#include "solver/flows/initial/eddy_noise.hpp"
#include "solver/flows/initial/sample_velocity.hpp"
#include "solver/mesh/halo.hpp"

namespace wmles {
namespace {

/// A wall, an inlet, an outlet, and a top through which fluid passes without vorticity.
template <class Real>
class BoundaryLayer final : public Flow<Real> {
 public:
  BoundaryLayer(const Block<Real>& block, const Settings& settings)
      : block_(block),
        settings_(settings),
        profile_(make_inflow_profile(settings)),
        inlet_(block, settings, profile_),
        top_(make_top({settings.top, block.grid, profile_, inlet_.flux()})),
        outlet_(block),
        halo_(block.ranks) {}

  void initialise(Velocity<Real>& velocity) override {
    const Grid& grid = block_.grid;
    const double delta = profile_.thickness();
    const bool turbulent = settings_.inflow.state == InflowState::kTurbulent;
    const EddyNoise noise(settings_.initial.seed, delta, grid.x.length(), grid.z.length());
    sample_velocity(block_, velocity, [&](int component, double x, double y, double z) {
      const int face = grid.x.centre_before(x) + 1;
      const double height = y / top_->guess().growth(face), eta = height / delta;
      const double mean = component == 0 ? profile_.velocity(height) : 0;
      const double intensity = turbulent && eta < 1.1 ? std::min(10 * eta, 1.0) * (1.1 - eta) : 0;
      const double eddy = intensity > 0 ? 2.5 * intensity * noise(component, x, y, z) : 0;
      return (mean + profile_.friction_velocity * eddy) * top_->guess().edge_velocity(face) /
             profile_.u.back();
    });
  }

  void adopt(const Velocity<Real>& velocity) override { outlet_.start(velocity); }

  double begin_stage(const Velocity<Real>& velocity, WallStress<Real>& /*wall*/, const Stage& stage,
                     double dt) override {
    outlet_.advance(velocity, top_->outlet_flux(), stage.share() * dt);
    return 0;
  }

  void set_boundary_fluxes(Velocity<Real>& velocity) override {
    if (block_.ranks.at_top()) {
      for (int i = 0; i < block_.nx; ++i) velocity.v.row(block_.ny - 1, 0)[i] = top_velocity(i);
      for (int k = 1; k < block_.nz; ++k) {
        std::copy_n(velocity.v.row(block_.ny - 1, 0), block_.nx, velocity.v.row(block_.ny - 1, k));
      }
    }
    inlet_.renew(velocity);
    outlet_.apply(velocity, top_->outlet_flux());
    inlet_.fill_ghosts(velocity);
    outlet_.fill_ghosts(velocity);
  }

  void fill_ghosts(Velocity<Real>& velocity) override {
    inlet_.fill_ghosts(velocity);
    outlet_.fill_ghosts(velocity);
    halo_.fill_planes({&velocity.u, &velocity.v, &velocity.w}, {0, block_.ny});
    fill_ghosts_along_y(velocity);
  }

  void fill_ghosts_along_y(Velocity<Real>& velocity) override {
    halo_.fill_y({&velocity.u, &velocity.v, &velocity.w});
    fill_wall_ghosts(block_, settings_.wall, velocity);
    if (block_.ranks.at_top()) fill_top_ghosts(velocity);
  }

  void follow(const Velocity<Real>& velocity, const RunningMean<Real>& mean,
              double elapsed) override {
    inlet_.follow(velocity, mean, elapsed);
    top_->follow(mean.u(), mean.stations());
  }

  void exchange_state(Archive& archive) override {
    inlet_.exchange_state(archive);
    outlet_.exchange_state(archive);
    top_->exchange_state(archive);
  }

 private:
  Real top_velocity(int i) const { return top_->velocity(block_.ranks.x.begin + i); }

  /// du/dy = dv/dx, and dw/dy = dv/dz = 0.
  void fill_top_ghosts(Velocity<Real>& velocity) const {
    const int top = block_.ny - 1;
    for (Field<Real>* field : {&velocity.u, &velocity.w}) {
      std::copy_n(field->plane(top), field->plane_stride(), field->plane(top + 1));
    }
    const Grid& grid = block_.grid;
    for (int i = -kGhostsX; i < block_.nx + kGhostsX; ++i) {
      const int cell = block_.ranks.x.begin + i;
      const double dv_dx = (top_->velocity(cell + 1) - top_->velocity(cell)) / grid.x.spacing(cell);
      const Real rise = dv_dx * block_.y.width[top];
      for (int k = -1; k <= block_.nz; ++k) velocity.u.row(top + 1, k)[i] += rise;
    }
  }

  const Block<Real>& block_;
  const Settings& settings_;
  InflowProfile profile_;
  Inlet<Real> inlet_;
  std::unique_ptr<Top> top_;
  Outlet<Real> outlet_;
  Halo<Real> halo_;
};

}  // namespace

template <class Real>
std::unique_ptr<Flow<Real>> make_boundary_layer(const Block<Real>& block,
                                                const Settings& settings) {
  return std::make_unique<BoundaryLayer<Real>>(block, settings);
}

template std::unique_ptr<Flow<float>> make_boundary_layer(const Block<float>&, const Settings&);
template std::unique_ptr<Flow<double>> make_boundary_layer(const Block<double>&, const Settings&);

}  // namespace wmles
