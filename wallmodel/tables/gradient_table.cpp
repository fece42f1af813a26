#include "wallmodel/tables/gradient_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace wmles::wall {
namespace {

/// Lagrange's cubic through the four nodes nearest a position.
struct Stencil {
  Stencil(double position, int nodes)
      : first(std::clamp(static_cast<int>(position) - 1, 0, nodes - 4)) {
    const double t = position - first;
    weights = {(1 - t) * (t - 2) * (t - 3) * (1. / 6), t * (t - 2) * (t - 3) / 2,
               t * (1 - t) * (t - 3) / 2, t * (t - 1) * (t - 2) * (1. / 6)};
  }

  int first;
  std::array<double, 4> weights{};
};

bool agree(const GradientTable::Entry& a, const GradientTable::Entry& b) {
  return std::abs(a.friction - b.friction) <= 1e-5 * b.friction &&
         std::abs(a.mean - b.mean) < 3e-5 && std::abs(a.mean_square - b.mean_square) < 3e-5;
}

}  // namespace

GradientTable::GradientTable(const std::function<Entry(double, double)>& solve)
    : nodes_(2 * kRows * kColumns), trusted_(nodes_.size()) {
  for (int sheet = 0; sheet < 2; ++sheet) {
    const auto exact = [&](double row, double column) {
      return solve(std::exp(kFirstRow + row * kRowStep),
                   (sheet == 0 ? 1 : -1) * std::expm1(column * kColumnStep) / kGradientScale);
    };
    for (int row = 0; row < kRows; ++row) {
      for (int column = 0; column < kColumns; ++column)
        nodes_[index(sheet, row, column)] = exact(row, column);
    }
    // The errors along the two axes may cancel at one point, so a cell is trusted only if the
    // centres of its neighbours on both axes agree too.
    std::vector<bool> good(kRows * kColumns, true);
    for (int row = 0; row < kRows - 1; ++row) {
      for (int column = 0; column < kColumns - 1; ++column) {
        good[index(0, row, column)] =
            agree(interpolate(sheet, row + 0.5, column + 0.5), exact(row + 0.5, column + 0.5));
      }
    }
    const auto is_good = [&](int row, int column) -> bool {
      return good[index(0, std::max(row, 0), std::max(column, 0))];
    };
    for (int row = 0; row < kRows - 1; ++row) {
      for (int column = 0; column < kColumns - 1; ++column) {
        trusted_[index(sheet, row, column)] = is_good(row, column) && is_good(row - 1, column) &&
                                              is_good(row + 1, column) &&
                                              is_good(row, column - 1) && is_good(row, column + 1);
      }
    }
  }
}

std::optional<GradientTable::Entry> GradientTable::find(double reynolds, double gradient) const {
  const int sheet = gradient < 0 ? 1 : 0;
  const double row = (std::log(reynolds) - kFirstRow) * (1 / kRowStep);
  const double column = std::log(1 + kGradientScale * std::abs(gradient)) * (1 / kColumnStep);
  if (!(row >= 0 && row < kRows && column < kColumns)) return std::nullopt;
  if (!trusted_[index(sheet, static_cast<int>(row), static_cast<int>(column))]) return std::nullopt;
  return interpolate(sheet, row, column);
}

GradientTable::Entry GradientTable::interpolate(int sheet, double row, double column) const {
  const Stencil rows(row, kRows);
  const Stencil columns(column, kColumns);
  const auto add = [](Entry& sum, double weight, const Entry& entry) {
    sum.friction += weight * entry.friction;
    sum.mean += weight * entry.mean;
    sum.mean_square += weight * entry.mean_square;
  };
  Entry sum{};
  for (int i = 0; i < 4; ++i) {
    const Entry* nodes = &nodes_[index(sheet, rows.first + i, columns.first)];
    Entry along_row{};
    for (int j = 0; j < 4; ++j) add(along_row, columns.weights[j], nodes[j]);
    add(sum, rows.weights[i], along_row);
  }
  return sum;
}

}  // namespace wmles::wall
