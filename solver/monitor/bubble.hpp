#pragma once

#include <optional>
#include <vector>

#include "solver/statistics/results.hpp"

namespace wmles {

/// Where c_f first turns negative, and where it last turns positive again.
struct Bubble {
  std::optional<double> separation, reattachment;
};

Bubble find_bubble(const std::vector<double>& x, const std::vector<double>& cf, double from,
                   double to);

/// Of a boundary layer, clear of its inlet and outlet.
Bubble find_bubble(const Results::Wall& wall);
/// The longest stretch of reversed flow on a wall that repeats with this period. It may straddle
/// the ends. A hill has a short one at its foot too.
Bubble find_periodic_bubble(const std::vector<double>& x, const std::vector<double>& cf,
                            double period);
/// Of either kind of flow.
Bubble find_bubble(const Settings& settings, const Results::Wall& wall);

}  // namespace wmles
