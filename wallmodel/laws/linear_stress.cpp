// Van Driest's mixing length under the linear stress tau+ = 1 + alpha y+.
#include <cmath>

#include "numerics/vector_math.hpp"
#include "wallmodel/profile/matching_height.hpp"
#include "wallmodel/profile/panels.hpp"
#include "wallmodel/tables/gradient_table.hpp"

namespace wmles::wall {
namespace {

constexpr double kKappa = 0.41;

enum class Variant { kPlain, kGalbraith, kGranville };

/// The profile for one value of alpha = nu (dP/dx) / u_tau^3.
template <Variant kVariant>
struct Profile {
  double alpha;
  double inverse_damping = std::sqrt(granville_factor()) / 26;

  double granville_factor() const {
    if (kVariant != Variant::kGranville) return 1;
    return std::max(1 + (alpha > 0 ? 12.6 : 14.76) * alpha, 1e-20);
  }

  /// dU+/dy+ from (1 + s l+^2 dU+/dy+) dU+/dy+ = tau+, where s is 1, or tau+ after Galbraith.
  double operator()(double y) const {
    const double stress = at_least(1 + alpha * y, 0.);
    const double l = kKappa * y * (1 - decay(y * inverse_damping));
    const double s = kVariant == Variant::kPlain ? 1 : stress;
    return 2 * stress / (1 + std::sqrt(1 + 4 * s * l * l * stress));
  }

  /// A favourable gradient ends the stress, and the rise of U+, at y+ = -1/alpha.
  Panels panels(double y_plus) const {
    if (alpha > -1e-100) return {y_plus, 6 / std::sqrt(1 + 10 * alpha)};
    const double end = -1 / alpha;
    return {std::min(y_plus, end), 6, end, std::max(4 / (1 + end / 4), 1e-6 * end)};
  }
};

template <Variant kVariant>
class LinearStressLaw final : public Law {
 public:
  WallInputs inputs() const override { return {.pressure_gradient = true}; }

  WallSolution solve(double speed, const WallConditions& conditions) const override {
    return solution(height_plus(speed, conditions, 1e-11), conditions);
  }

  double velocity_plus(double y_plus, const WallSolution& wall,
                       const WallConditions& conditions) const override {
    const Profile<kVariant> profile =
        profile_at(wall.friction_velocity * conditions.height / conditions.viscosity, conditions);
    return integrate(profile, profile.panels(y_plus));
  }

  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override {
    const auto entry = look_up(speed, conditions);
    if (!entry) return integrated_layer(speed, conditions);
    const double y_plus = entry->friction * matching_reynolds(speed, conditions);
    return {solution(y_plus, conditions), entry->mean, entry->mean_square};
  }

  void stress(const WallBatch<float>& faces, float* stress) const override { each(faces, stress); }
  void stress(const WallBatch<double>& faces, double* stress) const override {
    each(faces, stress);
  }

 private:
  static constexpr double kQuickTolerance = 1e-7;

  static Profile<kVariant> profile_at(double y_plus, const WallConditions& conditions) {
    const double u_tau = y_plus * conditions.viscosity / conditions.height;
    const double alpha =
        conditions.pressure_gradient * conditions.height / (u_tau * u_tau * y_plus);
    return {held(alpha, -1e100, 1e100)};
  }

  static double height_plus(double speed, const WallConditions& conditions, double tolerance) {
    const double reynolds = matching_reynolds(speed, conditions);
    if (speed == 0) return 0;
    if (conditions.pressure_gradient == 0 && reynolds < kCreepingReynolds)
      return std::sqrt(reynolds);
    const auto matching_velocity = [&](double y_plus) {
      const Profile<kVariant> profile = profile_at(y_plus, conditions);
      return integrate(profile, profile.panels(y_plus));
    };
    return matching_height_plus(matching_velocity, std::max(reynolds, kCreepingReynolds),
                                tolerance);
  }

  static WallSolution solution(double y_plus, const WallConditions& conditions) {
    const double damping = y_plus > 0 ? 1 / profile_at(y_plus, conditions).inverse_damping : 26;
    return {y_plus * conditions.viscosity / conditions.height, damping};
  }

  static InnerLayer integrated_layer(double speed, const WallConditions& conditions) {
    const double y_plus = height_plus(speed, conditions, kQuickTolerance);
    InnerLayer layer{solution(y_plus, conditions)};
    if (y_plus * y_plus < kCreepingReynolds) return layer;
    const Profile<kVariant> profile = profile_at(y_plus, conditions);
    const Panels panels = profile.panels(y_plus);
    fill_means(profile, panels, layer);
    const double rising = panels.top / y_plus;  // U is constant above this fraction of the layer
    layer.mean = 1 - rising * (1 - layer.mean);
    layer.mean_square = 1 - rising * (1 - layer.mean_square);
    return layer;
  }

  static GradientTable::Entry table_entry(double reynolds, double gradient) {
    const InnerLayer layer = integrated_layer(
        1, {.height = 1, .viscosity = 1 / reynolds, .pressure_gradient = gradient});
    return {layer.wall.friction_velocity, layer.mean, layer.mean_square};
  }

  std::optional<GradientTable::Entry> look_up(double speed,
                                              const WallConditions& conditions) const {
    return table_.find(matching_reynolds(speed, conditions),
                       conditions.pressure_gradient * conditions.height / (speed * speed));
  }

  template <class Real>
  void each(const WallBatch<Real>& faces, Real* stress) const {
    for (std::size_t i = 0; i < faces.count; ++i) {
      const double speed = std::abs(faces.speed[i]);
      const WallConditions conditions = conditions_of(faces, i);
      const auto entry = look_up(speed, conditions);
      const double u_tau = entry ? entry->friction * speed
                                 : height_plus(speed, conditions, kQuickTolerance) *
                                       conditions.viscosity / conditions.height;
      stress[i] = u_tau * u_tau;
    }
  }

  GradientTable table_{table_entry};
};

}  // namespace

LawPointer linear_stress(const WallModelOptions& /*options*/) {
  return std::make_unique<LinearStressLaw<Variant::kPlain>>();
}

LawPointer galbraith(const WallModelOptions& /*options*/) {
  return std::make_unique<LinearStressLaw<Variant::kGalbraith>>();
}

LawPointer granville(const WallModelOptions& /*options*/) {
  return std::make_unique<LinearStressLaw<Variant::kGranville>>();
}

}  // namespace wmles::wall
