// The vector kernel for any fit of A+.
#pragma once

#include <array>
#include <cmath>

#include "wallmodel/profile/damping_law.hpp"
#include "wallmodel/tables/friction_table.hpp"

namespace wmles::wall {

/// Within about 30% of the gain of any turbulent profile: enough to start the iteration on A+.
template <class Real>
Real rough_gain(Real reynolds) {
  const Real velocity_plus = 1 + Real(1.45) * octaves(reynolds);
  return at_least(reynolds / at_least(velocity_plus * velocity_plus, Real(100)), Real(1));
}

/// Finds the stress of up to kBlockSize faces. The stress follows from A+ through the table, and A+
/// depends weakly on the stress, so all faces take the same fixed-point passes side by side.
/// Members are copied to locals before each loop, which the compiler needs to vectorise it.
template <class Real>
class FaceBlock {
 public:
  FaceBlock(const WallBatch<Real>& faces, const FrictionTable& table, const DampingLaw& damping)
      : faces_(faces), table_(table), damping_(damping) {}

  /// Returns whether all faces have settled. One round is enough for the laws that do not depend on
  /// the pressure gradient.
  bool iterate() {
    guess();
    for (int round = 0; round < 5; ++round) {
      if (round > 0) accelerate();
      read_table();
      damping_.add_stress_terms(faces_, stress_.data(), fixed_.data(), second_.data());
      update_stress();
      damping_.add_stress_terms(faces_, stress_.data(), fixed_.data(), third_.data());
      if (finish()) return true;
    }
    return false;
  }

  const Real* stress() const { return stress_.data(); }
  bool settled(std::size_t i) const { return unsettled_[i] == 0; }

 private:
  using Array = std::array<Real, kBlockSize>;
  using Flag = typename Binary<Real>::Bits;  // as wide as a lane

  void guess() {
    const Real viscosity = faces_.viscosity;
    const Real per_viscosity = 1 / faces_.viscosity;
    const Real* speed = faces_.speed;
    const Real* height = faces_.height;
    const std::size_t count = faces_.count;
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) {
      reynolds_[i] = std::abs(speed[i]) * height[i] * per_viscosity;
      laminar_[i] = std::abs(speed[i]) * viscosity / height[i];
      stress_[i] = laminar_[i] * rough_gain(reynolds_[i]);
    }
    damping_.sum_fixed_terms(faces_, fixed_.data());
    damping_.add_stress_terms(faces_, stress_.data(), fixed_.data(), first_.data());
  }

  void read_table() {
    const Real floor = damping_.floor();
    const std::size_t count = faces_.count;
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) {
      first_[i] = at_least(first_[i], floor);
      inverse_[i] = 1 / first_[i];
    }
    parabolas_.read(table_.view<Real>(), count, reynolds_.data(), inverse_.data());
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i)
      stress_[i] = laminar_[i] * parabolas_.gain(i, inverse_[i]);
  }

  void update_stress() {
    const Real floor = damping_.floor();
    const std::size_t count = faces_.count;
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) {
      second_[i] = at_least(second_[i], floor);
      set_stress(i, second_[i]);
    }
  }

  void set_stress(std::size_t i, Real damping_length) {
    stress_[i] = laminar_[i] * parabolas_.gain(i, 1 / damping_length);
  }

  bool finish() {
    const Real floor = damping_.floor();
    const FrictionTable::View<Real> table = table_.view<Real>();
    Flag any = 0;
    const std::size_t count = faces_.count;
#pragma omp simd reduction(| : any)
    for (std::size_t i = 0; i < count; ++i) {
      third_[i] = at_least(third_[i], floor);
      set_stress(i, third_[i]);
      // The next step would be about step^2 / last_step.
      const Real last_step = std::abs(second_[i] - first_[i]) + Real(1e-5) * third_[i];
      const Real step = third_[i] - second_[i];
      const bool converged = step * step < Real(1e-5) * third_[i] * last_step;
      const bool near = std::abs(third_[i] - first_[i]) < Real(FrictionTable::kReach) * first_[i];
      unsettled_[i] = (table.covers(reynolds_[i], third_[i]) & converged & near) ? 0 : 1;
      any |= unsettled_[i];
    }
    return any == 0;
  }

  // Aitken's extrapolation. A settled face keeps its start, and so repeats its result.
  void accelerate() {
    const std::size_t count = faces_.count;
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) {
      const Real step = third_[i] - second_[i];
      const Real ratio = held(step / (second_[i] - first_[i]), Real(-1), Real(0.7));
      const Real limit = third_[i] + step * ratio / (1 - ratio);
      first_[i] = unsettled_[i] != 0 ? limit : first_[i];
    }
  }

  FrictionTable::Parabolas<Real> parabolas_;
  Array reynolds_, laminar_, stress_;
  Array inverse_;                 // 1/A+ at which the table is read
  Array fixed_;                   // the part of A+ that is independent of the stress
  Array first_, second_, third_;  // A+ at each pass
  std::array<Flag, kBlockSize> unsettled_;
  const WallBatch<Real> faces_;
  const FrictionTable& table_;
  const DampingLaw& damping_;
};

}  // namespace wmles::wall
