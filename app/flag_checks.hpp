// Refusing the value of a flag.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace wmles {

/// Returns the value of a flag, or throws InputError unless it is within the bounds.
double checked(const char* flag, double value, double lowest, double highest, const char* kind);
double checked_prandtl(double prandtl);
int whole_number(const char* flag, double value, double least, double most);

/// Throws InputError unless the file can be made, and is new or may be overwritten.
void require_writable(const char* flag, const std::filesystem::path& file, bool overwrite);

}  // namespace wmles
