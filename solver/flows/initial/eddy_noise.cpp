#include "solver/flows/initial/eddy_noise.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/split_mix.hpp"

namespace wmles {
namespace {

/// Blends the values at the two lattice points around a position, on a lattice that repeats.
template <class Value>
double blend(double position, std::int64_t points, Value value) {
  const double floor = std::floor(position);
  const double t = position - floor;
  const double weight = t * t * (3 - 2 * t);
  auto point = static_cast<std::int64_t>(floor);
  if (point < 0 || point >= points) point = (point % points + points) % points;  // a slow division
  return (1 - weight) * value(point) + weight * value(point + 1 < points ? point + 1 : 0);
}

}  // namespace

double EddyNoise::operator()(int component, double x, double y, double z) const {
  const std::uint64_t key = split_mix(split_mix(0, seed_), component);
  return 1.8 * octave(split_mix(key, 0), thickness_ / 2, x, y, z) +
         1.6 * octave(split_mix(key, 1), thickness_ / 4, x, y, z) +
         1.2 * octave(split_mix(key, 2), thickness_ / 8, x, y, z);
}

// The lattice is twice as long along the flow as across it, like the eddies of a shear layer.
double EddyNoise::octave(std::uint64_t key, double size, double x, double y, double z) const {
  const std::int64_t points_x = std::max(2L, std::lround(period_x_ / (2 * size)));
  const std::int64_t points_z = std::max(2L, std::lround(period_z_ / size));
  return blend(x / period_x_ * points_x, points_x, [&](std::int64_t i) {
    return blend(y / size, INT32_MAX, [&, key_x = split_mix(key, i)](std::int64_t j) {
      return blend(z / period_z_ * points_z, points_z,
                   [key_y = split_mix(key_x, j)](std::int64_t k) {
                     return static_cast<double>(split_mix(key_y, k) >> 11U) * 0x1p-52 - 1;
                   });
    });
  });
}

}  // namespace wmles
