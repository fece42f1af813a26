// The heights of a plain profile in wall units and in thicknesses, and so its Re_tau.
#pragma once

#include <optional>
#include <vector>

#include "io/reference/plain/heights.hpp"

namespace wmles {

struct ScaledHeights {
  std::vector<double> outer;  ///< y/delta
  std::vector<double> inner;  ///< y+; empty where re_tau is unknown
  std::optional<double> re_tau;
};

/// `u_plus` decides between readings, and may be empty. Throws InputError if two readings remain,
/// if the sources of Re_tau disagree, or if there is no way to y/delta.
ScaledHeights scale_heights(NamedTable& table, const Heights& heights,
                            const std::vector<double>& u_plus);

[[noreturn]] void refuse_without_re_tau(const NamedTable& table);

}  // namespace wmles
