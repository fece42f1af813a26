#include <gtest/gtest.h>

#include <numbers>
#include <random>

#include "solver/mesh/curved_mesh.hpp"

namespace wmles {
namespace {

/// Three waves with random phases, and slopes of up to about 40°.
std::function<double(double)> random_wall(int seed, bool periodic) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> unit(-1, 1);
  std::array<Point, 3> waves;
  for (Point& wave : waves) wave = {unit(random), periodic ? unit(random) : 0};
  return [waves, k = (periodic ? 2 : 1) * std::numbers::pi / 6](double x) {
    double height = 0;
    for (int n = 1; n <= 3; ++n) height += (waves[n - 1] * std::polar(0.3 / n, n * k * x)).real();
    return height;
  };
}

void for_random_meshes(auto check) {
  for (int seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    const bool periodic = seed % 2 == 0;
    const Passage passage{random_wall(seed, periodic), 0, 6, 2, periodic};
    const Axis x = Axis::geometric(0, 6, 96, periodic ? 1 : 2);
    check(passage, x, CurvedMesh(passage, x, Axis::geometric(0, 1, 32, 3)));
  }
}

TEST(CurvedMesh, ReachesFromTheWallToTheTopAndFillsTheSpaceBetween) {
  for_random_meshes([](const Passage& passage, const Axis& x, const CurvedMesh& mesh) {
    double area = 0;
    for (int i = 0; i < x.cells(); ++i) {
      EXPECT_NEAR(mesh.node(i, 0).imag(), passage.shape(mesh.node(i, 0).real()), 1e-4);
      EXPECT_NEAR(mesh.node(i, 32).imag(), 2, 1e-12);
      for (int j = 0; j < 32; ++j)
        area += std::pow(mesh.scale(kCentre, i, j), 2) * x.width(i) * mesh.eta().width(j);
    }
    EXPECT_NEAR(mesh.node(0, 0).real(), 0, 1e-9);
    EXPECT_NEAR(mesh.node(96, 0).real(), 6, 1e-9);
    // The waves have no mean. Open ends lean.
    if (passage.periodic) {
      EXPECT_NEAR(area, 12, 0.005);
    }
  });
}

/// How far the worst cell is from a rectangle that has one scale for both directions.
double worst_distortion(const Passage& passage, int cells) {
  const Axis x = Axis::geometric(0, 6, 3 * cells, 1);
  const CurvedMesh mesh(passage, x, Axis::geometric(0, 1, cells, 3));
  double worst = 0;
  for (int n = 0; n < x.cells() * cells; ++n) {
    const int i = n / cells, j = n % cells;
    const Point rising = mesh.node(i + 1, j + 1) - mesh.node(i, j);
    const Point falling = mesh.node(i + 1, j) - mesh.node(i, j + 1);
    const Point ratio =
        (rising - falling) / mesh.eta().width(j) / ((rising + falling) / x.width(i));
    worst = std::max(worst, std::abs(ratio - Point(0, 1)));
  }
  return worst;
}

TEST(CurvedMesh, HasRightAnglesAndOneScaleToSecondOrder) {
  for (const int seed : {0, 2, 4}) {
    const Passage passage{random_wall(seed, true), 0, 6, 2, true};
    EXPECT_LT(worst_distortion(passage, 128), worst_distortion(passage, 64) / 3.5) << seed;
  }
}

// So the potential flow over a bump does not depend on where the box ends.
TEST(CurvedMesh, HasTheSameScalesInAShortBoxAsInALongOne) {
  const auto speed_up = [](double half) {
    const Passage passage{[](double x) { return 0.1 * std::exp(-25 * x * x); }, -half, 2 * half, 1,
                          false};
    const Axis x = Axis::geometric(-half, 2 * half, 400, 1);
    const CurvedMesh mesh(passage, x, Axis::geometric(0, 1, 8, 3));
    const auto scale_at = [&](double place) {
      return mesh.scale(kFaceOfV, x.cell_at(mesh.locate(Point(place, passage.shape(place))).real()),
                        -1);
    };
    return scale_at(-0.65) / scale_at(0);
  };
  EXPECT_NEAR(speed_up(0.7), speed_up(2), 0.003);
}

TEST(CurvedMesh, FindsEachCentreAgain) {
  for_random_meshes([](const Passage& /*passage*/, const Axis& x, const CurvedMesh& mesh) {
    for (int i = 0; i < 96; i += 19) {
      const int j = i % 32;
      const Point wanted(x.centre(i), mesh.eta().centre(j));
      EXPECT_LT(std::abs(mesh.locate(mesh.centre(i, j)) - wanted), 1e-10);
    }
  });
}

}  // namespace
}  // namespace wmles
