#pragma once

#include "io/case/case.hpp"
#include "solver/simulation.hpp"

namespace wmles {

/// All ranks call it together.
void write_statistics(const std::filesystem::path& path, const Case& run, const Clock& clock,
                      const Results& results, const Communicator& world);

struct StoredStatistics {
  Case run;
  Results results;
};

/// Needs no MPI. Throws InputError.
StoredStatistics read_statistics(const std::filesystem::path& path);

}  // namespace wmles
