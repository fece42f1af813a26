#include "solver/step/frame_travel.hpp"

#include <cmath>

namespace wmles {

// An inlet has one new column of cells for each step. A curved wall holds the grid in its place.
FrameTravel::FrameTravel(const Settings& settings)
    : dx_(settings.grid.size[0] / settings.grid.cells[0]),
      dz_(settings.grid.size[2] / settings.grid.cells[2]),
      weights_(courant_weights(settings)) {
  constexpr int kAny = 1 << 30;
  const int sideways = settings.has_spanwise_flow() ? kAny : 0;
  least_ = {settings.periodic_x() ? -kAny : 0, -sideways};
  most_ = {settings.periodic_x() ? kAny : 1, sideways};
  if (settings.wall.curved) least_.x = most_.x = 0;
}

double FrameTravel::courant_number(const Rates& rates, double dt, Shift shift) const {
  const double x = weights_.x * shift.x, z = weights_.z * shift.z;
  const auto [ahead, behind, ahead_across, behind_across] = rates.waves;
  return std::max({ahead * dt - x - z, behind * dt + x - z, ahead_across * dt - x + z,
                   behind_across * dt + x + z});
}

// It is one of the four around the ideal shift, which makes opposite waves equally fast.
Shift FrameTravel::best_shift(const Rates& rates, double dt) const {
  const auto [ahead, behind, ahead_across, behind_across] = rates.waves;
  const double sum = (ahead - behind_across) * dt / 4,
               difference = (ahead_across - behind) * dt / 4;
  const auto near = [&](double more_x, double more_z) {
    const double x = std::floor((sum + difference) / weights_.x) + more_x;
    const double z = std::floor((sum - difference) / weights_.z) + more_z;
    return Shift{static_cast<int>(std::clamp<double>(x, least_.x, most_.x)),
                 static_cast<int>(std::clamp<double>(z, least_.z, most_.z))};
  };
  const std::array shifts = {near(0, 0), near(1, 0), near(0, 1), near(1, 1)};
  return std::ranges::min(shifts, {}, [&](Shift one) { return courant_number(rates, dt, one); });
}

// Shifts are whole, so a shorter step may be worse. The search comes down from the step that the
// ideal shift would allow.
double FrameTravel::longest_step(const Rates& rates, double courant_limit, double longest) const {
  const auto [ahead, behind, ahead_across, behind_across] = rates.waves;
  const double spread = std::max(ahead + behind_across, ahead_across + behind) / 2;
  double dt = 1 / std::max(spread / courant_limit, 1 / longest);
  while (courant_number(rates, dt, best_shift(rates, dt)) > courant_limit) dt *= 0.997;
  return dt;
}

}  // namespace wmles
