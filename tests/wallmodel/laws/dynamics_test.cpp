// The stress as a vector, and the models that remember.
#include <gtest/gtest.h>

#include <array>
#include <random>

#include "tests/wallmodel/faces.hpp"
#include "tests/wallmodel/variants.hpp"
#include "wmles/wallmodel.h"

namespace wmles::testing {
namespace {

using Vector = std::array<double, 2>;

/// One face, which starts from its steady state.
class Face {
 public:
  Face(const WallModel& model, const WallConditions& layer, Vector velocity, Vector gradient)
      : model_(model), layer_(layer), state_(model.memory().size) {
    step(INFINITY, velocity, gradient);
  }

  Vector step(double elapsed, Vector velocity, Vector gradient) {
    const WallFlow<double> flow{{1, layer_.viscosity, nullptr, &layer_.height, &layer_.shape_factor,
                                 &layer_.thickness, nullptr, &layer_.displacement_thickness},
                                &velocity.front(),
                                &velocity.back(),
                                &gradient.front(),
                                &gradient.back()};
    model_.advance(flow, elapsed, state_.data(), 1);
    model_.shear(flow, state_.data(), 1, &stress.front(), &stress.back());
    return stress;
  }

  Vector stress{};

 private:
  WallModel model_;
  WallConditions layer_;
  std::vector<double> state_;
};

constexpr WallConditions kLayer{
    .height = 0.1, .viscosity = 5e-5, .shape_factor = 1.35, .thickness = 1};

TEST(EveryModel, ItsSteadyVectorIsTheSolutionTurnedWithTheFlow) {
  const Faces<double> faces(120, 5);
  for (const auto& [name, model] : variants()) {
    for (std::size_t i = 0; i < faces.speed.size(); ++i) {
      WallConditions layer = faces.conditions(i);
      layer.pressure_gradient /= 100;  // so that only one stress fits
      const double u = faces.speed[i], g = layer.pressure_gradient;
      const Face face(model, layer, {-0.6 * u, 0.8 * u}, {-0.6 * g, 0.8 * g});
      const double stress = stress_of(model, u, layer);
      const double tolerance = (name == "duprat" || name == "relaxation" ? 5e-3 : 2e-4) * stress;
      ASSERT_NEAR(face.stress[0], -0.6 * stress, tolerance) << name << ", face " << i;
      ASSERT_NEAR(face.stress[1], 0.8 * stress, tolerance) << name << ", face " << i;
    }
  }
}

// A parabola that has no velocity at y_m has the wall stress -y_m (dP/dx) / 2.
TEST(DynamicModels, AGradientAloneGivesALaminarFlowItsReversedStress) {
  for (const char* name : {"duprat", "griffin-fu-dynamic"}) {
    const WallModel model(name);
    WallConditions layer{.height = 0.1,
                         .viscosity = 1,
                         .shape_factor = 3,
                         .thickness = 1,
                         .pressure_gradient = 1e-3};
    EXPECT_NEAR(model.solve(0, layer).reversed_stress, 5e-5, 1e-8) << name;
    EXPECT_NEAR(Face(model, layer, {0, 0}, {0, 1e-3}).stress[1], -5e-5, 1e-7) << name;
  }
}

// Re_tau, H and U+ at a tenth of the half height, in the channels of Lee and Moser (2015).
TEST(GriffinFuDynamic, GivesTheStressOfChannels) {
  for (const auto& [re_tau, shape_factor, speed] : {std::array{182.09, 1.617, 11.840},
                                                    {543.5, 1.406, 15.068},
                                                    {1000.5, 1.349, 16.456},
                                                    {1994.8, 1.307, 18.129},
                                                    {5185.9, 1.259, 20.569}}) {
    const WallConditions channel{0.1, 1 / re_tau, shape_factor, 1, -1};
    EXPECT_NEAR(stress_of(WallModel("griffin-fu-dynamic"), speed, channel), 1,
                re_tau < 200 ? 0.01 : 0.015)
        << re_tau;
  }
}

// The log law of Lee and Moser (2015). H is under 1.25 in such a channel.
TEST(GriffinFuDynamic, FollowsTheLogLawBeyondThePapersReynoldsNumbers) {
  const WallModel model("griffin-fu-dynamic");
  for (const double re_tau : {1e4, 3e4, 1e5, 1e6, 1e7, 1e8}) {
    const double speed = std::log(0.1 * re_tau) / 0.384 + 4.27;
    EXPECT_NEAR(stress_of(model, speed, {0.1, 1 / re_tau, 1.2, 1}), 1, 0.011) << re_tau;
  }
}

TEST(GriffinFuDynamic, TurnsItsStressDownAGradientThatLiesAcrossTheFlow) {
  const Face face(WallModel("griffin-fu-dynamic"), kLayer, {0.8, 0}, {0, 1e-3});
  const double velocity_plus = 0.8 / std::sqrt(face.stress[0]);
  EXPECT_NEAR(face.stress[1], -0.1 * 1e-3 / (2 * 0.38 * velocity_plus), 1e-11);
}

// With no gradient, its eddy viscosity is Cabot's.
TEST(Duprat, IsCabotsModelOnAFlatPlate) {
  for (const double speed : {0.01, 0.8, 100.0}) {
    EXPECT_NEAR(stress_of(WallModel("duprat"), speed, kLayer) /
                    stress_of(WallModel("custom", {.damping_length = 18}), speed, kLayer),
                1, 1e-6);
  }
}

TEST(DynamicModels, ASuddenGradientGrowsAStokesLayer) {
  // Their kernels have six exponentials and three.
  for (const auto& [name, tolerance] :
       {std::pair{"relaxation", 0.1}, {"griffin-fu-dynamic", 0.2}}) {
    Face face(WallModel(name), kLayer, {0.8, 0}, {0, 0});
    const double time = 0.05 * 144 * kLayer.viscosity / face.stress[0];
    // The flow above the layer gains speed freely.
    for (int n = 1; n <= 200; ++n) face.step(time / 200, {0.8, 0.02 * time * n / 200}, {0, -0.02});
    EXPECT_NEAR(face.stress[1] / (2 * 0.02 * std::sqrt(kLayer.viscosity * time / M_PI)), 1,
                tolerance)
        << name;
  }
}

// The eddies' stress takes a change of U_m at once, as u_tau / 12 times it. It hands over to u_tau,
// whose square relaxes in half of U_m y_m / u_tau^2 (equation 2.18 of the 2022 paper).
TEST(Relaxation, AnswersAChangeAtOnceAndThenWithTheInertiaOfTheLayer) {
  const WallModel model("relaxation");
  Face face(model, kLayer, {0.8, 0}, {0, 0});
  const double before = face.stress[0];
  const double after = Face(model, kLayer, {0.802, 0}, {0, 0}).stress[0];
  const double at_once = face.step(0, {0.802, 0}, {0, 0})[0];
  EXPECT_NEAR((at_once - before) / (std::sqrt(before) * 0.002 / 12), 1, 1e-3);
  for (int n = 0; n < 500; ++n) face.step(0.8 * kLayer.height / before / 1000, {0.802, 0}, {0, 0});
  EXPECT_NEAR((after - face.stress[0]) / (after - at_once), std::exp(-1), 0.01);
}

TEST(Relaxation, IsVanDriestsModelOnAFlatPlate) {
  for (const double speed : {0.01, 0.8, 100.0}) {
    EXPECT_NEAR(stress_of(WallModel("relaxation"), speed, kLayer) /
                    stress_of(WallModel("van-driest"), speed, kLayer),
                1, 1e-8);
  }
}

// In a logarithmic layer a weak gradient G adds y_m G / (2 kappa u_tau) to U_m, and so
// y_m G / (24 kappa) to the stress of the equilibrium.
TEST(Relaxation, ItsEddiesTakeUpAWeakGradient) {
  const WallConditions layer{.height = 0.1, .viscosity = 1e-7, .pressure_gradient = 1e-4};
  const double gain = stress_of(WallModel("relaxation"), 1, layer) -
                      stress_of(WallModel("linear-stress"), 1, layer);
  EXPECT_NEAR(gain / (layer.height * layer.pressure_gradient / (24 * 0.41)), 1, 0.02);
}

TEST(Relaxation, RecoversFromAnyBlowOfThePressure) {
  const WallModel model("relaxation");
  std::mt19937 engine(4);
  std::normal_distribution<double> normal;
  for (int trial = 0; trial < 20; ++trial) {
    Face face(model, kLayer, {0.8, 0}, {0, 0});
    const double steady = face.stress[0], size = std::pow(10, normal(engine) / 2 - 1);
    const Vector blow = {size * normal(engine), size * normal(engine)};
    for (int n = 0; n < 20; ++n) face.step(0.2, {0.8, 0}, blow);
    for (int n = 0; n < 5000; ++n) face.step(0.2, {0.8, 0}, {0, 0});
    EXPECT_NEAR(face.stress[0] / steady, 1, 1e-3) << trial;
    EXPECT_NEAR(face.stress[1] / steady, 0, 1e-3) << trial;
  }
}

TEST(EveryModel, IsDynamicIfItsStressTurnsOrItRemembers) {
  for (const auto& [name, model] : variants())
    EXPECT_EQ(model.is_dynamic(),
              Face(model, kLayer, {0.8, 0}, {0, 1e-3}).stress[1] != 0 || model.memory().size > 0)
        << name;
}

TEST(DynamicModels, TheCInterfaceGivesTheSameVector) {
  wmles_wall_model* model = nullptr;
  ASSERT_EQ(wmles_wall_create("relaxation", nullptr, &model), WMLES_OK);
  std::vector<double> state(wmles_wall_state_size(model));
  const Vector velocity = {0.8, -0.1}, gradient = {0.001, 0.002};
  Vector stress{};
  const auto call = [&](double* values) {
    return wmles_wall_shear(model, 1, kLayer.viscosity, INFINITY, velocity.data(), &kLayer.height,
                            nullptr, nullptr, gradient.data(), nullptr, values, stress.data());
  };
  EXPECT_EQ(call(nullptr), WMLES_BAD_ARGUMENT);
  EXPECT_EQ(call(state.data()), WMLES_OK);
  EXPECT_EQ(stress, Face(WallModel("relaxation"), kLayer, velocity, gradient).stress);
  wmles_wall_destroy(model);
}

}  // namespace
}  // namespace wmles::testing
