#include "solver/flows/forcing/forcing.hpp"

#include "solver/mesh/bulk_velocity.hpp"
#include "solver/subgrid/viscous_stress.hpp"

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

  double balancing_force(const Field<Real>& /*tendency*/, double time) override {
    return settings_.push(time).x;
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

/// Over a curved wall most of the drag is the pressure's, which only the projection finds. But a
/// periodic pressure cannot change the mean of the flow rates through all sections, so an impulse
/// beforehand holds that mean exactly.
template <class Real>
class HeldFlowRate final : public Forcing<Real> {
 public:
  HeldFlowRate(const Block<Real>& block, const Settings& settings)
      : block_(block),
        settings_(settings),
        flow_rate_(settings.flow.bulk_velocity.value_or(0) * settings.height()),
        sums_(block.nx) {}

  BodyForce force(const Velocity<Real>& /*velocity*/, const Stage& /*stage*/, double time,
                  double /*dt*/) override {
    return {.z = settings_.push(time).z};
  }

  double hold(Field<Real>& u) override {
    const During during(Phase::kProjection);
    const double impulse = (flow_rate_ - mean_flow_rate(u)) / block_.grid.y.length();
    vectorised([&, nx = block_.nx, push = static_cast<Real>(impulse)] {
      for (int j = 0; j < block_.ny; ++j) {
        const CurvedScales<Real> h = block_.geometry.curved(j);
        for (int k = 0; k < block_.nz; ++k) {
          Real* row = u.row(j, k);
#pragma omp simd
          for (int i = 0; i < nx; ++i) row[i] += push * h.per_scale(kFaceOfU, i);
        }
      }
    });
    return impulse;
  }

  double balancing_force(const Field<Real>& tendency, double /*time*/) override {
    return -mean_flow_rate(tendency) / kFluxScale / block_.grid.y.length();
  }

 private:
  /// For each unit of span.
  double mean_flow_rate(const Field<Real>& u) {
    double flux = 0;
    vectorised([&, nx = block_.nx, sums = sums_.data()] {
      for (int j = 0; j < block_.ny; ++j) {
        std::fill_n(sums, nx, Real{0});
        for (int k = 0; k < block_.nz; ++k) {
          const Real* row = u.row(j, k);
#pragma omp simd
          for (int i = 0; i < nx; ++i) sums[i] += row[i];
        }
        const CurvedScales<Real> h = block_.geometry.curved(j);
        const double dy = block_.y.width[j];
#pragma omp simd reduction(+ : flux)
        for (int i = 0; i < nx; ++i) flux += dy * h.scale(kFaceOfU, i) * sums[i];
      }
    });
    return block_.ranks.world.sum(flux) / (1.0 * block_.nz * block_.grid.x.cells());
  }

  const Block<Real>& block_;
  const Settings& settings_;
  double flow_rate_;
  AlignedVector<Real> sums_;
};

}  // namespace

template <class Real>
std::unique_ptr<Forcing<Real>> make_forcing(const Block<Real>& block, const Settings& settings,
                                            MeanWallStress<Real>& wall_stress) {
  if (settings.flow.bulk_velocity && settings.wall.curved)
    return std::make_unique<HeldFlowRate<Real>>(block, settings);
  if (settings.flow.bulk_velocity)
    return std::make_unique<FixedFlowRate<Real>>(block, settings, wall_stress);
  return std::make_unique<GivenGradient<Real>>(settings);
}

template <class Real>
void make_drive_uniform(const Block<Real>& block, double force, Field<Real>& pressure) {
  const std::ptrdiff_t nx = block.nx;
  for (int j = 0; j < block.ny && force != 0; ++j) {
    const CurvedScales<Real> h = block.geometry.curved(j);
    for (int k = 0; k < block.nz; ++k) {
      Real* row = pressure.row(j, k);
      for (std::ptrdiff_t i = 0; i < nx; ++i) row[i] += static_cast<Real>(force) * h.lead(i);
    }
  }
}

template void make_drive_uniform(const Block<float>&, double, Field<float>&);
template void make_drive_uniform(const Block<double>&, double, Field<double>&);
template std::unique_ptr<Forcing<float>> make_forcing(const Block<float>&, const Settings&,
                                                      MeanWallStress<float>&);
template std::unique_ptr<Forcing<double>> make_forcing(const Block<double>&, const Settings&,
                                                       MeanWallStress<double>&);

}  // namespace wmles
