// The equations over a shaped wall, with the velocity given by formulas in x, y and z.
#pragma once

#include <fmt/format.h>

#include "solver/needs.hpp"
#include "solver/step/equations.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {

using Triple = std::array<double, 3>;

struct CurvedFlow {
  explicit CurvedFlow(Settings chosen)
      : settings(std::move(chosen)),
        block(settings, ghosts_for(settings), world),
        velocity(block.make_field()),
        equations(block, settings) {}

  /// Calls `visit(component, i, j, k)` for all faces but those on the walls.
  void for_each_face(auto visit) const {
    for (int c = 0; c < 3; ++c) {
      for (int j = 0; j < block.ny - (c == 1 ? 1 : 0); ++j) {
        for (int n = 0; n < block.nz * block.nx; ++n) visit(c, n % block.nx, j, n / block.nx);
      }
    }
  }

  /// The part of `vector(point)` that passes through a face.
  double through_face(auto vector, int c, int i, int j, int k) const {
    const Grid& grid = block.grid;
    const Point end = grid.node(i + 1, j + 1);
    const Point start = c == 0 ? grid.node(i + 1, j) : grid.node(i, j + 1);
    const Point middle = c == 2 ? grid.centre(i, j) : (start + end) / 2.0;
    const auto [x, y, z] = vector(Triple{middle.real(), middle.imag(), grid.z.position(k, c == 2)});
    const Point normal = (end - start) / std::abs(end - start) * Point(0, c == 0 ? -1 : 1);
    return c == 2 ? z : x * normal.real() + y * normal.imag();
  }

  Velocity<double> sample(auto vector) const {
    Velocity<double> sampled(block.make_field());
    for_each_face([&](int c, int i, int j, int k) {
      sampled.components()[c]->row(j, k)[i] = through_face(vector, c, i, j, k);
    });
    return sampled;
  }

  /// The integral over the box of the scalar product.
  double product(Velocity<double>& a, Velocity<double>& b) const {
    const Grid& grid = block.grid;
    double sum = 0;
    for_each_face([&](int c, int i, int j, int k) {
      const double h = block.geometry.scale(std::array{kFaceOfU, kFaceOfV, kCentre}[c], i, j);
      const double area = h * h * grid.x.width(i) * (c == 1 ? grid.y.spacing(j) : grid.y.width(j));
      sum += area * block.dz * a.components()[c]->row(j, k)[i] * b.components()[c]->row(j, k)[i];
    });
    return sum;
  }

  const Communicator world = Communicator::self();
  const Settings settings;
  const Block<double> block;
  Velocity<double> velocity;
  Equations<double> equations;
};

/// A laminar channel that is 4 long, and 2 tall over y = 0.
inline Settings shaped_channel(const std::string& shape, std::array<int, 3> cells,
                               const Words& more = {}) {
  return shipped_case("poiseuille",
                      Words{"wall.shape=" + shape, "grid.y_stretch=2",
                            fmt::format("grid.cells=[{},{},{}]", cells[0], cells[1], cells[2])} +
                          more);
}

}  // namespace wmles::testing
