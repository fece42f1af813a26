#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>

#include "wallmodel/options.hpp"

namespace wmles::wall {
namespace {

/// Above the sublayer and far outside the range of every fit, so that each option shows.
double friction_velocity(const std::string& model, const WallModelOptions& options) {
  return WallModel(model, options).solve(0.5, {0.1, 1e-6, 4, 1, 0.01, 0.5}).friction_velocity;
}

TEST(OptionTable, NamesJustTheOptionsThatLeaveAModelUnchanged) {
  const WallModelOptions usual{.damping_terms = {{"shape-factor", 1, 1, 2}}};
  for (const std::string& model : WallModel::names()) {
    const double before = friction_velocity(model, usual);
    std::vector<std::string> without_effect;
    for (const Option& option : option_table()) {
      WallModelOptions changed = usual;
      option.set(changed, 1.1 * option.value(usual) + 0.01);
      if (friction_velocity(model, changed) == before) without_effect.push_back(option.name);
    }
    EXPECT_EQ(options_ignored_by(model), without_effect) << model;
  }
}

TEST(OptionTable, EachModelThatReadsANumberRefusesItOutsideItsRange) {
  for (const Option& option : option_table()) {
    if (option.is_switch()) continue;
    for (const std::string& model : option.models) {
      const auto make = [&](double value) {
        WallModelOptions options;
        option.set(options, value);
        return WallModel(model, options);
      };
      EXPECT_NO_THROW(make(option.lowest)) << model << ", " << option.name;
      EXPECT_NO_THROW(make(option.highest)) << model << ", " << option.name;
      for (const double bad : {option.lowest - 0.01, 1.01 * option.highest, std::nan("")}) {
        EXPECT_THROW(make(bad), std::invalid_argument) << model << ", " << option.name;
      }
    }
  }
}

TEST(OptionTable, AModelDoesNotCheckWhatItIgnores) {
  EXPECT_NO_THROW(WallModel("cabot", {.kappa = -1}));
}

}  // namespace
}  // namespace wmles::wall
