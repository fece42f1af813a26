#include "wallmodel/profile/damping_law.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/vector_math.hpp"
#include "wallmodel/core/bounds.hpp"
#include "wallmodel/profile/formula_predictor.hpp"

namespace wmles::wall {

DampingLaw::DampingLaw(double constant, const std::vector<DampingTerm>& terms, bool extrapolate,
                       double floor)
    : constant_(constant), floor_(extrapolate ? kShortest : floor) {
  const DampingTerm widest;
  for (const DampingTerm& term : terms) {
    require_between("the coefficient of " + term.predictor, term.coefficient, -kLargestCoefficient,
                    kLargestCoefficient);
    require_between("the lowest " + term.predictor, term.lowest, widest.lowest, widest.highest);
    require_between("the highest " + term.predictor, term.highest, term.lowest, widest.highest);
    terms_.push_back({make_predictor(term.predictor), term,
                      extrapolate ? DampingTerm{term.predictor, term.coefficient} : term});
  }
}

WallInputs DampingLaw::inputs() const {
  WallInputs all;
  for (const Term& term : terms_) all = either(all, term.predictor.inputs);
  return all;
}

double DampingLaw::shortest() const {
  double sum = constant_;
  for (const auto& [predictor, calibrated, term] : terms_) {
    sum += std::min(term.coefficient * term.lowest, term.coefficient * term.highest);
  }
  return std::max(sum, floor_);
}

double DampingLaw::longest() const {
  double sum = constant_;
  for (const auto& [predictor, calibrated, term] : terms_) {
    sum += std::max(term.coefficient * term.lowest, term.coefficient * term.highest);
  }
  return std::max(sum, floor_);
}

std::optional<MildFit> DampingLaw::as_mild_fit() const {
  MildFit fit{constant_};
  for (const auto& [predictor, calibrated, term] : terms_) {
    if (term.predictor != "shape-factor" && term.predictor != "log-re-tau") return std::nullopt;
    DampingTerm& slot = predictor.needs_stress ? fit.reynolds : fit.shape;
    if (!slot.predictor.empty()) return std::nullopt;
    slot = term;
  }
  const bool mild = terms_.empty() ||
                    (shortest() > std::max(floor_, 14.) && std::abs(fit.reynolds.coefficient) <= 1);
  return mild ? std::optional(fit) : std::nullopt;
}

WallSolution DampingLaw::solution(double speed, double stress,
                                  const WallConditions& conditions) const {
  double sum = constant_;
  bool outside = false;
  for (const auto& [predictor, calibrated, term] : terms_) {
    const double value = predictor.value(speed, stress, conditions);
    sum += term.coefficient * held(value, term.lowest, term.highest);
    outside |= value < calibrated.lowest || value > calibrated.highest;
  }
  return {std::sqrt(stress), std::max(sum, floor_), outside};
}

template <class Real>
void DampingLaw::sum_fixed_terms(const WallBatch<Real>& faces, Real* fixed) const {
  std::fill_n(fixed, faces.count, Real(constant_));
  for (const Term& term : terms_) {
    if (term.predictor.needs_stress) continue;
    term.predictor.kernel<Real>()(term.applied, faces, nullptr, fixed, fixed);
  }
}

template <class Real>
void DampingLaw::add_stress_terms(const WallBatch<Real>& faces, const Real* stress,
                                  const Real* fixed, Real* sum) const {
  const Real* start = fixed;
  for (const Term& term : terms_) {
    if (!term.predictor.needs_stress) continue;
    term.predictor.kernel<Real>()(term.applied, faces, stress, start, sum);
    start = sum;
  }
  if (start != sum) std::copy_n(fixed, faces.count, sum);
}

template void DampingLaw::sum_fixed_terms(const WallBatch<float>&, float*) const;
template void DampingLaw::sum_fixed_terms(const WallBatch<double>&, double*) const;
template void DampingLaw::add_stress_terms(const WallBatch<float>&, const float*, const float*,
                                           float*) const;
template void DampingLaw::add_stress_terms(const WallBatch<double>&, const double*, const double*,
                                           double*) const;

}  // namespace wmles::wall
