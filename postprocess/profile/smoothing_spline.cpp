#include "postprocess/profile/smoothing_spline.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>

namespace wmles {

std::vector<double> smoothing_spline(std::span<const double> x, std::span<const double> y,
                                     double length, int intervals) {
  const double step = (x.back() - x.front()) / intervals;
  Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(intervals + 1, intervals + 1);
  Eigen::VectorXd right = Eigen::VectorXd::Zero(intervals + 1);
  const auto add_square = [&](int first, std::initializer_list<double> row, double target,
                              double weight) {
    for (int m = 0; m < std::ssize(row); ++m) {
      right[first + m] += weight * row.begin()[m] * target;
      for (int n = 0; n < std::ssize(row); ++n)
        normal(first + m, first + n) += weight * row.begin()[m] * row.begin()[n];
    }
  };
  for (std::size_t n = 0; n < x.size(); ++n) {
    const double place = (x[n] - x.front()) / step;
    const int before = std::min(static_cast<int>(place), intervals - 1);
    add_square(before, {before + 1 - place, place - before}, y[n], 1.0 / x.size());
  }
  for (int n = 0; n + 1 < intervals; ++n)
    add_square(n, {1, -2, 1}, 0, std::pow(length / step, 4) / intervals);
  const Eigen::VectorXd values = normal.ldlt().solve(right);
  return {values.begin(), values.end()};
}

}  // namespace wmles
