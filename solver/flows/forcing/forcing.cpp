#include "solver/flows/forcing/forcing.hpp"

#include "solver/mesh/bulk_velocity.hpp"

namespace wmles {
namespace {

/// With gradients of 0, it is no forcing.
template <class Real>
class GivenGradient final : public Forcing<Real> {
 public:
  explicit GivenGradient(const Settings& settings) : settings_(settings) {}

  BodyForce force(const Velocity<Real>& /*velocity*/, const Stage& /*stage*/, double time,
                  double /*dt*/) override {
    return settings_.push(time);
  }

 private:
  const Settings& settings_;
};

/// The force balances the wall stress of each stage, so the flow rate cannot change. A term that is
/// constant over the step takes out what rounding or a changed case has left.
template <class Real>
class FixedFlowRate final : public Forcing<Real> {
 public:
  FixedFlowRate(const Block<Real>& block, const Settings& settings,
                MeanWallStress<Real>& wall_stress)
      : block_(block),
        settings_(settings),
        bulk_velocity_(settings.flow.bulk_velocity.value_or(0)),
        wall_stress_(wall_stress) {}

  BodyForce force(const Velocity<Real>& velocity, const Stage& stage, double time,
                  double dt) override {
    if (stage.first()) restoring_ = (bulk_velocity_ - bulk_velocity(block_, velocity.u)) / dt;
    const Profiles& stress = wall_stress_.present().x;
    return {.x = (stress(0, kLower) + stress(0, kUpper)) / block_.grid.y.length() + restoring_,
            .z = settings_.push(time).z};
  }

 private:
  const Block<Real>& block_;
  const Settings& settings_;
  double bulk_velocity_;
  MeanWallStress<Real>& wall_stress_;
  double restoring_ = 0;
};

}  // namespace

template <class Real>
std::unique_ptr<Forcing<Real>> make_forcing(const Block<Real>& block, const Settings& settings,
                                            MeanWallStress<Real>& wall_stress) {
  if (settings.flow.bulk_velocity)
    return std::make_unique<FixedFlowRate<Real>>(block, settings, wall_stress);
  return std::make_unique<GivenGradient<Real>>(settings);
}

template std::unique_ptr<Forcing<float>> make_forcing(const Block<float>&, const Settings&,
                                                      MeanWallStress<float>&);
template std::unique_ptr<Forcing<double>> make_forcing(const Block<double>&, const Settings&,
                                                       MeanWallStress<double>&);

}  // namespace wmles
