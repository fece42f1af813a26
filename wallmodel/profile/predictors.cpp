#include "wallmodel/profile/predictors.hpp"

#include <cmath>
#include <limits>

#include "numerics/vector_math.hpp"
#include "numerics/vectorised.hpp"
#include "wallmodel/core/faces.hpp"

namespace wmles::wall {
namespace {

/// One face as a predictor sees it. Nothing is read until it is asked for, since the arrays that a
/// model ignores may be null.
template <class Real, bool kQuick>
struct Face {
  const WallBatch<Real>& batch;
  const Real* stress;
  Real per_viscosity;
  std::size_t i;

  Real shape_factor() const { return batch.shape_factor[i]; }
  /// 1 - 1/H, which is 0 for a full profile and 1 for an empty one.
  Real defect() const { return 1 - 1 / at_least(shape_factor(), Real(1)); }
  Real re_tau_squared() const {
    const Real scale = batch.thickness[i] * per_viscosity;
    return moving_stress() * scale * scale;
  }
  /// The pressure gradient over the wall stress: an inverse length.
  Real gradient() const { return batch.pressure_gradient[i] / moving_stress(); }
  /// sqrt(1 + q), with q = y_m (dP/dx) / (U_m / 10)^2: the root of the linear stress at y_m, with
  /// U_m / 10 in place of u_tau so that the stress cannot feed back on itself. A favourable
  /// gradient takes 1 / sqrt(1 - q), which joins it smoothly and stays positive.
  Real pressure_factor() const {
    const Real q = 100 * batch.pressure_gradient[i] * batch.height[i] /
                   (batch.speed[i] * batch.speed[i] + std::numeric_limits<Real>::min());
    const Real root = std::sqrt(1 + std::abs(q));
    return q < 0 ? 1 / root : root;
  }
  Real favourable_excess() const {
    return at_least(-gradient() * viscous_length() - Real(kMildFavourable), Real(0));
  }
  Real viscous_length() const { return 1 / (per_viscosity * std::sqrt(moving_stress())); }
  Real moving_stress() const { return stress[i] + std::numeric_limits<Real>::min(); }
  static Real log(Real x) { return kQuick ? quick_log(x) : std::log(x); }
};

template <class Value, class Real>
void add_term(const DampingTerm& term, const WallBatch<Real>& faces, const Real* stress,
              const Real* start, Real* sum) {
  const WallBatch<Real> batch = faces;  // a copy that the stores cannot alias
  const Real per_viscosity = 1 / faces.viscosity;
  const Real coefficient = term.coefficient;
  const Real lowest = term.lowest;
  const Real highest = term.highest;
  const auto value = [=](std::size_t i) {
    return Value{}(Face<Real, true>{batch, stress, per_viscosity, i});
  };
  vectorised([=, count = batch.count] {
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) {
      sum[i] = start[i] + coefficient * held(value(i), lowest, highest);
    }
  });
}

template <class Value>
double value_at(double speed, double stress, const WallConditions& conditions) {
  const WallBatch<double> batch = batch_of(speed, conditions);
  return Value{}(Face<double, false>{batch, &stress, 1 / conditions.viscosity, 0});
}

template <class Value>
Predictor predictor(std::string_view name, std::string_view symbol, WallInputs inputs,
                    bool needs_stress, Value /*of_face*/) {
  return {name,
          symbol,
          inputs,
          needs_stress,
          value_at<Value>,
          add_term<Value, float>,
          add_term<Value, double>};
}

constexpr bool kOfStress = true;
constexpr bool kOfInputs = false;

}  // namespace

std::span<const Predictor> predictors() {
  static const Predictor table[] = {
      predictor("shape-factor", "H", {.shape_factor = true}, kOfInputs,
                [](auto face) { return face.shape_factor(); }),
      predictor("re-tau", "Re_tau", {.thickness = true}, kOfStress,
                [](auto face) { return std::sqrt(face.re_tau_squared()); }),
      predictor("log-re-tau", "log_Re_tau", {.thickness = true}, kOfStress,
                [](auto face) { return face.log(face.re_tau_squared()) / 2; }),
      predictor("alpha", "alpha", {.pressure_gradient = true}, kOfStress,
                [](auto face) { return face.gradient() * face.viscous_length(); }),
      predictor("favourable-alpha", "favourable_alpha", {.pressure_gradient = true}, kOfStress,
                [](auto face) { return face.favourable_excess(); }),
      predictor(
          "beta", "beta", {.pressure_gradient = true, .displacement_thickness = true}, kOfStress,
          [](auto face) { return face.gradient() * face.batch.displacement_thickness[face.i]; }),
      predictor("inverse-root-re-tau", "inverse_root_Re_tau", {.thickness = true}, kOfStress,
                [](auto face) { return 1 / std::sqrt(std::sqrt(face.re_tau_squared())); }),
      predictor("defect-cubed", "defect_cubed", {.shape_factor = true}, kOfInputs,
                [](auto face) { return face.defect() * face.defect() * face.defect(); }),
      predictor("defect-pressure", "defect_pressure",
                {.shape_factor = true, .pressure_gradient = true}, kOfInputs,
                [](auto face) { return face.defect() * face.defect() * face.pressure_factor(); }),
  };
  return table;
}

}  // namespace wmles::wall
