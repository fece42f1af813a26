#pragma once

#include <filesystem>

#include "io/input_error.hpp"

namespace wmles {

/// Throws InputError unless the file can be made, and is new or may be overwritten.
inline void require_writable(const std::filesystem::path& file, bool overwrite) {
  if (!exists(file)) {
    if (file.has_filename() && is_directory(absolute(file).parent_path())) return;
    throw InputError("'" + file.string() + "' is not in a folder that exists; create the folder");
  }
  if (!is_regular_file(file))
    throw InputError(file.string() + " is not a file; choose another name");
  if (!overwrite)
    throw InputError(file.string() + " exists; choose another name, or add --overwrite");
}

}  // namespace wmles
