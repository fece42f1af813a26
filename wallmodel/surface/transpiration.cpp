#include "wallmodel/surface/transpiration.hpp"

#include "numerics/roots.hpp"
#include "wallmodel/profile/mixing_length.hpp"

namespace wmles::wall {
namespace {

using Diffusivity = std::function<double(double)>;

/// In units of y_m and nu.
struct Resistances {
  double momentum = 0, carried = 0;
};

/// Integrates from the wall by the midpoint rule, in ln(1 + y+). The stress is `wall_stress` times
/// exp(V I), with I the resistance so far, up to the value `whole` that I is meant to reach.
Resistances integrate_layer(double height_plus, double wall_stress, double speed, double whole,
                            const Diffusivity& diffusivity) {
  constexpr int kSteps = 40;
  const auto eddy_viscosity = [&](double y, double resistance) {
    const double stress = wall_stress * std::exp(speed * std::min(resistance, whole));
    return kCabotLength(y * std::sqrt(stress), kCabotDampingLength);
  };
  const double growth = std::pow(1 + height_plus, 0.5 / kSteps);
  Resistances sum;
  double level = 1, slope = 1;
  for (int n = 0; n < kSteps; ++n) {
    const double middle = level * growth, next = middle * growth;
    const double nu_t = eddy_viscosity((middle - 1) / height_plus,
                                       sum.momentum + slope * (middle - level) / height_plus);
    const double width = (next - level) / height_plus;
    slope = 1 / (1 + nu_t);
    sum.momentum += width * slope;
    if (diffusivity) sum.carried += width / diffusivity(nu_t);
    level = next;
  }
  return sum;
}

double resistance_ratio(double height_plus, double blowing, const Diffusivity& diffusivity) {
  const Resistances solid =
      integrate_layer(height_plus, height_plus * height_plus, 0, 1, diffusivity);
  const double velocity = height_plus * height_plus * solid.momentum,
               speed = blowing / solid.momentum;
  const auto with = [&](double log_resistance, const Diffusivity& carried) {
    const double resistance = std::exp(log_resistance);
    return integrate_layer(height_plus, velocity / resistance * bernoulli(speed * resistance),
                           speed, resistance, carried);
  };
  const auto excess = [&](double guess) { return std::log(with(guess, {}).momentum) - guess; };
  // From below, since a layer that is blown off is a second solution. No layer has more than the
  // laminar resistance, 1, and a blown one has no stress left at three times the solid one.
  const double start = std::log(solid.momentum / 2);
  const double end = blowing > 0 ? std::min(std::log(3 * solid.momentum), 0.01) : 0.01;
  Evaluation low{start, excess(start)}, high = low;
  for (double step = 0.25; high.value > 0 && high.x<end; step *= blowing> 0 ? 1 : 1.5) {
    low = high;
    high.x = std::min(low.x + step, end), high.value = excess(high.x);
  }
  const double root =
      high.value > 0 || high.x == start ? high.x : root_between(excess, low, high, 1e-5);
  return with(root, diffusivity).carried / solid.carried;
}

}  // namespace

// Beyond these columns the stress no longer depends on R: it is 0, or -V U_m.
ResistanceRatio::ResistanceRatio(const Diffusivity& diffusivity)
    : table_({0, 14, 0.25}, {-3, 3, 0.125}, [&](double row, double column) {
        return row == 0 || column == 0
                   ? 1
                   : resistance_ratio(std::expm1(row), std::sinh(column), diffusivity);
      }) {}

const ResistanceRatio& ResistanceRatio::of_momentum() {
  static const ResistanceRatio table([](double nu_t) { return 1 + nu_t; });
  return table;
}

}  // namespace wmles::wall
