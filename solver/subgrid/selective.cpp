#include "solver/subgrid/selective.hpp"

#include <utility>

#include "solver/subgrid/vreman.hpp"

namespace wmles {

namespace {

/// Of the turbulent zone, in δ/U.
constexpr double kMemory = 8;

/// The rate of the filter along x, in the speed of the fluctuations over dx.
constexpr double kStreamwiseRate = 3;

/// Resolutions. On a coarse grid the cut-off lies among the eddies that carry the stress, so the
/// damping sets in between these two. On a finer grid the drag fades again.
constexpr double kCoarse = 4, kFine = 12;

/// Reynolds numbers of the eddies on the width of a cell, between which the filter along z sets in.
/// Under them the cells resolve the streaks, and viscosity does its work.
constexpr double kViscous = 30, kInertial = 80;

/// Distances from the wall, in heights of the zone, over which the drag sets in. No point of a
/// turbulent channel lies as far out.
constexpr double kDragBegins = 0.55, kDragIsFull = 0.7;

double ramp(double value, double from, double to) {
  return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

}  // namespace

template <class Real>
Selective<Real>::Selective(const Block<Real>& block, const Settings& settings)
    : block_(block), settings_(settings), sweep_(block), zone_(block) {}

template <class Real>
void Selective<Real>::update_coefficient(const Velocity<Real>& velocity, double elapsed) {
  const During during(Phase::kSubgrid);
  zone_.sample(velocity, -std::expm1(-elapsed / (kMemory * settings_.scales.time())));
  zone_is_new_ = true;
}

template <class Real>
void Selective<Real>::exchange_state(Archive& archive) {
  zone_.exchange_state(archive);
  zone_is_new_ = true;
}

template <class Real>
double Selective<Real>::resolution(int cell) const {
  return zone_.height(cell) / std::sqrt(block_.grid.wall_width(cell) * block_.grid.z.width(0));
}

template <class Real>
void Selective<Real>::set_damping(SubgridStress<Real>& stress) {
  const Grid& grid = block_.grid;
  const Settings::Subgrid& constants = settings_.subgrid;
  const auto strength = [&](int cell) { return ramp(resolution(cell), kCoarse, kFine); };
  stress.hyperviscosity.set_ratio([&](int cell) {
    return strength(cell) * constants.hyperviscous_constant / constants.viscous_constant;
  });
  stress.filter.set_rate(
      [&](int cell) { return kStreamwiseRate * zone_.speed(cell) / grid.wall_width(cell); });
  const auto filter = [&, dz = grid.z.width(0)](int cell) {
    const double speed = zone_.speed(cell);
    if (strength(cell) == 0) return 0.0;
    return strength(cell) * ramp(speed * dz / settings_.flow.viscosity, kViscous, kInertial) *
           constants.filter_constant * speed / dz;
  };
  const auto drag = [&](int cell) {
    const double height = zone_.height(cell);
    const double share = std::min(strength(cell), kFine / std::max(resolution(cell), kFine));
    return [&, &normal = grid.normal(cell), height,
            rate = share * constants.drag_constant * zone_.speed(cell)](int j) {
      const double y = normal.centre(j);
      const double distance = settings_.wall_count() == 2 ? std::min(y, normal.length() - y) : y;
      return rate > 0 ? rate / height * ramp(distance / height, kDragBegins, kDragIsFull) : 0;
    };
  };
  stress.damping.set_rates(filter, drag);
}

template <class Real>
void Selective<Real>::update_stress(const Velocity<Real>& velocity, SubgridStress<Real>& stress) {
  if (std::exchange(zone_is_new_, false)) set_damping(stress);
  sweep_.evaluate(
      velocity, stress.eddy_viscosity,
      [](const auto& row, int /*j*/, std::ptrdiff_t i) {
        return VremanFormula<Real>::terms(row.increments(i));
      },
      [constant = static_cast<Real>(settings_.subgrid.viscous_constant)](Real first, Real second,
                                                                         std::ptrdiff_t /*i*/) {
        return constant * VremanFormula<Real>::finish(first, second);
      });
}

template class Selective<float>;
template class Selective<double>;

}  // namespace wmles
