#include "io/run/step_table.hpp"

#include <fcntl.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>

namespace wmles {
namespace {

/// A kill can leave a line without its end, and a power cut can leave zeros in it.
bool read_whole_line(std::istream& lines, std::string& line) {
  return std::getline(lines, line) && !lines.eof() && line.find('\0') == std::string::npos;
}

std::optional<std::int64_t> read_row(std::istream& lines, std::string& line) {
  if (!read_whole_line(lines, line) || line.find(',') == std::string::npos) return std::nullopt;
  return std::strtoll(&line[line.find(',') + 1], nullptr, 10);
}

/// Gives a table from an earlier version the columns that have since been added.
const std::filesystem::path& widened(const std::filesystem::path& path, const std::string& header) {
  std::ifstream lines(path);
  std::string line;
  if (!read_whole_line(lines, line) || !header.starts_with(line + ",")) return path;
  std::string unknown, table = header + "\n";
  for (auto n = std::ranges::count(line, ','); n < std::ranges::count(header, ','); ++n)
    unknown += ",nan";
  while (read_row(lines, line)) table.append(line).append(unknown).append("\n");
  replace_file(path, table);
  return path;
}

}  // namespace

StepTable::StepTable(const std::filesystem::path& path, const std::string& header,
                     std::int64_t last_step)
    : file_(widened(path, header), O_WRONLY | O_CREAT | O_APPEND) {
  std::ifstream lines(path);
  std::string line;
  std::uintmax_t kept = read_whole_line(lines, line) ? line.size() + 1 : 0;
  while (kept > 0 && read_row(lines, line).value_or(INT64_MAX) <= last_step)
    kept += line.size() + 1;
  std::filesystem::resize_file(path, kept);
  if (kept == 0) append(header + "\n");
}

bool StepTable::may_hold_data(const std::filesystem::path& path, const std::string& header) {
  std::ifstream lines(path);
  std::string line;
  return std::getline(lines, line) && (!header.starts_with(line) || read_whole_line(lines, line));
}

std::optional<std::int64_t> StepTable::first_step(const std::filesystem::path& path) {
  std::ifstream lines(path);
  std::string line;
  return read_whole_line(lines, line) ? read_row(lines, line) : std::nullopt;
}

}  // namespace wmles
