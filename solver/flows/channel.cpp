#include <numbers>

#include "solver/flows/boundaries/wall_ghosts.hpp"
#include "solver/flows/flow.hpp"
#include "solver/flows/inflow/law_of_the_wall.hpp"
#include "solver/flows/initial/eddy_noise.hpp"
#include "solver/flows/initial/sample_velocity.hpp"
#include "solver/mesh/halo.hpp"

namespace wmles {
namespace {

/// Periodic in x and z, between two walls.
template <class Real>
class Channel final : public Flow<Real> {
 public:
  Channel(const Block<Real>& block, const Settings& settings)
      : block_(block), settings_(settings), scales_(settings.scales), halo_(block.ranks) {}

  void initialise(Velocity<Real>& velocity) override {
    if (settings_.initial.field == InitialField::kRest) return;
    if (settings_.initial.field == InitialField::kTaylorGreen) return start_vortex(velocity);
    const bool turbulent = settings_.initial.field == InitialField::kTurbulent;
    const EddyNoise noise(settings_.initial.seed, scales_.thickness, block_.grid.x.length(),
                          block_.grid.z.length());
    sample_velocity(block_, velocity, [&](int component, double x, double y, double z) {
      const double eta = 1 - std::abs(y / scales_.thickness - 1);
      if (!turbulent) return component == 0 ? 1.5 * scales_.velocity * eta * (2 - eta) : 0;
      const double u_tau = scales_.friction_velocity;
      const double y_plus = eta * scales_.thickness * u_tau / settings_.flow.viscosity;
      const double intensity = 2 * u_tau * std::min(10 * eta, 1.0) * (1 - eta / 2);
      return (component == 0 ? u_tau * law_of_the_wall(y_plus) : 0) +
             intensity * noise(component, x, y, z);
    });
    if (holds_flow_rate()) set_bulk_velocity(velocity.u);
  }

  // The force balances the wall stress of each stage, so the flow rate cannot change. A term that
  // is constant over the step takes out what rounding or a changed case has left.
  double begin_stage(const Velocity<Real>& velocity, WallStress<Real>& wall, const Stage& stage,
                     double dt) override {
    if (!holds_flow_rate()) return std::abs(settings_.flow.pressure_gradient);
    if (stage.first()) {
      const int sections = block_.ranks.x.begin == 0 ? 1 : 0;  // all carry the same flow rate
      restoring_force_ = (scales_.velocity - sum_of_bulk_velocities(velocity.u, sections)) / dt;
    }
    const Profiles& stress = wall.average();
    return (stress(0, kLower) + stress(0, kUpper)) / block_.grid.y.length() + restoring_force_;
  }

  void set_boundary_fluxes(Velocity<Real>& velocity) override {
    if (!block_.ranks.at_top()) return;
    std::fill_n(velocity.v.plane(block_.ny - 1), velocity.v.plane_stride(), Real{0});
  }

  void fill_ghosts(Velocity<Real>& velocity) override {
    halo_.fill_planes({&velocity.u, &velocity.v, &velocity.w}, {0, block_.ny});
    fill_ghosts_along_y(velocity);
  }

  void fill_ghosts_along_y(Velocity<Real>& velocity) override {
    halo_.fill_y({&velocity.u, &velocity.v, &velocity.w});
    fill_wall_ghosts(block_, settings_.wall, velocity);
  }

 private:
  bool holds_flow_rate() const { return settings_.flow.bulk_velocity > 0; }

  /// One period along x and half a period along y, which free-slip walls allow.
  void start_vortex(Velocity<Real>& velocity) const {
    const double k_x = 2 * std::numbers::pi / block_.grid.x.length();
    const double k_y = std::numbers::pi / block_.grid.y.length();
    sample_velocity(block_, velocity, [&](int component, double x, double y, double /*z*/) {
      if (component == 2) return 0.0;
      return scales_.velocity * (component == 0
                                     ? std::sin(k_x * x) * std::cos(k_y * y)
                                     : -k_x / k_y * std::cos(k_x * x) * std::sin(k_y * y));
    });
  }

  /// Over all ranks, each of which gives its first `sections` cross-sections.
  double sum_of_bulk_velocities(const Field<Real>& u, int sections) const {
    double flux = 0;
    for (int j = 0; j < block_.ny; ++j) {
      const double dy = block_.grid.y.width(block_.ranks.y.begin + j);
      for (int k = 0; k < block_.nz; ++k) {
        for (int i = 0; i < sections; ++i) flux += dy * u.row(j, k)[i];
      }
    }
    return block_.ranks.world.sum(flux) / (block_.grid.y.length() * block_.nz);
  }

  void set_bulk_velocity(Field<Real>& u) const {
    const double bulk = sum_of_bulk_velocities(u, block_.nx) / block_.grid.x.cells();
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        for (int i = 0; i < block_.nx; ++i) u.row(j, k)[i] += scales_.velocity - bulk;
      }
    }
  }

  const Block<Real>& block_;
  const Settings& settings_;
  const Scales& scales_;
  Halo<Real> halo_;
  double restoring_force_ = 0;
};

}  // namespace

template <class Real>
std::unique_ptr<Flow<Real>> make_channel(const Block<Real>& block, const Settings& settings) {
  return std::make_unique<Channel<Real>>(block, settings);
}

template std::unique_ptr<Flow<float>> make_channel(const Block<float>&, const Settings&);
template std::unique_ptr<Flow<double>> make_channel(const Block<double>&, const Settings&);

}  // namespace wmles
