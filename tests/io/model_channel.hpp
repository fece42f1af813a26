// A turbulent channel made from formulas, and tables of it in any form.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <functional>
#include <string>
#include <vector>

namespace wmles::testing {

/// In wall units, at y/delta = eta from 0 to 2. U+ is Reichardt's law in a distance that has no
/// slope on the centreline.
struct ModelChannel {
  double re_tau = 800;

  static double from_wall(double eta) { return 1 - std::abs(1 - eta); }
  double y_plus(double eta) const { return re_tau * from_wall(eta); }
  double u(double eta) const {
    const double y = re_tau * eta * (1 - eta / 2);
    return std::log1p(0.4 * y) / 0.4 + 7.8 * (1 - std::exp(-y / 11) - y / 11 * std::exp(-y / 3));
  }
  double damping(double eta) const { return std::pow(1 - std::exp(-y_plus(eta) / 12), 3); }
  double uv(double eta) const { return (eta - 1) * damping(eta); }
  double uu(double eta) const { return (0.6 + 6 * std::pow(1 - eta, 2)) * damping(eta); }
};

using RowOf = std::function<std::vector<double>(double)>;

/// Rows crowd towards both walls: row 0 is on one, row 32 on the centreline, and row 64 on the
/// other.
inline double eta_of_row(int row) {
  return row <= 32 ? std::pow(row / 32.0, 3) : 2 - std::pow(2 - row / 32.0, 3);
}

inline std::string channel_table(const std::string& header, const RowOf& row_of, int first = 0,
                                 int last = 32) {
  std::string text = header + "\n";
  const int step = last > first ? 1 : -1;
  for (int row = first; row != last + step; row += step)
    text += fmt::format("{}\n", fmt::join(row_of(eta_of_row(row)), ","));
  return text;
}

}  // namespace wmles::testing
