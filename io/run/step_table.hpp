#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "io/run/durable_file.hpp"

namespace wmles {

/// A CSV file that grows with a run, and whose second column is the step.
class StepTable {
 public:
  /// Creates the file, or cuts it back to its complete rows up to `last_step`. Rows that
  /// lack the last columns of `header` get nan there.
  StepTable(const std::filesystem::path& path, const std::string& header, std::int64_t last_step);

  void append(std::string_view rows) const { file_.write(rows); }
  void flush_to_disk() const { file_.flush_to_disk(); }

  /// False if the file is missing, or is no more than the start of such a table.
  static bool may_hold_data(const std::filesystem::path& path, const std::string& header);
  /// Nothing if the file is missing or has no complete row.
  static std::optional<std::int64_t> first_step(const std::filesystem::path& path);

 private:
  PosixFile file_;
};

}  // namespace wmles
