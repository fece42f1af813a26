// A wall closure for tests, with a memory.
#pragma once

#include <cmath>

#include "solver/wall/closure.hpp"

namespace wmles::testing {

/// The stress vector relaxes toward a linear drag, so it need not lie along the sample.
template <class Real>
class LaggingClosure final : public WallClosure<Real> {
 public:
  static constexpr double kDrag = 0.002, kLag = 0.5;

  LaggingClosure(const Block<Real>& /*block*/, const Settings& /*settings*/) {}

  WallMemory memory() const override { return {.size = 2}; }

  void start(const FaceRow<Real>& faces, StateRow<Real> next) override {
    advance(faces, INFINITY, next);
  }

  void advance(const FaceRow<Real>& faces, double elapsed, StateRow<Real> next) override {
    const double weight = -std::expm1(-elapsed / kLag);
    for (int i = 0; i < faces.count; ++i) {
      next(i, 0) += weight * (kDrag * faces.u[i] - faces.state(i, 0));
      next(i, 1) += weight * (kDrag * faces.w[i] - faces.state(i, 1));
    }
  }

  void stress(const FaceRow<Real>& faces, StressRow<Real> stress) override {
    for (int i = 0; i < faces.count; ++i) {
      stress.x[i] = faces.state(i, 0);
      stress.z[i] = faces.state(i, 1);
    }
  }
};

}  // namespace wmles::testing
