#include "wallmodel/damping_law.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "wallmodel/vector_math.hpp"

namespace wmles::wall {
namespace {

// Stands for no bound, and keeps sums finite in single precision.
constexpr double kUnbounded = 1e15;

/// Calls `use` with the predictor as a function of the face's index.
template <class Real, class Use>
void with_predictor(Predictor predictor, const WallBatch<Real>& faces, const Real* stress,
                    Use use) {
  const Real per_viscosity = 1 / faces.viscosity;
  switch (predictor) {
    case Predictor::kShapeFactor:
      return use([&](std::size_t i) { return faces.shape_factor[i]; });
    case Predictor::kLogReTau:
      return use([&](std::size_t i) {
        const Real scale = faces.thickness[i] * per_viscosity;
        return logarithm(stress[i] * scale * scale) / 2;
      });
  }
}

double predictor_value(Predictor predictor, double stress, const WallConditions& conditions) {
  double value = 0;
  const double no_speed = 0;
  with_predictor(predictor, batch_of(no_speed, conditions), &stress,
                 [&](auto of_face) { value = of_face(0); });
  return value;
}

}  // namespace

DampingLaw::DampingLaw(double constant, std::vector<Term> terms, bool extrapolate)
    : constant_(constant), terms_(std::move(terms)), extrapolate_(extrapolate) {}

WallInputs DampingLaw::inputs() const {
  WallInputs inputs;
  for (const Term& term : terms_) {
    inputs.shape_factor |= term.predictor == Predictor::kShapeFactor;
    inputs.thickness |= term.predictor == Predictor::kLogReTau;
  }
  return inputs;
}

double DampingLaw::shortest() const {
  double sum = constant_;
  for (const Term& term : terms_) {
    if (extrapolate_) return kShortest;
    sum += std::min(term.coefficient * term.lowest, term.coefficient * term.highest);
  }
  return std::max(sum, kShortest);
}

double DampingLaw::longest() const {
  double sum = constant_;
  for (const Term& term : terms_) {
    if (extrapolate_) return kUnbounded;
    sum += std::max(term.coefficient * term.lowest, term.coefficient * term.highest);
  }
  return std::max(sum, kShortest);
}

template <class Real>
void DampingLaw::evaluate(const WallBatch<Real>& faces, const Real* stress,
                          Real* damping_length) const {
  const std::size_t count = faces.count;
  std::fill_n(damping_length, count, Real(constant_));
  for (const Term& term : terms_) {
    const Real coefficient = term.coefficient;
    const Real lowest = extrapolate_ ? -kUnbounded : term.lowest;
    const Real highest = extrapolate_ ? kUnbounded : term.highest;
    with_predictor(term.predictor, faces, stress, [=](auto of_face) {
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        damping_length[i] += coefficient * held(of_face(i), lowest, highest);
      }
    });
  }
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    damping_length[i] = at_least(damping_length[i], Real(kShortest));
  }
}

template void DampingLaw::evaluate(const WallBatch<float>&, const float*, float*) const;
template void DampingLaw::evaluate(const WallBatch<double>&, const double*, double*) const;

double DampingLaw::operator()(double stress, const WallConditions& conditions) const {
  double sum = constant_;
  for (const Term& term : terms_) {
    const double value = predictor_value(term.predictor, stress, conditions);
    sum += term.coefficient * (extrapolate_ ? held(value, -kUnbounded, kUnbounded)
                                            : held(value, term.lowest, term.highest));
  }
  return std::max(sum, kShortest);
}

WallSolution DampingLaw::solution(double stress, const WallConditions& conditions) const {
  const bool outside = std::ranges::any_of(terms_, [&](const Term& term) {
    const double value = predictor_value(term.predictor, stress, conditions);
    return value < term.lowest || value > term.highest;
  });
  return {std::sqrt(stress), (*this)(stress, conditions), outside};
}

}  // namespace wmles::wall
