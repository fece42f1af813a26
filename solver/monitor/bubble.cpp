#include "solver/monitor/bubble.hpp"

#include "solver/monitor/interior.hpp"

namespace wmles {

Bubble find_bubble(const std::vector<double>& x, const std::vector<double>& cf, double from,
                   double to) {
  Bubble bubble;
  for (std::size_t n = 1; n < x.size(); ++n) {
    if (x[n - 1] < from || x[n] > to || (cf[n - 1] < 0) == (cf[n] < 0)) continue;
    const double crossing = std::lerp(x[n - 1], x[n], cf[n - 1] / (cf[n - 1] - cf[n]));
    if (cf[n] < 0 && !bubble.separation) bubble.separation = crossing;
    bubble.reattachment = cf[n] < 0 ? std::nullopt : std::optional(crossing);
  }
  return bubble;
}

Bubble find_bubble(const Results::Wall& wall) {
  const Range interior = interior_stations(wall);
  if (interior.count == 0) return {};
  return find_bubble(wall.x, wall.cf, wall.x[interior.begin], wall.x[interior.end() - 1]);
}

}  // namespace wmles
