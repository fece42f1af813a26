// What results on several grids say of each other.
#pragma once

#include <optional>
#include <span>
#include <string>

namespace wmles {

/// A mean, and half its 95% interval.
struct Estimate {
  double value = 0, error = 0;
};

/// From one to the other, as a fraction of the first. Their errors are taken to be independent.
std::optional<Estimate> change_between(const std::optional<Estimate>& from,
                                       const std::optional<Estimate>& to);

struct Convergence {
  bool converged = false;
  std::string verdict;
};

/// Two grids can agree by chance, on either side of a turning point.
inline constexpr std::size_t kGridsForConvergence = 3;

/// `results` go from coarse to fine. The finest three have converged if every difference between
/// them, with its whole interval, is within the fraction `tolerance`.
Convergence judge_convergence(std::span<const Estimate> results, double tolerance);

}  // namespace wmles
