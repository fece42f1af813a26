#include "solver/flows/forcing/forcing.hpp"

#include <cmath>

#include "solver/mesh/bulk_velocity.hpp"

namespace wmles {
namespace {

/// With a gradient of 0, it is no forcing.
template <class Real>
class FixedGradient final : public Forcing<Real> {
 public:
  explicit FixedGradient(double gradient) : force_{.x = std::abs(gradient)} {}

  BodyForce force(const Velocity<Real>& /*velocity*/, const Stage& /*stage*/,
                  double /*dt*/) override {
    return force_;
  }

 private:
  BodyForce force_;
};

/// The force balances the wall stress of each stage, so the flow rate cannot change. A term that is
/// constant over the step takes out what rounding or a changed case has left.
template <class Real>
class FixedFlowRate final : public Forcing<Real> {
 public:
  FixedFlowRate(const Block<Real>& block, double bulk_velocity, MeanWallStress<Real>& wall_stress)
      : block_(block), bulk_velocity_(bulk_velocity), wall_stress_(wall_stress) {}

  BodyForce force(const Velocity<Real>& velocity, const Stage& stage, double dt) override {
    if (stage.first()) restoring_ = (bulk_velocity_ - bulk_velocity(block_, velocity.u)) / dt;
    const Profiles& stress = wall_stress_.present();
    return {.x = (stress(0, kLower) + stress(0, kUpper)) / block_.grid.y.length() + restoring_};
  }

 private:
  const Block<Real>& block_;
  double bulk_velocity_;
  MeanWallStress<Real>& wall_stress_;
  double restoring_ = 0;
};

}  // namespace

template <class Real>
std::unique_ptr<Forcing<Real>> make_forcing(const Block<Real>& block, const Settings& settings,
                                            MeanWallStress<Real>& wall_stress) {
  const Settings::Flow& flow = settings.flow;
  if (flow.bulk_velocity > 0)
    return std::make_unique<FixedFlowRate<Real>>(block, flow.bulk_velocity, wall_stress);
  return std::make_unique<FixedGradient<Real>>(flow.pressure_gradient);
}

template std::unique_ptr<Forcing<float>> make_forcing(const Block<float>&, const Settings&,
                                                      MeanWallStress<float>&);
template std::unique_ptr<Forcing<double>> make_forcing(const Block<double>&, const Settings&,
                                                       MeanWallStress<double>&);

}  // namespace wmles
