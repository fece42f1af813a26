#include <gtest/gtest.h>

#include "tests/support/program.hpp"

namespace wmles::testing {
namespace {

Outcome wall(const std::string& model, Words more) {
  more.insert(more.begin(), {"wall", "--model", model, "--height", "0.1", "--viscosity", "8e-6"});
  return run_wmles(more);
}

TEST(WallCommand, PrintsTheFrictionVelocity) {
  const Outcome outcome = wall(
      "griffin-fu", {"--velocity", "0.83", "--shape-factor", "1.26", "--thickness", "1", "--json"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.output, "\"friction_velocity\": 0.04016732")) << outcome.output;
  EXPECT_EQ(outcome.errors, "");
}

TEST(WallCommand, WarnsOutsideTheRangeOfTheFit) {
  const Outcome outcome =
      wall("griffin-fu", {"--velocity", "0.8", "--shape-factor", "2.5", "--thickness", "1"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.errors, "--extrapolate"));
}

TEST(WallCommand, NamesTheFlagThatIsBadOrMissing) {
  const std::pair<Outcome, std::string> cases[] = {
      {wall("griffin-fu", {"--velocity", "0.8", "--thickness", "1"}), "--shape-factor"},
      {wall("cabot", {"--velocity", "nan"}), "--velocity"},
      {wall("custom", {"--velocity", "1", "--wall-exponent", "4"}), "--wall-exponent"},
      {wall("cabbot", {"--velocity", "1"}), "griffin-fu"}};
  for (const auto& [outcome, word] : cases) {
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.errors, word)) << outcome.errors;
  }
}

}  // namespace
}  // namespace wmles::testing
