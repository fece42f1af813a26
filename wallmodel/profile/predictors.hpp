// The quantities on which a fit for A+ may depend.
#pragma once

#include <functional>
#include <span>
#include <string_view>
#include <tuple>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// `favourable-alpha` is by how much -alpha exceeds that of a channel at Re_tau 600. In the data it
/// is largest in the channel at Re_tau 182.
inline constexpr double kMildFavourable = 1.0 / 600,
                        kStrongestFavourable = 1.0 / 182 - kMildFavourable;

struct Predictor {
  /// Writes sum = start + coefficient * (the predictor, held in range) for a block of faces.
  template <class Real>
  using Kernel = std::function<void(const DampingTerm& term, const WallBatch<Real>& faces,
                                    const Real* stress, const Real* start, Real* sum)>;

  std::string_view name = {};
  std::string_view symbol = {};  ///< in a formula
  WallInputs inputs = {};
  bool needs_stress = false;
  std::function<double(double speed, double stress, const WallConditions& conditions)> value;
  Kernel<float> add_single;
  Kernel<double> add_double;

  template <class Real>
  const Kernel<Real>& kernel() const {
    return std::get<const Kernel<Real>&>(std::tie(add_single, add_double));
  }
};

/// Those that have a name.
std::span<const Predictor> predictors();

/// What one or the other reads.
inline WallInputs either(WallInputs one, WallInputs other) {
  return {.shape_factor = one.shape_factor || other.shape_factor,
          .thickness = one.thickness || other.thickness,
          .pressure_gradient = one.pressure_gradient || other.pressure_gradient,
          .displacement_thickness = one.displacement_thickness || other.displacement_thickness};
}

}  // namespace wmles::wall
