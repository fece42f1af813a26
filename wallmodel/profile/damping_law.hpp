// The damping length A+ as a linear function of predictors, such as H and ln Re_tau.
#pragma once

#include <optional>
#include <vector>

#include "wallmodel/profile/predictors.hpp"

namespace wmles::wall {

/// A+ = constant + a term in H + a term in ln Re_tau, where the last is so weak that one pass of
/// the iteration on the stress cuts the error in A+ twentyfold.
struct MildFit {
  double constant;
  DampingTerm shape = {}, reynolds = {};
};

class DampingLaw {
 public:
  static constexpr double kShortest = 1;

  explicit DampingLaw(double constant, const std::vector<DampingTerm>& terms = {},
                      bool extrapolate = false, double floor = kShortest);

  WallInputs inputs() const;
  /// Bounds on A+.
  double shortest() const;
  double longest() const;
  std::optional<MildFit> as_mild_fit() const;
  double floor() const { return floor_; }

  double operator()(double speed, double stress, const WallConditions& conditions) const {
    return solution(speed, stress, conditions).damping_length;
  }
  WallSolution solution(double speed, double stress, const WallConditions& conditions) const;

  /// A+ of many faces comes in two steps, so that an iteration on the stress repeats only the
  /// second. The caller raises the sum to floor().
  template <class Real>
  void sum_fixed_terms(const WallBatch<Real>& faces, Real* fixed) const;
  template <class Real>
  void add_stress_terms(const WallBatch<Real>& faces, const Real* stress, const Real* fixed,
                        Real* sum) const;

 private:
  struct Term {
    Predictor predictor;
    DampingTerm calibrated;
    DampingTerm applied;  ///< has no bounds if the law extrapolates
  };

  double constant_;
  double floor_;
  std::vector<Term> terms_;
};

}  // namespace wmles::wall
