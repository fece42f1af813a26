// Checks of a boundary layer that need no reference data.
#include "postprocess/compare/comparison.hpp"
#include "postprocess/compare/interior.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

constexpr int kSegments = 4;

// Von Karman's integral with the normal stresses:
//   d(U_e^2 theta)/dx + delta* U_e dU_e/dx - d/dx integral(uu - vv) dy = tau_w.
// Integrated along x, so that nothing noisy is differentiated.
Figure balance(const Results& les, const Axis& y, int first, int last) {
  const Results::Wall& wall = les.wall;
  const auto deficit = [&](int s) {
    double normal_stresses = 0;
    for (int j = 0; j < y.cells(); ++j)
      normal_stresses += (les.uu(s, j) - les.vv(s, j)) * y.width(j);
    return std::pow(wall.edge_velocity[s], 2) * wall.momentum_thickness[s] - normal_stresses;
  };
  double momentum = deficit(last) - deficit(first), friction = 0;
  for (int s = first; s < last; ++s) {
    const auto middle = [s](const std::vector<double>& values) {
      return (values[s] + values[s + 1]) / 2;
    };
    momentum += middle(wall.displacement_thickness) * middle(wall.edge_velocity) *
                (wall.edge_velocity[s + 1] - wall.edge_velocity[s]);
    friction += middle(wall.cf) * (wall.x[s + 1] - wall.x[s]);
  }
  const double length = wall.x[last] - wall.x[first];
  return {"cf_from_momentum", "x", wall.x[first] + length / 2,
          2 * momentum / (length * std::pow(les.reference_velocity, 2)), friction / length};
}

}  // namespace

void check_momentum_balance(const StoredStatistics& stored, Comparison& out) {
  const Settings& settings = stored.run.settings;
  const Results::Wall& wall = stored.results.wall;
  const Range interior = interior_stations(wall);
  if (interior.count <= 2 * kSegments) return;
  const Axis y = Grid(settings).y;
  for (int n = 0; n < kSegments; ++n) {
    const Range part = share_of(interior.count - 1, kSegments, n);
    out.figures.push_back(
        balance(stored.results, y, interior.begin + part.begin, interior.begin + part.end()));
  }
  out.figures.push_back(balance(stored.results, y, interior.begin, interior.end() - 1));
  out.figures.back().place = "";
  out.figures.back().position = {};
  if (settings.top.transpiration) return;

  Figure worst{"edge_velocity", "x", {}, 1, 1};
  for (int s = interior.begin; s < interior.end(); ++s) {
    const double x = wall.x[s];
    const Figure here{"edge_velocity", "x", x, wall.edge_velocity[s],
                      settings.top.edge_velocity ? settings.top.edge_velocity(x)
                                                 : settings.flow.freestream_velocity};
    if (std::abs(*here.error()) >= std::abs(*worst.error())) worst = here;
  }
  out.figures.push_back(worst);
}

}  // namespace wmles
