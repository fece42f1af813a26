#include "wallmodel/surface/surface_law.hpp"

#include <utility>

#include "wallmodel/surface/transpiration.hpp"

namespace wmles::wall {
namespace {

/// What a surface makes of the solution of a smooth, solid wall under the same speed.
class SurfaceLayer {
 public:
  SurfaceLayer(const Roughness& law, double speed, double plain_friction,
               const WallConditions& face)
      : law_(law), face_(face), speed_(speed), plain_friction_(plain_friction) {
    if (face.roughness > 0) gain_ = law.gain(speed / plain_friction, face.roughness / face.height);
    const double u_tau = gain_ * plain_friction;
    stress_ = u_tau * u_tau;
    if (face.transpiration == 0) return;
    const double blowing = face.transpiration * speed / stress_;
    const double ratio =
        ResistanceRatio::of_momentum()(u_tau * face.height / face.viscosity, blowing);
    exponent_ = blowing * ratio;
    stress_ *= bernoulli(exponent_) / ratio;
  }

  double stress() const { return stress_; }

  /// The velocity at a height where the plain wall has this U+.
  double velocity(double distance, double plain) const {
    const double solid =
        plain_friction_ *
        (face_.roughness > 0
             ? gain_ * law_.velocity_plus(plain, gain_,
                                          Roughness::felt_share(speed_ / plain_friction_) *
                                              face_.roughness / distance)
             : plain);
    if (exponent_ == 0) return solid;
    // (exp(z s) - 1) / (exp(z) - 1), in a form that does not overflow.
    const double share = solid / speed_, size = std::abs(exponent_);
    return speed_ * std::expm1(-size * share) / std::expm1(-size) *
           (exponent_ > 0 ? std::exp(std::min(size * (share - 1), 50.0)) : 1);
  }

 private:
  const Roughness& law_;
  const WallConditions& face_;
  double speed_, plain_friction_;
  double gain_ = 1, exponent_ = 0, stress_;
};

class SurfaceLaw final : public Law {
 public:
  SurfaceLaw(LawPointer plain, double least_roughness, double kappa)
      : plain_(std::move(plain)), least_roughness_(least_roughness), roughness_(kappa) {}

  WallInputs inputs() const override {
    WallInputs inputs = plain_->inputs();
    inputs.lowest_height = least_roughness_;
    inputs.surface = true;
    return inputs;
  }
  const Law& plain() const override { return *plain_; }

  WallSolution solve(double speed, const WallConditions& conditions) const override {
    WallSolution wall = plain_->solve(speed, conditions);
    const WallConditions face = with_roughness(conditions);
    if (alters(face, speed, wall.friction_velocity))
      adopt(SurfaceLayer(roughness_, speed, wall.friction_velocity, face), wall);
    return wall;
  }

  double velocity_plus(double y_plus, const WallSolution& wall,
                       const WallConditions& conditions) const override {
    if (wall.plain_friction_velocity == 0) return plain_->velocity_plus(y_plus, wall, conditions);
    const WallConditions face = with_roughness(conditions);
    WallSolution plain = wall;
    const double u_tau = plain.friction_velocity = wall.plain_friction_velocity;
    const auto at = [&](double distance) {
      return plain_->velocity_plus(distance * u_tau / face.viscosity, plain, face);
    };
    const double distance = y_plus * face.viscosity / wall.friction_velocity;
    return SurfaceLayer(roughness_, u_tau * at(face.height), u_tau, face)
               .velocity(distance, at(distance)) /
           wall.friction_velocity;
  }

  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override {
    InnerLayer layer = plain_->inner_layer(speed, conditions);
    const WallConditions face = with_roughness(conditions);
    if (!alters(face, speed, layer.wall.friction_velocity)) return layer;
    const SurfaceLayer surface(roughness_, speed, layer.wall.friction_velocity, face);
    shift_means(surface, speed, face, layer);
    adopt(surface, layer.wall);
    return layer;
  }

  void stress(const WallBatch<float>& faces, float* stress) const override { each(faces, stress); }
  void stress(const WallBatch<double>& faces, double* stress) const override {
    each(faces, stress);
  }

 private:
  WallConditions with_roughness(WallConditions face) const {
    face.roughness = std::max(face.roughness, least_roughness_);
    return face;
  }

  static bool alters(const WallConditions& face, double speed, double friction_velocity) {
    return (face.roughness > 0 || face.transpiration != 0) && friction_velocity > 0 &&
           matching_reynolds(speed, face) > kCreepingReynolds;
  }

  static void adopt(const SurfaceLayer& surface, WallSolution& wall) {
    wall.plain_friction_velocity =
        std::exchange(wall.friction_velocity, std::sqrt(surface.stress()));
  }

  /// By what the surface does to a sublayer and a logarithm through the same point. The law's own
  /// profile is an integral, and would cost twenty times as much.
  void shift_means(const SurfaceLayer& surface, double speed, const WallConditions& face,
                   InnerLayer& layer) const {
    const double u_tau = layer.wall.friction_velocity, top = speed / u_tau;
    const double top_plus = u_tau * face.height / face.viscosity, kappa = roughness_.kappa();
    const auto plain = [&](double share) {
      const double logarithm = top + std::log(std::max(share, 1 / (kappa * top_plus))) / kappa;
      return std::clamp(logarithm, 0.0, share * std::max(top_plus, top));
    };
    constexpr int kPoints = 96;  // evenly spaced in the root of the height
    for (int n = 0; n < kPoints; ++n) {
      const double root = (n + 0.5) / kPoints, before = plain(root * root) / top;
      const double after = surface.velocity(root * root * face.height, before * top) / speed;
      layer.mean += 2 * root / kPoints * (after - before);
      layer.mean_square += 2 * root / kPoints * (after * after - before * before);
    }
    layer.mean = std::clamp(layer.mean, 0.0, 1.0);
    layer.mean_square = std::clamp(layer.mean_square, 0.0, 1.0);
  }

  template <class Real>
  void each(const WallBatch<Real>& faces, Real* stress) const {
    plain_->stress(faces, stress);
    if (least_roughness_ == 0 && faces.roughness == nullptr && faces.transpiration == nullptr)
      return;
    for (std::size_t i = 0; i < faces.count; ++i) {
      const WallConditions face = with_roughness(conditions_of(faces, i));
      const double speed = std::abs(faces.speed[i]);
      if (alters(face, speed, stress[i]))
        stress[i] = SurfaceLayer(roughness_, speed, std::sqrt(stress[i]), face).stress();
    }
  }

  LawPointer plain_;
  double least_roughness_;
  Roughness roughness_;
};

}  // namespace

LawPointer over_any_surface(LawPointer plain, double least_roughness, double kappa) {
  return std::make_unique<SurfaceLaw>(std::move(plain), least_roughness, kappa);
}

}  // namespace wmles::wall
