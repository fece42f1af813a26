#include "io/run/hdf5_failure.hpp"

#include <fmt/format.h>
#include <hdf5.h>

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <system_error>

#include "io/text.hpp"

namespace wmles {
namespace {

/// HDF5 gives the system's error only as text, after the name of the file.
int system_error_in(std::string_view description) {
  constexpr std::string_view kLabel = "errno = ";
  const std::size_t at = description.rfind(kLabel);
  return at == std::string_view::npos ? 0 : std::atoi(description.data() + at + kLabel.size());
}

herr_t keep_first_cause(unsigned /*depth*/, const H5E_error2_t* error, void* result) {
  std::string& cause = *static_cast<std::string*>(result);
  if (!cause.empty() || error->desc == nullptr) return 0;
  const std::string_view description = error->desc;
  if (const int number = system_error_in(description); number != 0) {
    cause = std::generic_category().message(number);
    if (description.starts_with("unable to lock"))
      cause += ", from a lock that HDF5 takes unless HDF5_USE_FILE_LOCKING=FALSE is set";
  } else if (error->min_num == H5E_MPIERRSTR || error->min_num == H5E_MPI) {
    cause = fmt::format("MPI-IO reports \"{}\"", trim(description));
    std::ranges::replace(cause, '\n', ' ');  // MPICH gives the reason on a later line
  }
  return 0;
}

}  // namespace

std::string hdf5_outside_cause() {
  std::string cause;
  H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keep_first_cause, &cause);
  return cause;
}

}  // namespace wmles
