// The tables and vector kernels against the accurate solver.
#include <gtest/gtest.h>

#include "tests/wallmodel/faces.hpp"
#include "tests/wallmodel/variants.hpp"

namespace wmles::testing {
namespace {

template <class Real>
void expect_batch_agrees() {
  const Faces<Real> faces(700);
  for (const auto& [name, model] : variants()) {
    const std::vector<Real> stress = faces.stress(model);
    for (std::size_t i = 0; i < stress.size(); ++i) {
      const double accurate = stress_of(model, faces.speed[i], faces.conditions(i));
      // This stress is a difference, which may be far smaller than its tabulated part.
      const double part = name.starts_with("griffin-fu-dynamic")
                              ? std::abs(faces.height[i] * faces.gradient[i]) / 2
                              : 0;
      ASSERT_NEAR(stress[i], accurate, 1e-4 * (accurate + part)) << name << ", face " << i;
    }
  }
}

TEST(EveryModel, BatchAgreesWithTheAccurateSolverInDouble) { expect_batch_agrees<double>(); }
TEST(EveryModel, BatchAgreesWithTheAccurateSolverInSingle) { expect_batch_agrees<float>(); }

TEST(EveryModel, AFaceDoesNotDependOnItsNeighbours) {
  const Faces<double> faces(301);
  for (const auto& [name, model] : variants()) {
    const std::vector<double> together = faces.stress(model);
    for (std::size_t i = 0; i < together.size(); ++i) {
      double alone = 0;
      model.stress<double>(
          {1, faces.kViscosity, &faces.speed[i], &faces.height[i], &faces.shape_factor[i],
           &faces.thickness[i], &faces.gradient[i], &faces.displacement[i]},
          &alone);
      ASSERT_NEAR(alone, together[i], 1e-12 * alone) << name << ", face " << i;
    }
  }
}

}  // namespace
}  // namespace wmles::testing
