#pragma once

#include <string>

namespace wmles {

/// If a launcher has started this process as one of several, what to tell the user should MPI find
/// it alone. Call it before MPI starts, which sets some of the same variables.
std::string complaint_if_alone();

}  // namespace wmles
