#include "io/run/mpi_io_path.hpp"

#include <fcntl.h>

namespace wmles {

bool suits_mpi_io(const std::filesystem::path& path) {
  constexpr std::size_t kLongest = 200;
  return path.native().size() <= kLongest && path.native().find(':') == std::string::npos;
}

MpiIoPath::MpiIoPath(const std::filesystem::path& file) : text_(file) {
  if (suits_mpi_io(file) || !file.has_parent_path()) return;
  text_ = folder_.emplace(file.parent_path(), O_RDONLY | O_DIRECTORY).alias() / file.filename();
}

}  // namespace wmles
