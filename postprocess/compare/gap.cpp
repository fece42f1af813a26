// A flow between walls that move apart, beside a whole profile from wall to wall.
#include <fmt/format.h>

#include "io/input_error.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

/// The run in the units and the frame of a GapProfile, turned over if its faster wall is the lower.
struct Gap : GapProfile {
  double bulk_velocity = 0;
  double force = 0;  ///< that drives it, for each unit of wall area
};

Gap gap_of(const StoredStatistics& stored) {
  const Results& les = stored.results;
  const Settings& settings = stored.run.settings;
  const Axis y = Grid(settings).y;
  const auto [lower, upper] = les.sides.velocity;
  const double middle = (lower.x + upper.x) / 2, speed = std::abs(upper.x - middle);
  const int slow = lower.x < upper.x ? 0 : 1;
  Gap gap;
  gap.reynolds = speed * settings.scales.thickness / settings.flow.viscosity;
  gap.lower_stress = les.sides.stress[slow].x / (speed * speed);
  gap.upper_stress = -les.sides.stress[1 - slow].x / (speed * speed);
  gap.force = settings.flow.bulk_velocity || settings.is_unsteady()
                  ? gap.lower_stress - gap.upper_stress
                  : settings.push(0).x * y.length() / (speed * speed);
  for (int j = 0; j < y.cells(); ++j) {
    gap.y.push_back(y.centre(j) / settings.scales.thickness - 1);
    gap.u.push_back((les.u(0, slow == 0 ? j : y.cells() - 1 - j) - middle) / speed);
    gap.bulk_velocity += gap.u.back() * y.width(j) / y.length();
  }
  return gap;
}

double bulk_velocity_of(const GapProfile& run) {
  double sum = 0;
  for (std::size_t n = 1; n < run.y.size(); ++n)
    sum += (run.y[n] - run.y[n - 1]) * (run.u[n] + run.u[n - 1]) / 4;
  return sum;
}

/// Of those at the same Reynolds number, the one with the nearest pressure gradient.
const GapProfile& most_alike(const Gap& gap, const GapProfiles& dns, const std::string& source) {
  const auto misfit = [&](const GapProfile& run) {
    return std::abs(run.lower_stress - run.upper_stress - gap.force);
  };
  const GapProfile* best = nullptr;
  std::vector<std::string> names;
  for (const GapProfile& run : dns.runs) {
    names.push_back(run.name);
    if (std::abs(gap.reynolds / run.reynolds - 1) > 0.02) continue;
    if (best == nullptr || misfit(run) < misfit(*best)) best = &run;
  }
  if (best != nullptr) return *best;
  throw InputError(fmt::format(
      "{} has the runs {}, whose numbers are half the gap times half the walls' difference in "
      "speed, over the viscosity. This run has {:.0f}. Run one of those flows.",
      source, comma_list(names), gap.reynolds));
}

}  // namespace

// Errors in U are fractions of the bulk speed past the loaded wall.
void compare_gap(const StoredStatistics& stored, const GapProfiles& dns, Comparison& out) {
  const Gap gap = gap_of(stored);
  const GapProfile& run = most_alike(gap, dns, out.source);
  out.source += ", run " + run.name;
  const double tolerance = stored.run.reference.cf_tolerance, bulk = bulk_velocity_of(run);
  const double load = std::abs(run.lower_stress);
  out.figures.push_back({"loaded_stress", "", {}, gap.lower_stress, run.lower_stress, tolerance});
  out.figures.push_back(
      {"unloaded_stress", "", {}, gap.upper_stress, run.upper_stress, tolerance, {}, load});
  out.figures.push_back({"bulk_velocity", "", {}, gap.bulk_velocity, bulk, tolerance});
  for (const double y : {-0.8, -0.4, 0.0, 0.4, 0.8}) {
    out.figures.push_back({"U",
                           "y/delta",
                           y + 1,
                           interpolate(gap.y, gap.u, y),
                           interpolate(run.y, run.u, y),
                           {},
                           {},
                           bulk + 1});
  }
}

}  // namespace wmles
