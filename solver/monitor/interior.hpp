#pragma once

#include <algorithm>

#include "solver/flows/boundaries/zones.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// The stations of a boundary layer that are clear of its inlet and outlet. There may be none.
inline Range interior_stations(const Results::Wall& wall) {
  const auto index = [&](double x) {
    return static_cast<int>(std::lower_bound(wall.x.begin(), wall.x.end(), x) - wall.x.begin());
  };
  const int begin = index(wall.x.front() + kInletZone * wall.thickness.front());
  const int end = index(wall.x.back() - kOutletZone * wall.thickness.back());
  return {begin, std::max(end - begin, 0)};
}

/// Those whose figures hold, in any flow.
inline Range valid_range(const Settings& settings, const Results::Wall& wall) {
  return settings.periodic_x() ? Range{0, static_cast<int>(wall.x.size())}
                               : interior_stations(wall);
}

}  // namespace wmles
