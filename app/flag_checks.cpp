#include "app/flag_checks.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/input_error.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

double checked(const char* flag, double value, double lowest, double highest, const char* kind) {
  if (value >= lowest && value <= highest) return value;
  throw InputError(
      fmt::format("{} is {}; give {}, from {:g} to {:g}", flag, value, kind, lowest, highest));
}

double checked_prandtl(double prandtl) {
  return checked("--prandtl", prandtl, ThermalWallModel::kLeastPrandtl,
                 ThermalWallModel::kGreatestPrandtl,
                 "a Prandtl number in the range of the thermal wall model");
}

int whole_number(const char* flag, double value, double least, double most) {
  if (value >= least && value <= most && value == std::floor(value)) return static_cast<int>(value);
  throw InputError(
      fmt::format("{} is {}. Give a whole number from {} to {}.", flag, value, least, most));
}

void require_writable(const char* flag, const std::filesystem::path& file, bool overwrite) {
  const auto refuse = [&](const char* reason) {
    throw InputError(fmt::format("{} '{}' {}", flag, file.string(), reason));
  };
  if (!exists(file)) {
    if (file.has_filename() && is_directory(absolute(file).parent_path())) return;
    refuse("is not in a folder that exists; create the folder");
  }
  if (!is_regular_file(file)) refuse("is not a file; choose another name");
  if (!overwrite) refuse("exists; choose another name, or add --overwrite");
}

}  // namespace wmles
