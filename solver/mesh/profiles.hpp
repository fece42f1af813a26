#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "solver/parallel/decomposition.hpp"

namespace wmles {

/// A mean quantity at each height, for a stretch of the stations along x. They keep the numbers
/// that they have in the whole flow.
class Profiles {
 public:
  Profiles() = default;
  Profiles(Range stretch, int heights) { reshape(stretch, heights); }
  Profiles(int stations, int heights) : Profiles({0, stations}, heights) {}

  /// Keeps its memory, and leaves the values meaningless.
  void reshape(Range stretch, int heights) {
    stretch_ = stretch, heights_ = heights;
    values_.resize(std::size_t(stretch.count) * heights);
  }

  Range stretch() const { return stretch_; }
  int heights() const { return heights_; }
  double& operator()(int station, int j) { return at(station)[j]; }
  double operator()(int station, int j) const { return at(station)[j]; }
  std::span<const double> at(int station) const {
    return values().subspan(offset(station), heights_);
  }
  std::span<double> at(int station) { return values().subspan(offset(station), heights_); }
  std::span<double> values() { return values_; }
  std::span<const double> values() const { return values_; }

  void clear() { std::fill(values_.begin(), values_.end(), 0.0); }
  /// Moves each value the fraction `weight` of the way to that of `sample`.
  void blend(const Profiles& sample, double weight) {
    for (std::size_t n = 0; n < values_.size(); ++n) {
      values_[n] += weight * (sample.values_[n] - values_[n]);
    }
  }

 private:
  std::size_t offset(int station) const { return std::size_t(station - stretch_.begin) * heights_; }

  Range stretch_;
  int heights_ = 0;
  std::vector<double> values_;
};

}  // namespace wmles
