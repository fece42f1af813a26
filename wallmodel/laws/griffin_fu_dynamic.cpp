// Griffin and Fu's stress, less the part of the pressure's force that convection does not take up,
// plus a Stokes layer. This project's model, not the paper's; see docs/wall-models.md.
#include <limits>

#include "wallmodel/dynamics/drag.hpp"
#include "wallmodel/dynamics/stokes_layer.hpp"

namespace wmles::wall {

LawPointer griffin_fu(const WallModelOptions& options);

namespace {

/// The force y_m dP/dx, over the equilibrium stress, at which half of its laminar share acts.
/// It is the one fitted constant.
constexpr double kHalfway = 300;

/// The share of that force which the wall bears: 1/2 in a fluid at rest, and none in a fast one.
template <class Real>
Real borne_share(Real force, Real equilibrium) {
  return force / (2 * (force + Real(kHalfway) * equilibrium) + std::numeric_limits<Real>::min());
}

template <class Real>
Real steady_stress(Real equilibrium, Real force) {
  return equilibrium - borne_share(std::abs(force), equilibrium) * force;
}

/// Its state is that of the Stokes layer, whose slow gradient is the one that the wall bears.
class GriffinFuDynamics {
  using Stokes = StokesLayer<3, 16>;

 public:
  static constexpr WallMemory kMemory{.size = Stokes::kSize};
  explicit GriffinFuDynamics(const Law* equilibrium) : equilibrium_(*equilibrium) {}

  template <class Real>
  void advance(const WallFlow<Real>& faces, double elapsed, State<Real> state) const {
    // The thickness of the sublayer needs no accurate stress: U_m is about 16 u_tau.
    std::array<Real, kMostFaces> stress;
    for (std::size_t i = 0; i < faces.layer.count; ++i)
      stress[i] = (faces.u[i] * faces.u[i] + faces.w[i] * faces.w[i]) / 256;
    Stokes::advance(faces, stress.data(), elapsed, state);
  }

  template <class Real>
  void shear(const WallFlow<Real>& faces, State<const Real> state, Shear<Real> out) const {
    find_drag<Real>(equilibrium_, faces, nullptr, nullptr, out.drag);
    const std::size_t count = faces.layer.count;
    const Real *u = faces.u, *w = faces.w, *height = faces.layer.height;
    const Real *dp_dx = state(0), *dp_dz = state(1);
    vectorised([&] {
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        const Real x = height[i] * dp_dx[i], z = height[i] * dp_dz[i];
        const Real share = borne_share(std::sqrt(x * x + z * z),
                                       out.drag[i] * std::sqrt(u[i] * u[i] + w[i] * w[i]));
        out.x[i] = -share * x, out.z[i] = -share * z;
      }
      Stokes::add_stress(state, count, out);
    });
  }

 private:
  const Law& equilibrium_;
};

/// The inner profile is that of the equilibrium stress.
class GriffinFuDynamic final : public Law {
 public:
  explicit GriffinFuDynamic(const WallModelOptions& options)
      : equilibrium_(griffin_fu(options)), dynamics_(equilibrium_.get()) {}

  WallInputs inputs() const override {
    WallInputs inputs = equilibrium_->inputs();
    inputs.pressure_gradient = true;
    return inputs;
  }
  const Dynamics* dynamics() const override { return &dynamics_; }

  WallSolution solve(double speed, const WallConditions& conditions) const override {
    return corrected(equilibrium_->solve(speed, conditions), conditions);
  }

  double velocity_plus(double y_plus, const WallSolution& wall,
                       const WallConditions& conditions) const override {
    // steady_stress, solved for the equilibrium stress.
    const double force = conditions.height * conditions.pressure_gradient;
    const double stress = wall.friction_velocity * wall.friction_velocity;
    const double offset = std::abs(force) / kHalfway, middle = (stress + offset) / 2;
    const double excess = offset * force / 2;
    const double equilibrium =
        stress + excess / (middle + std::sqrt(std::max(middle * middle + excess, 0.0)));
    const double ratio = std::sqrt(std::max(equilibrium, 0.0) / stress);
    return ratio > 0 ? ratio * equilibrium_->velocity_plus(ratio * y_plus, wall, conditions) : 0;
  }

  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override {
    InnerLayer layer = equilibrium_->inner_layer(speed, conditions);
    layer.wall = corrected(layer.wall, conditions);
    return layer;
  }

  void stress(const WallBatch<float>& faces, float* stress) const override { each(faces, stress); }
  void stress(const WallBatch<double>& faces, double* stress) const override {
    each(faces, stress);
  }

 private:
  static WallSolution corrected(WallSolution wall, const WallConditions& conditions) {
    const double stress = steady_stress(wall.friction_velocity * wall.friction_velocity,
                                        conditions.height * conditions.pressure_gradient);
    wall.friction_velocity = std::sqrt(std::max(stress, 0.0));
    wall.reversed_stress = std::max(-stress, 0.0);
    return wall;
  }

  template <class Real>
  void each(const WallBatch<Real>& faces, Real* stress) const {
    equilibrium_->stress(faces, stress);
    for (std::size_t i = 0; i < faces.count; ++i)
      stress[i] =
          std::max(steady_stress(stress[i], faces.height[i] * faces.pressure_gradient[i]), Real{0});
  }

  LawPointer equilibrium_;
  DynamicsOf<GriffinFuDynamics> dynamics_;
};

}  // namespace

LawPointer griffin_fu_dynamic(const WallModelOptions& options) {
  return std::make_unique<GriffinFuDynamic>(options);
}

}  // namespace wmles::wall
