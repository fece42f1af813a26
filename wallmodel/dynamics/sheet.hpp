#pragma once

#include <vector>

#include "numerics/vector_math.hpp"

namespace wmles::wall {

/// A table with straight lines between its nodes, and level beyond them, that a vector loop can
/// read.
template <int kRows, int kColumns>
class Sheet {
 public:
  float& node(int row, int column) { return nodes_[row * kColumns + column]; }

  auto reader() const {
    return [nodes = nodes_.data()]<class Real>(Real row, Real column) {
      row = held<Real>(row, 0, kRows - Real(1.001));
      column = held<Real>(column, 0, kColumns - Real(1.001));
      const int j = static_cast<int>(row), k = static_cast<int>(column);
      const auto along_row = [&](int at) {
        return nodes[at] + (column - k) * (nodes[at + 1] - nodes[at]);
      };
      const Real lower = along_row(j * kColumns + k), upper = along_row((j + 1) * kColumns + k);
      return lower + (row - j) * (upper - lower);
    };
  }

 private:
  std::vector<float> nodes_ = std::vector<float>(std::size_t{kRows} * kColumns);
};

}  // namespace wmles::wall
