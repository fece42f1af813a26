#pragma once

#include "io/case/case.hpp"
#include "io/run/hdf5_file.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// All ranks call it together.
void fill_statistics(Hdf5File& file, const Settings& settings, const Results& results);

struct StoredStatistics {
  Case run;
  Results results;
};

/// Reads what every format has. Needs no MPI. Throws InputError.
StoredStatistics read_statistics(const std::filesystem::path& path);

}  // namespace wmles
