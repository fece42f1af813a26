// The solutions of a law that feels the pressure gradient, tabulated where they are smooth.
#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace wmles::wall {

/// Bicubic in ln Re and in ln(1 + 200 |p|), where Re = U_m y_m / nu and p = y_m (dP/dx) / U_m^2.
/// Each sign of p has a sheet of its own, as a law may have a corner at 0. The stress jumps at
/// separation, so each cell is checked at its centre, and one that fails is not used.
class GradientTable {
 public:
  struct Entry {
    double friction;  ///< u_tau / U_m
    double mean;      ///< as in InnerLayer
    double mean_square;
  };

  explicit GradientTable(const std::function<Entry(double reynolds, double gradient)>& solve);

  std::optional<Entry> find(double reynolds, double gradient) const;

 private:
  static constexpr int kRows = 60;     // 3 < Re < 1e8
  static constexpr int kColumns = 56;  // |p| < 0.7
  static constexpr double kFirstRow = 1, kRowStep = 0.3, kColumnStep = 0.09, kGradientScale = 200;

  static int index(int sheet, int row, int column) {
    return (sheet * kRows + row) * kColumns + column;
  }
  Entry interpolate(int sheet, double row, double column) const;

  std::vector<Entry> nodes_;
  std::vector<bool> trusted_;  // of the cell above and to the right of each node
};

}  // namespace wmles::wall
