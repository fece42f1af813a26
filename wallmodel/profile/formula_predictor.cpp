#include "wallmodel/profile/formula_predictor.hpp"

#include <cmath>
#include <memory>
#include <sstream>

#include "numerics/vector_math.hpp"
#include "numerics/vectorised.hpp"
#include "wallmodel/core/faces.hpp"
#include "wallmodel/core/formula.hpp"
#include "wallmodel/options.hpp"

namespace wmles::wall {
namespace {

/// In the order of predictors().
std::vector<std::string> variable_names() {
  std::vector<std::string> names;
  for (const Predictor& predictor : predictors()) names.emplace_back(predictor.symbol);
  return names;
}

class PredictorFormula {
 public:
  explicit PredictorFormula(const std::string& text)
      : text_(text), formula_(text, variable_names()) {}

  void for_each_used(auto visit) const {
    for (int n = 0; n < std::ssize(predictors()); ++n) {
      if (formula_.uses(n)) visit(predictors()[n]);
    }
  }

  double value(double speed, double stress, const WallConditions& conditions) const {
    double result = 0;
    formula_.evaluate(
        1, [&](int n, double* value) { *value = predictors()[n].value(speed, stress, conditions); },
        [&](const double* value) { result = *value; });
    if (std::isnan(result)) refuse(speed, stress, conditions);
    return result;
  }

  template <class Real>
  void add(const DampingTerm& term, const WallBatch<Real>& faces, const Real* stress,
           const Real* start, Real* sum) const {
    const std::size_t count = faces.count;
    const auto load = [&](int n, double* values) {
      static constexpr std::array<Real, Operation::kMostValues> kZeros{};
      std::array<Real, Operation::kMostValues> found;
      predictors()[n].kernel<Real>()(whole_, faces, stress, kZeros.data(), found.data());
      vectorised([&] { std::copy_n(found.data(), count, values); });
    };
    formula_.evaluate(count, load, [&](const double* values) {
      const bool any_undefined = vectorised(
          [=, coefficient = term.coefficient, lowest = term.lowest, highest = term.highest] {
            std::int64_t undefined = 0;
#pragma omp simd reduction(| : undefined)
            for (std::size_t i = 0; i < count; ++i) {
              undefined |= std::isnan(values[i]) ? 1 : 0;
              sum[i] = start[i] + static_cast<Real>(coefficient * held(values[i], lowest, highest));
            }
            return undefined != 0;
          });
      for (std::size_t i = 0; any_undefined && i < count; ++i) {
        if (std::isnan(values[i]))
          refuse(faces.speed[i], stress != nullptr ? stress[i] : 0, conditions_of(faces, i));
      }
    });
  }

 private:
  [[noreturn]] void refuse(double speed, double stress, const WallConditions& conditions) const {
    std::ostringstream message;
    message << "the formula '" << text_ << "' is not a number";
    const char* joint = " at ";
    for_each_used([&](const Predictor& used) {
      message << std::exchange(joint, ", ") << used.symbol << " = "
              << used.value(speed, stress, conditions);
    });
    throw UndefinedFormula(
        message.str() +
        ". Bound its arguments with min and max: it also meets the first guesses of "
        "an iteration, and the slowest faces of an LES.");
  }

  std::string text_;
  Formula formula_;
  DampingTerm whole_{"", 1};
};

}  // namespace

Predictor make_predictor(const std::string& text) {
  const auto named = std::ranges::find(predictors(), text, &Predictor::name);
  if (named != predictors().end()) return *named;
  std::shared_ptr<const PredictorFormula> formula;
  try {
    formula = std::make_shared<PredictorFormula>(text);
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument("'" + text.substr(0, 200) + "' does not parse: " + error.what());
  }
  const auto add = [formula](const auto&... arguments) { formula->add(arguments...); };
  Predictor predictor{
      .value = [formula](auto... arguments) { return formula->value(arguments...); },
      .add_single = add,
      .add_double = add};
  formula->for_each_used([&](const Predictor& used) {
    predictor.inputs = either(predictor.inputs, used.inputs);
    predictor.needs_stress |= used.needs_stress;
  });
  return predictor;
}

}  // namespace wmles::wall
