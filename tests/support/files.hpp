// Files and folders for tests.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace wmles::testing {

/// A fresh folder, removed with all that it holds when the object dies.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  std::filesystem::path operator/(std::string_view name) const { return path_ / name; }
  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path write(std::string_view name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

std::string read_bytes(const std::filesystem::path& file);

/// A file of the project, from its path below the root.
std::filesystem::path source_file(std::string_view name);

/// The folder of DNS data (WMLES_REFERENCE_DIR, or ../shared/reference), if there is one.
std::optional<std::filesystem::path> reference_folder();

}  // namespace wmles::testing
