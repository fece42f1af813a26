// A user's own profile: a table with named columns, in wall units or in any others.
#pragma once

#include "io/columns/named_table.hpp"
#include "io/reference/reference.hpp"

namespace wmles {

MeanProfile mean_profile_in(NamedTable& table);

/// For a table that has stresses and no mean velocity.
FluctuationProfile fluctuations_in(NamedTable& table);

}  // namespace wmles
