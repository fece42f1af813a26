#include "io/run/file_header.hpp"

#include <fmt/core.h>

#include "io/input_error.hpp"

namespace wmles {

void write_header(const Hdf5File& file, const std::string& kind, const Case& run,
                  const Clock& clock) {
  file.set_attribute("format_version", kFormatVersion);
  file.set_attribute("kind", kind);
  file.set_attribute("program", std::string("wmles " WMLES_VERSION));
  file.set_attribute("case", run.resolved);
  file.set_attribute("step", clock.step);
  file.set_attribute("time", clock.time);
}

Case read_header(const Hdf5File& file, const std::string& kind, const std::filesystem::path& path) {
  const auto version = file.attribute<std::int64_t>("format_version");
  if (version < 1 || version > kFormatVersion) {
    throw InputError(fmt::format(
        "{} has format_version {}, and this program reads 1 to {}. Use the wmles that wrote it, or "
        "a newer one.",
        path.string(), version, kFormatVersion));
  }
  if (file.attribute<std::string>("kind") != kind) {
    throw InputError(
        fmt::format("{} is not a {} file. Give the {}.h5 of a run.", path.string(), kind, kind));
  }
  return parse_case(file.attribute<std::string>("case"), path);
}

}  // namespace wmles
