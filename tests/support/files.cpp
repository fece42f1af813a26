#include "tests/support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace wmles::testing {

ScratchFolder::ScratchFolder() {
  std::string name = std::filesystem::temp_directory_path() / "wmles-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot create " + name);
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(std::string_view name, std::string_view bytes) const {
  std::ofstream(path_ / name, std::ios::binary) << bytes;
  return path_ / name;
}

std::string read_bytes(const std::filesystem::path& file) {
  std::ostringstream bytes;
  bytes << std::ifstream(file, std::ios::binary).rdbuf();
  return bytes.str();
}

std::filesystem::path source_file(std::string_view name) {
  return std::filesystem::path(WMLES_SOURCE_DIR) / name;
}

std::optional<std::filesystem::path> reference_folder() {
  const char* chosen = std::getenv("WMLES_REFERENCE_DIR");
  std::filesystem::path folder = chosen != nullptr ? chosen : source_file("../shared/reference");
  if (!std::filesystem::is_directory(folder)) return std::nullopt;
  return folder;
}

}  // namespace wmles::testing
