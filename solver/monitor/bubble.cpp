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

Bubble find_periodic_bubble(const std::vector<double>& x, const std::vector<double>& cf,
                            double period) {
  const std::size_t count = x.size();
  const auto place = [&](std::size_t n) {
    return x[n % count] + period * std::floor(1.0 * n / count);
  };
  Bubble longest;
  double start = NAN, length = 0;
  for (std::size_t n = 1; n <= 2 * count; ++n) {
    const double before = cf[(n - 1) % count], after = cf[n % count];
    if ((before < 0) == (after < 0)) continue;
    const double crossing = std::lerp(place(n - 1), place(n), before / (before - after));
    if (after < 0) start = crossing;
    if (!(crossing - start > length)) continue;
    length = crossing - start;
    longest = {std::fmod(start, period), std::fmod(crossing, period)};
  }
  return longest;
}

Bubble find_bubble(const Settings& settings, const Results::Wall& wall) {
  return settings.periodic_x() ? find_periodic_bubble(wall.x, wall.cf, settings.grid.size[0])
                               : find_bubble(wall);
}

}  // namespace wmles
