#pragma once

#include <cstdint>

namespace wmles {

/// A smooth random field of about unit variance, with eddies from half a thickness to an eighth. It
/// is a function of position and seed alone, so every rank count and every grid gets the same.
class EddyNoise {
 public:
  EddyNoise(std::int64_t seed, double thickness, double period_x, double period_z)
      : seed_(seed), thickness_(thickness), period_x_(period_x), period_z_(period_z) {}

  double operator()(int component, double x, double y, double z) const;

 private:
  double octave(std::uint64_t key, double size, double x, double y, double z) const;

  std::uint64_t seed_;
  double thickness_;
  double period_x_;
  double period_z_;
};

}  // namespace wmles
