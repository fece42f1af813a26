#pragma once

#include <span>
#include <vector>

#include "solver/parallel/decomposition.hpp"

namespace wmles {

/// A value for each of a rank's own stations, and room for a margin of its neighbours' on each
/// side. They keep the numbers that they have in the whole flow.
template <class T>
class PerStation {
 public:
  explicit PerStation(Range own, int margin = 0)
      : own_(own), margin_(margin), values_(own.count + 2 * margin) {}

  int margin() const { return margin_; }
  T& operator[](int station) { return values_[station - own_.begin + margin_]; }
  const T& operator[](int station) const { return values_[station - own_.begin + margin_]; }
  std::span<T> own() { return std::span(values_).subspan(margin_, own_.count); }
  std::span<const T> own() const { return std::span(values_).subspan(margin_, own_.count); }

 private:
  Range own_;
  int margin_;
  std::vector<T> values_;
};

}  // namespace wmles
