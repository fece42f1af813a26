#include "solver/monitor/box_watch.hpp"

#include <fmt/format.h>

namespace wmles {
namespace {

constexpr double kGreatestCorrelation = 0.2;

/// The strongest at the last separation, in the bulk of the layer on the lower wall.
double remainder(const MeanSpectra& correlations, const Results& results) {
  const std::vector<double>& x = results.wall.x;
  const std::size_t separations = correlations.abscissae.size();
  double strongest = 0;
  for (std::size_t s = 0; s < correlations.stations.size(); ++s) {
    const auto station = std::lower_bound(x.begin(), x.end() - 1, correlations.stations[s]);
    const double thickness = results.wall.thickness[station - x.begin()];
    for (std::size_t j = 0; j < results.y.size(); ++j) {
      if (results.y[j] < 0.1 * thickness || results.y[j] > 0.7 * thickness) continue;
      const double value = correlations.of(0)[(s * results.y.size() + j + 1) * separations - 1];
      if (std::abs(value) > std::abs(strongest)) strongest = value;
    }
  }
  return strongest;
}

}  // namespace

std::optional<Warning> find_correlated_box(const Results& results) {
  std::string found;
  for (const auto& [axis, correlations] :
       {std::pair{'x', &results.streamwise_correlations}, {'z', &results.correlations}}) {
    const double value = correlations->averaging_time > 0 ? remainder(*correlations, results) : 0;
    if (std::abs(value) > kGreatestCorrelation)
      found += fmt::format("{}{:.2f} along {}", found.empty() ? "" : " and ", value, axis);
  }
  if (found.empty()) return std::nullopt;
  return Warning{
      "correlated_box",
      fmt::format("across half the box, the correlation of u is still {}. The box "
                  "confines the largest eddies: raise grid.size and grid.cells that way.",
                  found)};
}

}  // namespace wmles
