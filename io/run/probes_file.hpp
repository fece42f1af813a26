#pragma once

#include "io/run/hdf5_file.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

inline constexpr const char* kProbesHeader = "time,step,x,y,z,u,v,w,p";
inline constexpr const char* kHeatedProbesHeader = "time,step,x,y,z,u,v,w,p,T";

/// The first of kOutputFields, which a probe records.
inline std::size_t probed_fields(const Settings& settings) { return settings.has_heat() ? 5 : 4; }

/// Copies from the table of the probes all steps that have just the probes of the case. The file
/// must belong to one rank.
void fill_probes(Hdf5File& file, const Settings& settings, const std::filesystem::path& table);

}  // namespace wmles
