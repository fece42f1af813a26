// The damping length A+ as a linear function of predictors, such as H and ln Re_tau.
#pragma once

#include <vector>

#include "wallmodel/law.hpp"

namespace wmles::wall {

enum class Predictor { kShapeFactor, kLogReTau };

class DampingLaw {
 public:
  static constexpr double kShortest = 1;

  struct Term {
    Predictor predictor;
    double coefficient;
    double lowest;  ///< the predictor's calibrated range
    double highest;
  };

  explicit DampingLaw(double constant, std::vector<Term> terms = {}, bool extrapolate = false);

  WallInputs inputs() const;
  /// Bounds on A+.
  double shortest() const;
  double longest() const;

  /// A+ of each face, given its wall stress.
  template <class Real>
  void evaluate(const WallBatch<Real>& faces, const Real* stress, Real* damping_length) const;
  double operator()(double stress, const WallConditions& conditions) const;
  WallSolution solution(double stress, const WallConditions& conditions) const;

 private:
  double constant_;
  std::vector<Term> terms_;
  bool extrapolate_;
};

}  // namespace wmles::wall
