#include "solver/mesh/axis.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/roots.hpp"

namespace wmles {

Axis::Axis(double start, double length, std::vector<double> relative_widths)
    : widths_(std::move(relative_widths)), faces_{start} {
  const double total = std::accumulate(widths_.begin(), widths_.end(), 0.0);
  faces_.reserve(widths_.size() + 1);
  double covered = 0;
  for (double& width : widths_) {
    covered += width;
    faces_.push_back(start + length * (covered / total));
    width *= length / total;
  }
}

Axis Axis::geometric(double start, double length, int cells, double stretch) {
  std::vector<double> widths(cells, 1.0);
  for (int i = 1; i < cells; ++i) widths[i] = std::pow(stretch, i / (cells - 1.0));
  return {start, length, widths};
}

Axis Axis::layered(double height, double length, int cells, double stretch) {
  constexpr double kFastestGrowth = 1.25;
  for (int outer = 1;; ++outer) {
    std::vector<double> widths = geometric(0, height, cells - outer, stretch).widths_;
    const auto excess = [&, last = widths.back()](double growth) {
      double top = height;
      for (int n = 1; n <= outer; ++n) top += last * std::pow(growth, n);
      return top - length;
    };
    if (excess(kFastestGrowth) < 0 && outer < cells - 2) continue;
    const double most = std::max(length / widths.back(), kFastestGrowth);
    const double growth = root_between(excess, {most, excess(most)}, {0, excess(0)}, 1e-14);
    for (int n = 0; n < outer; ++n) widths.push_back(growth * widths.back());
    return {0, length, widths};
  }
}

Axis Axis::two_sided(double length, int cells, double stretch) {
  if (stretch == 1) return geometric(0, length, cells, 1);
  const double steepness = std::acosh(std::sqrt(stretch));
  const auto mapped = [&](int i) { return std::tanh(steepness * (2 * i - cells) / cells); };
  std::vector<double> widths(cells);
  for (int i = 0; i < cells; ++i) widths[i] = mapped(i + 1) - mapped(i);
  return {0, length, widths};
}

double Axis::width(int i) const { return widths_[std::clamp(i, 0, cells() - 1)]; }

double Axis::face(int i) const {
  const int inside = std::clamp(i, 0, cells());
  return faces_[inside] + (i - inside) * width(i);
}

int Axis::centre_before(double position) const {
  const auto after = std::upper_bound(faces_.begin(), faces_.end() - 1, position);
  const int cell = std::max(static_cast<int>(after - faces_.begin()) - 1, 0);
  return centre(cell) <= position ? cell : cell - 1;
}

int Axis::cell_at(double position) const {
  const int before = centre_before(position);
  const bool past_face = position >= face(before + 1) - 1e-9 * width(before);
  return std::clamp(before + (past_face ? 1 : 0), 0, cells() - 1);
}

}  // namespace wmles
