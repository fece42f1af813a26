#pragma once

#include "solver/core/archive.hpp"
#include "solver/mesh/halo.hpp"

namespace wmles {

/// Keeps the potential of a step that has only one projection. The next step applies half of that
/// pressure beforehand, which stands in for a projection of its midpoint.
template <class Real>
class LaggedPressure {
 public:
  explicit LaggedPressure(const Block<Real>& block)
      : block_(block), potential_(block.make_field()) {}

  /// With its ghosts on the far sides.
  const Field<Real>& potential() const { return potential_; }
  /// The pressure to apply beforehand is the potential times this.
  double scale() const { return duration_ > 0 ? 0.5 / duration_ : 0; }

  /// Before the projection of a step of length dt.
  void begin(double dt, bool was_applied) {
    applied_ = static_cast<Real>(was_applied ? dt * scale() : 0);
    duration_ = dt;
  }

  /// Plane j becomes what was applied beforehand, plus the rest that the projection has found.
  void complete(int j, const Field<Real>& rest, int slot) {
    vectorised([whole = potential_.plane(j), found = rest.plane(slot), applied = applied_,
                count = potential_.plane_stride()] {
#pragma omp simd
      for (std::ptrdiff_t n = 0; n < count; ++n) whole[n] = applied * whole[n] + found[n];
    });
  }

  void exchange_state(Archive& archive) {
    archive.number("lagged_pressure/duration", duration_);
    archive.array("lagged_pressure/potential", block_.part_of(potential_));
    Halo<Real> halo(block_.ranks);
    halo.level_at_outlet(potential_, {0, block_.ny});
    halo.fill_all({&potential_});
  }

 private:
  const Block<Real>& block_;
  Field<Real> potential_;
  double duration_ = 0;
  Real applied_ = 0;
};

}  // namespace wmles
