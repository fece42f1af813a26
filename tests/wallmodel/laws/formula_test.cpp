#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "tests/wallmodel/variants.hpp"
#include "wallmodel/analysis.hpp"
#include "wallmodel/options.hpp"
#include "wmles/wallmodel.h"

namespace wmles::testing {
namespace {

constexpr const char* kPaper = "45.2 - 11.8*H - 0.993*log(Re_tau)";

WallModel with_formula(const std::string& formula) {
  WallModelOptions options = wall::griffin_fu_options(17);
  options.damping_formula = formula;
  return WallModel("custom", options);
}

/// At u_tau = 0.05, where H = 1.5, Re_tau = 1000, alpha = 0.002 and beta = 0.4.
double value_of(const std::string& formula) {
  return wall::predictor_value(formula, 0.8, 0.0025, {0.1, 5e-5, 1.5, 1, 0.005, 0.2});
}

std::string refusal_of(const std::string& formula) {
  try {
    value_of(formula);
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "accepted";
}

TEST(DampingFormula, FollowsTheRulesOfArithmetic) {
  const std::pair<const char*, double> values[] = {
      {"1 + 2*3 - 4/8/2", 6.75},
      {"-2^2 + 2^-1 + 2^3^2", 508.5},
      {"2**3 * (1 - -1) + +.5e1", 21},
      {"H + re_TAU + alpha + beta", 1001.902},
      {"45.2 − 11.8·H − 0.993 × ln (Re_τ) + α + β", 27.902 - 0.993 * std::log(1000)},
      {"log_Re_tau - log(Re_tau) + inverse_root_Re_tau*sqrt(1000) + 27*defect_cubed", 2},
      {"H > 2 ? 1 : H >= 1.5 && beta != 0 || 0 ? 2 : 3", 2},
      {"min(3, H, 2) + max(-1, -2) + pow(2, 3) + abs(-1)*sign(-4) + log10(100)", 9.5},
      {"sin(pi/6) + cos(0) + tanh(0) + erf(1) + erfc(1) + exp(0)", 3.5},
      {"beta < 0 ? sqrt(-beta) : 7", 7}};
  for (const auto& [formula, value] : values)
    EXPECT_NEAR(value_of(formula), value, 1e-9) << formula;
}

TEST(DampingFormula, AMistakeIsNamed) {
  const std::pair<std::string, const char*> mistakes[] = {
      {"11.8 H", "an operator, such as *, is missing before 'h'"},
      {"A = 17", "no variable 'a'; choose from H, Re_tau"},
      {"H = 17", "right-hand side"},
      {"0,5*H", "stray comma"},
      {"lg(H)", "no function 'lg'"},
      {"(H", "')' is missing at the end"},
      {"max(H)", "',' is missing"},
      {"H +", "a name or a number is missing"},
      {"log(beta - 1)", "is not a number at beta = 0.4"},
      {"max(log(-H), 1)", "is not a number at H = 1.5"},
      {std::string(1000, '(') + "1", "nested too deeply"},
      {std::string(1000, '-') + "1", "nested too deeply"},
      {std::string(5000, ' ') + "1", "over 4000 characters"}};
  for (const auto& [formula, words] : mistakes)
    EXPECT_NE(refusal_of(formula).find(words), std::string::npos) << refusal_of(formula);
}

TEST(DampingFormula, AnyTextIsRefusedOrHasAValue) {
  const std::vector<std::string> words = {"H", "beta", "2", ".",   "e",    "(", ")", ",",
                                          "+", "-",    "*", "/",   "^",    "?", ":", "<",
                                          "=", " ",    "β", "max", "log(", "&&"};
  std::mt19937 random(1);
  int accepted = 0;
  for (int trial = 0; trial < 20000; ++trial) {
    std::string formula;
    for (int n = 0; n <= trial % 7; ++n) formula += words[random() % words.size()];
    if (refusal_of(formula) != "accepted") continue;
    ++accepted;
    EXPECT_EQ(value_of("(" + formula + ")"), value_of(formula)) << formula;
  }
  EXPECT_GT(accepted, 300);
}

TEST(DampingFormula, ReadsOnlyWhatItNames) {
  const WallInputs inputs = with_formula("20 - beta").inputs();
  EXPECT_TRUE(inputs.pressure_gradient && inputs.displacement_thickness);
  EXPECT_FALSE(inputs.shape_factor || inputs.thickness);
}

template <class Real>
void expect_same_stresses(const WallModel& model, const WallModel& exact) {
  constexpr int kFaces = 300;
  std::mt19937 random(2);
  const auto draw = [&](double least, double most) {
    std::vector<Real> values(kFaces);
    for (Real& value : values) value = least * std::pow(most / least, random() / 0x1p32);
    return values;
  };
  const auto speed = draw(1e-3, 3), height = draw(0.02, 0.2), shape = draw(1.1, 2.2),
             thickness = draw(0.5, 2), gradient = draw(1e-5, 1e-3), displacement = draw(0.1, 0.3);
  std::vector<Real> stress(kFaces);
  model.stress<Real>({kFaces, 1e-5, speed.data(), height.data(), shape.data(), thickness.data(),
                      gradient.data(), displacement.data()},
                     stress.data());
  for (int i = 0; i < kFaces; ++i) {
    const WallConditions face{height[i],    1e-5,        shape[i],
                              thickness[i], gradient[i], displacement[i]};
    EXPECT_NEAR(stress[i] / stress_of(exact, speed[i], face), 1, 1e-4);
  }
}

TEST(DampingFormula, ThePapersIsThePapersModel) {
  const WallModel bare("griffin-fu", {.extrapolate = true});
  expect_same_stresses<double>(with_formula(kPaper), bare);
  expect_same_stresses<float>(with_formula(kPaper), bare);
  expect_same_stresses<double>(
      with_formula("45.2 - 11.8*min(max(H, 1.25), 1.91) - 0.993*log(min(max(Re_tau, 200), 5200))"),
      WallModel("griffin-fu"));
}

TEST(DampingFormula, TheTablesAgreeWithTheAccurateSolution) {
  for (const char* formula : {"30/H^1.2", "24/(1 + 0.1*tanh(beta))*(1 + Re_tau)^-0.01", "8/H - 4"})
    expect_same_stresses<float>(with_formula(formula), with_formula(formula));
}

TEST(DampingFormula, IsHeldAtOneAndSaysSo) {
  const WallSolution wall = with_formula("1 - H").solve(0.8, {0.1, 1e-5, 1.4});
  EXPECT_EQ(wall.damping_length, 1);
  EXPECT_TRUE(wall.outside_range);
}

TEST(DampingFormula, AFaceWithoutAValueIsAnErrorAndNoStress) {
  const double speed[] = {1, 1}, height[] = {0.1, 0.1}, shape[] = {1.5, 1.2};
  double stress[2];
  EXPECT_THROW(
      with_formula("20 + sqrt(H - 1.3)").stress<double>({2, 1e-5, speed, height, shape}, stress),
      wall::UndefinedFormula);
}

TEST(DampingFormula, TheCInterfaceTakesOneWithoutSpaces) {
  wmles_wall_model* model = nullptr;
  ASSERT_EQ(wmles_wall_create("custom", "damping_length=10*H+2 kappa=0.4", &model), WMLES_OK);
  const wmles_wall_conditions face{0.1, 1e-5, 1.5, 1, 0, 0};
  wmles_wall_solution wall{};
  ASSERT_EQ(wmles_wall_solve(model, 0.8, &face, &wall), WMLES_OK);
  EXPECT_EQ(wall.damping_length, 17);
  wmles_wall_destroy(model);
}

}  // namespace
}  // namespace wmles::testing
