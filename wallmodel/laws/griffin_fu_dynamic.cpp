// Griffin and Fu's stress, less the part of the pressure's force that convection does not take up,
// plus a Stokes layer. This project's model, not the paper's; see docs/wall-models.md.
#include <limits>

#include "numerics/vector_math.hpp"
#include "wallmodel/dynamics/drag.hpp"
#include "wallmodel/dynamics/stokes_layer.hpp"
#include "wallmodel/families/equilibrium_law.hpp"
#include "wallmodel/surface/surface_law.hpp"

namespace wmles::wall {

namespace {

/// Griffin and Fu's equation, with A+ fitted again; docs/wall-models.md gives the command. The
/// ranges are those of the paper, widened to hold an LES of the channels at Re_tau 182 and 5186.
LawPointer refitted_equilibrium(const WallModelOptions& options) {
  const std::vector<DampingTerm> terms{
      {"shape-factor", -10.20, 1.25, 1.91},
      {"log-re-tau", -2.3165, std::log(180), std::log(5400)},
      {"inverse-root-re-tau", -85.03, 1 / std::sqrt(5400), 1 / std::sqrt(180)},
      {"favourable-alpha", 710, 0, kStrongestFavourable}};
  const DampingLaw damping(54.644, terms, options.extrapolate);
  return over_any_surface(equilibrium_law(eddy_viscosity_profile(kGriffinFuLength, damping)),
                          options.roughness);
}

/// The share of the force y_m dP/dx that the wall of a fast flow bears, and the force, over the
/// equilibrium stress, at which the share is half way to a laminar one. docs/wall-models.md
/// says how they were fitted.
constexpr double kLeastShare = 0.013, kHalfway = 350;

/// The share runs from kLeastShare in a fast flow to 1/2 in a fluid at rest.
template <class Real>
Real borne_share(Real force, Real equilibrium) {
  const Real weight = Real(kHalfway) * equilibrium;
  return (force / 2 + Real(kLeastShare) * weight) /
         (force + weight + std::numeric_limits<Real>::min());
}

/// Across the flow, a linear stress in a logarithmic layer gives the wall the share 1 / (kappa U+),
/// and convection takes half of that. This is its excess over the share along the flow.
template <class Real>
Real crosswise_excess(Real share, Real per_squared_velocity_plus) {
  return held(Real(0.5 / 0.38) * std::sqrt(per_squared_velocity_plus), share, Real(0.5)) - share;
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
    find_drag<Real>(equilibrium_, faces, state(0), state(1), out.drag);
    const std::size_t count = faces.layer.count;
    const Real *u = faces.u, *w = faces.w, *height = faces.layer.height;
    const Real *dp_dx = state(0), *dp_dz = state(1);
    vectorised([&] {
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        const Real x = height[i] * dp_dx[i], z = height[i] * dp_dz[i];
        const Real squared_speed = u[i] * u[i] + w[i] * w[i] + std::numeric_limits<Real>::min();
        const Real speed = std::sqrt(squared_speed);
        const Real share = borne_share(std::sqrt(x * x + z * z), out.drag[i] * speed);
        const Real across =
            (x * w[i] - z * u[i]) / squared_speed * crosswise_excess(share, out.drag[i] / speed);
        out.x[i] = -share * x - across * w[i], out.z[i] = -share * z + across * u[i];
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
      : equilibrium_(refitted_equilibrium(options)), dynamics_(equilibrium_.get()) {}

  WallInputs inputs() const override { return equilibrium_->inputs(); }
  const Law& plain() const override { return equilibrium_->plain(); }
  const Dynamics* dynamics() const override { return &dynamics_; }

  WallSolution solve(double speed, const WallConditions& conditions) const override {
    return corrected(equilibrium_->solve(speed, conditions), conditions);
  }

  double velocity_plus(double y_plus, const WallSolution& wall,
                       const WallConditions& conditions) const override {
    return equilibrium_->velocity_plus(y_plus, wall, conditions);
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
    if (wall.plain_friction_velocity == 0) wall.plain_friction_velocity = wall.friction_velocity;
    return with_stress(wall, steady_stress(wall.friction_velocity * wall.friction_velocity,
                                           conditions.height * conditions.pressure_gradient));
  }

  template <class Real>
  void each(const WallBatch<Real>& faces, Real* stress) const {
    equilibrium_->stress(faces, stress);
    vectorised([=] {
#pragma omp simd
      for (std::size_t i = 0; i < faces.count; ++i)
        stress[i] = at_least(steady_stress(stress[i], faces.height[i] * faces.pressure_gradient[i]),
                             Real{0});
    });
  }

  LawPointer equilibrium_;
  DynamicsOf<GriffinFuDynamics> dynamics_;
};

}  // namespace

LawPointer griffin_fu_dynamic(const WallModelOptions& options) {
  return std::make_unique<GriffinFuDynamic>(options);
}

}  // namespace wmles::wall
