#include "solver/mesh/smoothing.hpp"

#include <numeric>

namespace wmles {

void smooth(const Axis& x, const std::vector<double>& lengths, std::vector<double>& values) {
  thread_local std::vector<double> sums;  // kept, so that the time loop allocates nothing
  sums.assign(values.size() + 1, 0.0);
  std::partial_sum(values.begin(), values.end(), sums.begin() + 1);
  for (int i = 0; i < x.cells(); ++i) {
    // The cells at the two ends of the window count in part, so the result has no steps.
    const double reach = std::min({lengths[i] / (2 * x.width(i)), 1.0 * i, x.cells() - 1.0 - i});
    const int whole = static_cast<int>(reach);
    const auto sum_within = [&](int cells) { return sums[i + cells + 1] - sums[i - cells]; };
    const double part =
        reach > whole ? (reach - whole) * (sum_within(whole + 1) - sum_within(whole)) : 0;
    values[i] = (sum_within(whole) + part) / (2 * reach + 1);
  }
}

}  // namespace wmles
