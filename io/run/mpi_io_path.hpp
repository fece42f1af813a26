#pragma once

#include <optional>
#include <string>

#include "io/run/durable_file.hpp"

namespace wmles {

/// ROMIO takes all before a colon for the name of a file system, and Open MPI copies a path and a
/// suffix into 256 bytes.
bool suits_mpi_io(const std::filesystem::path& path);

/// A path to a new file that suits MPI-IO whatever its folder is called, for as long as this lives.
class MpiIoPath {
 public:
  explicit MpiIoPath(const std::filesystem::path& file);
  const std::string& text() const { return text_; }

 private:
  std::optional<PosixFile> folder_;
  std::string text_;
};

}  // namespace wmles
