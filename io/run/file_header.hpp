// The attributes that every HDF5 file of a run starts with.
#pragma once

#include "io/case/case.hpp"
#include "io/run/hdf5_file.hpp"
#include "solver/simulation.hpp"

namespace wmles {

/// Files of every earlier version must stay readable.
inline constexpr std::int64_t kFormatVersion = 1;

/// `kind` is "checkpoint" or "statistics".
void write_header(const Hdf5File& file, const std::string& kind, const Case& run,
                  const Clock& clock);

/// Returns the case that wrote the file. Throws InputError for another kind or a newer format.
Case read_header(const Hdf5File& file, const std::string& kind, const std::filesystem::path& path);

}  // namespace wmles
