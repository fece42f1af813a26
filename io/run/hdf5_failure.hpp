#pragma once

#include <string>

namespace wmles {

/// If the last HDF5 call failed because the system or MPI-IO did, their reason. Nothing if it
/// failed on the contents of a file.
std::string hdf5_outside_cause();

}  // namespace wmles
