// The rules of a wall that has a shape.
#include <cmath>

#include "io/case/rules.hpp"
#include "io/case/slots.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/model_names.hpp"

namespace wmles {
namespace {

constexpr const char* kShape = "wall.shape";
/// Along the box, at which the shape is judged.
constexpr int kSamples = 8192;
constexpr double kSteepest = 60, kSteepestEnd = 2;  // in degrees
/// Shares of the height of the box: the narrowest gap, and the rounding of a table's two ends.
constexpr double kLeastGap = 0.01, kMismatch = 1e-4;

/// Each rank holds the whole x-y plane, with factors that take about 1 kB for each of its cells.
constexpr double kMostCellsInPlane = 1e7;

double degrees(double rise, double run) {
  return std::abs(std::atan(rise / run)) * 180 / std::numbers::pi;
}

std::vector<double> sample_shape(const Settings& s, const Given& given) {
  const WallCurve& shape = s.wall.shape;
  const double start = s.grid.x_start, length = s.grid.size[0], slack = 1e-9 * length;
  if (shape.first > start + slack || shape.last < start + length - slack) {
    given.refuse(
        kShape,
        fmt::format("covers x = {:g} to {:g}, but the box runs from {:g} to {:g}. Add points.",
                    shape.first, shape.last, start, start + length));
  }
  std::vector<double> heights;
  for (int n = 0; n <= kSamples; ++n) {
    const double x = start + length * n / kSamples;
    if (!(std::abs(heights.emplace_back(shape(x))) <= Interval::kHuge))
      given.refuse(kShape, fmt::format("is not finite at x = {:g}. Correct the formula.", x));
  }
  return heights;
}

void refuse_partners(const Settings& s, const Given& given) {
  const auto refuse_if = [&](bool conflicts, const std::string& key, const char* remedy) {
    if (conflicts) given.refuse(key, fmt::format("does not work with {}. {}", kShape, remedy));
  };
  const char* remove = "Remove one of the two.";
  refuse_if(s.has_heat(), "heat.prandtl", remove);
  refuse_if(s.wall.permeable(), "wall.transpiration", remove);
  refuse_if(s.output.budget, "output.budget", remove);
  refuse_if(s.wall.shape_factor == ShapeFactorSource::kLocal, "wall.shape_factor", "Use \"mean\".");
  refuse_if(has_stress_tensor(s.subgrid.model), "subgrid.model", "Use an eddy viscosity.");
  if (!s.wall.curved) return;
  refuse_if(s.output.streamwise_spectra, "output.streamwise_spectra", remove);
  refuse_if(s.initial.field == InitialField::kTaylorGreen, "initial.field", "Choose another.");
  refuse_if(s.wall.model == "relaxation", "wall.model",
            "It holds only in a mild gradient, so choose another.");
  refuse_if(static_cast<bool>(s.top.edge_velocity), "top.edge_velocity",
            "The shape sets the edge velocity. Remove it, or give top.transpiration.");
  for (const int side : {0, 1}) {
    const auto& [along_x, along_z] = s.wall.velocity[side];
    refuse_if(!along_x.is_zero() || !along_z.is_zero(),
              side == 0 ? "wall.lower_velocity" : "wall.upper_velocity", remove);
  }
}

}  // namespace

void settle_shape(Settings& s, const Given& given) {
  if (1.0 * s.grid.cells[0] * s.grid.cells[1] > kMostCellsInPlane) {
    given.refuse(
        "grid.cells",
        fmt::format("has over {:.0f} cells in the x-y plane, the most for a {}. Give fewer.",
                    kMostCellsInPlane, kShape));
  }
  const std::vector<double> heights = sample_shape(s, given);
  const double step = s.grid.size[0] / kSamples, top = s.grid.size[1];
  const auto x = [&](std::ptrdiff_t n) { return s.grid.x_start + n * step; };
  const auto [lowest, highest] = std::ranges::minmax_element(heights);
  if (top - *highest <= kLeastGap * std::abs(top - *lowest)) {
    given.refuse(kShape,
                 fmt::format("rises to {:.4g} at x = {:.4g}, which leaves no room under the "
                             "top at y = {:g}. Lower it, or raise grid.size.",
                             *highest, x(highest - heights.begin()), top));
  }
  if (s.is_channel() && std::abs(heights.back() - heights.front()) > kMismatch * (top - *lowest)) {
    given.refuse(kShape,
                 fmt::format("is not periodic: it is {:.6g} at x = 0, and {:.6g} at x = {:g}. "
                             "Make the length in grid.size a whole period.",
                             heights.front(), heights.back(), x(kSamples)));
  }
  for (int n = 0; n < kSamples; ++n) {
    const double angle = degrees(heights[n + 1] - heights[n], step);
    if (angle > kSteepest) {
      given.refuse(kShape, fmt::format("is steeper than {}° at x = {:.4g}, which no grid here can "
                                       "follow. Make it gentler there.",
                                       kSteepest, x(n)));
    }
    if (s.is_channel() || (n > 0 && n < kSamples - 1) || angle <= kSteepestEnd) continue;
    given.refuse(kShape, fmt::format("slopes by {:.2g}° at x = {:g}, but the inlet and the outlet "
                                     "need a level wall. Move that end to where it is under {}°.",
                                     angle, x(n == 0 ? 0 : kSamples), kSteepestEnd));
  }
  s.wall.curved = *highest > *lowest;
  refuse_partners(s, given);
}

void mesh_shape(Settings& s, const Given& given) {
  try {
    s.mesh = make_mesh(s);
  } catch (const ShapeError& error) {
    given.refuse(kShape, error.what());
  }
}

}  // namespace wmles
