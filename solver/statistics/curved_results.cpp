#include "solver/statistics/curved_results.hpp"

namespace wmles {
namespace {

double dynamic_pressure(const Results& results) {
  return results.reference_velocity * results.reference_velocity / 2;
}

/// From one end of a wall face to the other, in row j of the nodes.
Point chord(const Grid& grid, int i, int j) { return grid.node(i + 1, j) - grid.node(i, j); }

void turn_vector(Point direction, double& x, double& y) {
  const Point turned = direction * Point(x, y);
  x = turned.real(), y = turned.imag();
}

/// The part without a trace turns by twice the angle.
void turn_tensor(Point direction, double& xx, double& yy, double& xy) {
  const double mean = (xx + yy) / 2;
  const Point rest = direction * direction * Point((xx - yy) / 2, xy);
  xx = mean + rest.real(), yy = mean - rest.real(), xy = rest.imag();
}

}  // namespace

double on_wall(const Grid& grid, const Profiles& profiles, int station, int side) {
  const Axis& normal = grid.normal(station, side);
  const auto value = [&](int j) {
    return profiles(station, side == 0 ? j : normal.cells() - 1 - j);
  };
  return value(0) - (value(1) - value(0)) * normal.centre(0) / normal.spacing(0);
}

WallForce force_on_lower_wall(const Grid& grid, const Results& results) {
  Point friction, pressure;
  for (int i = 0; i < grid.x.cells(); ++i) {
    const Point along = dynamic_pressure(results) * chord(grid, i, 0);
    friction += results.wall.cf[i] * along;
    pressure += results.wall.cp[i] * along * Point(0, -1);
  }
  return {{friction.real(), friction.imag()}, {pressure.real(), pressure.imag()}};
}

double balancing_drive(const Grid& grid, const Results& results) {
  const int top = grid.y.cells();
  double drag = results.force.friction[0] + results.force.pressure[0], area = 0;
  for (int i = 0; i < grid.x.cells(); ++i) {
    drag += dynamic_pressure(results) * results.wall.cf_upper[i] * chord(grid, i, top).real();
    area += (grid.node(0, top) - grid.on_wall(i)).imag() * chord(grid, i, 0).real();
  }
  return drag / area;
}

void turn_to_cartesian(const Grid& grid, Results& results) {
  Results& r = results;
  for (const int s : r.u.stretch().each()) {
    for (int j = 0; j < r.u.heights(); ++j) {
      const Point direction = grid.direction(s, j);
      turn_vector(direction, r.u(s, j), r.v(s, j));
      turn_vector(direction, r.uw(s, j), r.vw(s, j));
      turn_tensor(direction, r.uu(s, j), r.vv(s, j), r.uv(s, j));
      turn_tensor(direction, r.uu_subgrid(s, j), r.vv_subgrid(s, j), r.uv_subgrid(s, j));
    }
  }
}

}  // namespace wmles
