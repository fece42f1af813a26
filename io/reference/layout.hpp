// The layouts of reference files, and what their readers share. A new layout is one file that
// defines a Layout, its declaration here, and one line in the table in reference.cpp.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "io/reference/reference.hpp"
#include "io/table.hpp"

namespace wmles {

struct ReferenceFile {
  std::filesystem::path path;
  std::string text;

  /// The first lines, which hold any header.
  std::string_view head() const;

  /// Whether one line of the head holds all of these names.
  bool has_columns(ColumnNames all_of) const;

  Table table(int title_lines = 0) const;
};

struct Layout {
  bool (*recognises)(const ReferenceFile&);
  Reference (*read)(const ReferenceFile&);
};

extern const Layout kLeeMoserMean;
extern const Layout kLeeMoserFluctuations;
extern const Layout kJimenezChannel;
extern const Layout kPirozzoliPipe;
extern const Layout kSilleroPlate;
extern const Layout kSchlatterPlate;
extern const Layout kSchlatterPlateWithoutHeader;
extern const Layout kColemanDistributions;
extern const Layout kStationTable;

/// The reader of last resort.
MeanProfile read_plain_profile(const ReferenceFile& file, const ReferenceHints& hints);

/// The positive number that the text above a table states as "name = number".
std::optional<double> stated_value(const Table& table, std::string_view name);

}  // namespace wmles
