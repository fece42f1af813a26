// The quantities on which a fit for A+ may depend.
#pragma once

#include <span>
#include <string_view>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// `favourable-alpha` is by how much -alpha exceeds that of a channel at Re_tau 600. In the data it
/// is largest in the channel at Re_tau 182.
inline constexpr double kMildFavourable = 1.0 / 600, kStrongestFavourable = 1.0 / 182 - kMildFavourable;

struct Predictor {
  /// Writes sum = start + coefficient * (the predictor, held in range) for each face.
  template <class Real>
  using Kernel = void (*)(const DampingTerm& term, const WallBatch<Real>& faces, const Real* stress,
                          const Real* start, Real* sum);

  std::string_view name;
  WallInputs inputs;
  bool needs_stress;
  double (*value)(double speed, double stress, const WallConditions& conditions);
  Kernel<float> add_single;
  Kernel<double> add_double;
};

std::span<const Predictor> predictors();

/// Throws std::invalid_argument for an unknown name.
const Predictor& find_predictor(std::string_view name);

}  // namespace wmles::wall
