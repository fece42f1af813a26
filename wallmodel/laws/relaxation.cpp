// Lagrangian relaxation toward equilibrium, with a Stokes layer: Fowler, Zaki and Meneveau,
// J. Fluid Mech. 934 (2022). Their equilibrium stress is a fit to the law `linear-stress`, which
// is tabulated here itself.
#include <vector>

#include "numerics/vector_math.hpp"
#include "wallmodel/dynamics/drag.hpp"
#include "wallmodel/dynamics/sheet.hpp"
#include "wallmodel/dynamics/stokes_layer.hpp"

namespace wmles::wall {

LawPointer linear_stress(const WallModelOptions& options);
LawPointer van_driest(const WallModelOptions& options);

namespace {

/// The law of the wall from the wall to a height, against the logarithm of that height.
class InnerLayers {
 public:
  struct Layer {
    double velocity;  ///< U+ at the height
    double mean;      ///< of U over that
    double mean_square;
  };

  explicit InnerLayers(const Law& law) {
    for (int n = 0; n <= kNodes; ++n) {
      const double y_plus = std::exp(n * kStep);
      const WallConditions unit{.height = y_plus, .viscosity = 1};
      const double velocity = law.velocity_plus(y_plus, {.friction_velocity = 1}, unit);
      const InnerLayer layer = law.inner_layer(velocity, unit);
      nodes_.push_back({velocity, layer.mean, layer.mean_square});
    }
  }

  /// Under y+ = 1 it is that of 1, which keeps the equation for u_tau regular where it reverses.
  Layer at(double y_plus) const {
    const double position = held(quick_log(y_plus) / kStep, 0.0, kNodes - 1e-9);
    const int n = static_cast<int>(position);
    const auto between = [&](double Layer::*member) {
      return nodes_[n].*member + (position - n) * (nodes_[n + 1].*member - nodes_[n].*member);
    };
    return {between(&Layer::velocity), between(&Layer::mean), between(&Layer::mean_square)};
  }

 private:
  static constexpr int kNodes = 160;
  static constexpr double kStep = 0.125;
  std::vector<Layer> nodes_;
};

/// The drag of `linear-stress`. That law's own table leaves out the faces near separation, and a
/// fluctuating gradient brings many there. This one rounds the corner instead.
class EquilibriumDrag {
 public:
  explicit EquilibriumDrag(const Law& law) : level_(van_driest({})) {
    for (int row = 0; row < kRows; ++row) {
      const auto friction = [&](int column) {
        const double position = (column - kMiddle) * kColumnStep;
        const double gradient = std::copysign(std::expm1(std::abs(position)), position) / kScale;
        const WallConditions unit{
            .height = 1, .viscosity = std::exp(-row * kRowStep), .pressure_gradient = gradient};
        return law.inner_layer(1, unit).wall.friction_velocity;
      };
      const double level = friction(kMiddle);
      for (int column = 0; column <= 2 * kMiddle; ++column)
        ratio_.node(row, column) = static_cast<float>(std::pow(friction(column) / level, 2));
    }
  }

  template <class Real>
  void find(const WallFlow<Real>& faces, const Real* dp_dx, const Real* dp_dz, Real* drag) const {
    find_drag<Real>(*level_, faces, nullptr, nullptr, drag);
    const std::size_t count = faces.layer.count;
    const Real *u = faces.u, *w = faces.w, *height = faces.layer.height;
    const auto nu = static_cast<Real>(faces.layer.viscosity);
    vectorised([&, ratio = ratio_.reader()] {
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        const Real speed = std::sqrt(u[i] * u[i] + w[i] * w[i]) + Real(1e-6) * nu / height[i];
        const Real gradient =
            (dp_dx[i] * u[i] + dp_dz[i] * w[i]) / speed * height[i] / speed / speed;
        const Real columns = quick_log(1 + Real(kScale) * std::abs(gradient)) / Real(kColumnStep);
        drag[i] *= ratio(quick_log(speed * height[i] / nu) / Real(kRowStep),
                         kMiddle + std::copysign(columns, gradient));
      }
    });
  }

 private:
  /// Against ln(U_m y_m / nu) and the signed ln(1 + kScale |p|), with p = y_m (dP/dx) / U_m^2.
  static constexpr int kRows = 48, kMiddle = 48;
  static constexpr double kRowStep = 0.4, kColumnStep = 0.125, kScale = 1000;

  LawPointer level_;
  Sheet<kRows, 2 * kMiddle + 1> ratio_;  ///< to the drag with no gradient
};

class Relaxation {
  using Stokes = StokesLayer<6, 4>;
  /// Each is a vector. The gradient is a mean over three times of relaxation.
  enum Value { kFriction = 0, kCarrier = 2, kGradient = 4, kStokes = 6 };

