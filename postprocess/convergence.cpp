#include "postprocess/convergence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace wmles {

std::optional<Estimate> change_between(const std::optional<Estimate>& from,
                                       const std::optional<Estimate>& to) {
  if (!from || !to || from->value == 0) return std::nullopt;
  const double scale = std::abs(from->value);
  return Estimate{(to->value - from->value) / scale, std::hypot(from->error, to->error) / scale};
}

Convergence judge_convergence(std::span<const Estimate> results, double tolerance) {
  if (results.size() < kGridsForConvergence) return {false, "not shown: it takes three grids"};
  results = results.last(kGridsForConvergence);
  double at_most = 0, at_least = 0;
  for (const auto& [one, other] : {std::pair{0, 1}, {0, 2}, {1, 2}}) {
    const std::optional<Estimate> change = change_between(results[one], results[other]);
    if (!change) return {false, "not shown: the mean is 0"};
    at_most = std::max(at_most, std::abs(change->value) + change->error);
    at_least = std::max(at_least, std::abs(change->value) - change->error);
  }
  if (at_most <= tolerance)
    return {true, fmt::format("the finest three grids agree within {:.1f}%",
                              std::ceil(1000 * at_most) / 10)};
  if (at_least > tolerance)
    return {false,
            fmt::format("none: the finest three grids differ by at least {:.1f}%", 100 * at_least)};
  return {false,
          fmt::format("not shown: the finest three grids differ by {:.1f} to {:.1f}%, and {:g}% is "
                      "allowed. Raise time.end to narrow that",
                      100 * at_least, 100 * at_most, 100 * tolerance)};
}

}  // namespace wmles
