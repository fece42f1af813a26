#pragma once

#include "app/command.hpp"
#include "io/reference/reference.hpp"

namespace wmles {

/// The flags that say what a user's plain table does not.
inline void declare_reference_flags(Arguments& arguments, ReferenceHints& hints) {
  arguments.optional("--columns", hints.columns, "Plain table: a name for each column, as y+,-,U+");
  arguments.optional("--flow", hints.flow, "Plain table: channel, pipe or flat-plate");
  arguments.optional("--re-tau", hints.re_tau, "Plain table: the friction Reynolds number");
  arguments.optional("--viscosity", hints.viscosity, "Plain table: the kinematic viscosity");
  arguments.optional("--friction-velocity", hints.friction_velocity, "Plain table: u_tau");
  arguments.optional("--thickness", hints.thickness,
                     "Plain table: half height, radius or delta_99");
}

}  // namespace wmles