 public:
  static constexpr WallMemory kMemory{
      .size = kStokes + Stokes::kSize, .local_gradient = true, .carried = true};
  explicit Relaxation(const Law* equilibrium) : equilibrium_(*equilibrium), layers_(*equilibrium) {}

  template <class Real>
  void advance(const WallFlow<Real>& faces, double elapsed, State<Real> state) const {
    const std::size_t count = faces.layer.count;
    const bool starts = std::isinf(elapsed);
    if (starts) {
      std::copy_n(faces.pressure_gradient_x, count, state(kGradient));
      std::copy_n(faces.pressure_gradient_z, count, state(kGradient + 1));
    }
    std::array<Real, kMostFaces> drag, stress;
    equilibrium_.find<Real>(faces, state(kGradient), state(kGradient + 1), drag.data());
    Real *x = state(kFriction), *z = state(kFriction + 1);
    for (std::size_t i = 0; i < count; ++i) {
      if (starts) {
        const Real speed = std::hypot(faces.u[i], faces.w[i]);
        const Real ratio = speed > 0 ? std::sqrt(drag[i] / speed) : 0;
        x[i] = ratio * faces.u[i], z[i] = ratio * faces.w[i];
      }
      stress[i] = x[i] * x[i] + z[i] * z[i];
    }
    Stokes::advance(faces, stress.data(), elapsed, state.from(kStokes));
    for (std::size_t i = 0; i < count; ++i) relax(faces, i, drag[i], starts ? 0 : elapsed, state);
  }

  template <class Real>
  void shear(const WallFlow<Real>& faces, State<const Real> state, Shear<Real> out) const {
    const std::size_t count = faces.layer.count;
    const Real *x = state(kFriction), *z = state(kFriction + 1);
    vectorised([&] {
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        const Real u_tau = std::sqrt(x[i] * x[i] + z[i] * z[i]);
        out.drag[i] = 0, out.x[i] = u_tau * x[i], out.z[i] = u_tau * z[i];
      }
      Stokes::add_stress(state.from(kStokes), count, out);
    });
  }

 private:
  // U+ y_m du_tau/dt = equilibrium stress - y_m (band-passed gradient) - stress, along u_tau.
  // Across it, only the mean velocity of the layer has to turn. The stress is taken implicitly.
  template <class Real>
  void relax(const WallFlow<Real>& faces, std::size_t i, double drag, double dt,
             State<Real> state) const {
    const double height = faces.layer.height[i];
    const std::array<double, 2> before = {state(kFriction)[i], state(kFriction + 1)[i]};
    const double u_tau = std::sqrt(before[0] * before[0] + before[1] * before[1]);
    const InnerLayers::Layer layer = layers_.at(u_tau * height / faces.layer.viscosity);
    const double step = dt / (layer.velocity * height),
                 share = step * u_tau;  // of the relaxation time

    std::array<double, 2> force{};
    for (int c = 0; c < 2; ++c) {
      Real& slow = state(kGradient + c)[i];
      const double band = state(kStokes + c)[i] - slow;
      force[c] = drag * (c == 0 ? faces.u : faces.w)[i] - height * band;
      slow += static_cast<Real>(share / (3 + share) * band);
    }
    const double along =
        u_tau > 0 ? (force[0] * before[0] + force[1] * before[1]) / (u_tau * u_tau) : 0;
    for (int c = 0; c < 2; ++c) {
      const double across = force[c] - along * before[c];
      const double next =
          before[c] * (1 + step * along) / (1 + share) + step * across / (layer.mean + share);
      state(kFriction + c)[i] = static_cast<Real>(next);
      state(kCarrier + c)[i] = static_cast<Real>(layer.mean_square * layer.velocity * next);
    }
  }

  EquilibriumDrag equilibrium_;
  InnerLayers layers_;
};

/// In a steady flow it is the equilibrium law.
class RelaxationLaw final : public Law {
 public:
  explicit RelaxationLaw(const WallModelOptions& options)
      : steady_(linear_stress(options)), dynamics_(steady_.get()) {}

  WallInputs inputs() const override { return steady_->inputs(); }
  const Dynamics* dynamics() const override { return &dynamics_; }
  WallSolution solve(double speed, const WallConditions& conditions) const override {
    return steady_->solve(speed, conditions);
  }
  double velocity_plus(double y_plus, const WallSolution& wall,
                       const WallConditions& conditions) const override {
    return steady_->velocity_plus(y_plus, wall, conditions);
  }
  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override {
    return steady_->inner_layer(speed, conditions);
  }
  void stress(const WallBatch<float>& faces, float* stress) const override {
    steady_->stress(faces, stress);
  }
  void stress(const WallBatch<double>& faces, double* stress) const override {
    steady_->stress(faces, stress);
  }

 private:
  LawPointer steady_;
  DynamicsOf<Relaxation> dynamics_;
};

}  // namespace

LawPointer relaxation(const WallModelOptions& options) {
  return std::make_unique<RelaxationLaw>(options);
}

}  // namespace wmles::wall
