// Keys whose value may change in time.
#pragma once

#include "io/case/slots.hpp"
#include "solver/core/schedule.hpp"

namespace wmles {

/// A number, or a formula in t.
Slot schedule(Schedule& target);

/// Two of them: along x and along z.
Slot schedules(std::array<Schedule, 2>& target);

}  // namespace wmles
