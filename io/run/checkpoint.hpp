// All ranks call these together. docs/output.md has the format.
#pragma once

#include "io/case/case.hpp"
#include "solver/simulation.hpp"

namespace wmles {

void write_checkpoint(const std::filesystem::path& path, const Case& run, Simulation& simulation,
                      const Communicator& world);

/// Continues from a checkpoint. Returns the changes of the case that make its statistics void; if
/// there are any, averaging starts afresh. Throws InputError if the file is damaged or does not
/// fit.
std::vector<CaseChange> restore_checkpoint(const std::filesystem::path& path, const Case& run,
                                           Simulation& simulation, const Communicator& world);

}  // namespace wmles
