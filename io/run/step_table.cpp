#include "io/run/step_table.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>
#include <charconv>
#include <fstream>

#include "io/run/probes_file.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

using RowCells = std::vector<std::string>;

/// Reads a table row by row, as a run wrote it or as a spreadsheet has saved it.
class SavedRows {
 public:
  explicit SavedRows(const std::filesystem::path& path) : lines_(path) {
    std::getline(lines_, line_);
    if (const std::size_t at = line_.find_first_of(";\t"); at != std::string::npos)
      separator_ = line_[at];
    header_ = line_;
    names_ = split(line_.substr(std::min(line_.find("time"), line_.size())));
    if (names_.size() < 2 || names_[1] != "step") lines_.setstate(std::ios::failbit);
  }

  /// False at the end. The step is that of a whole row of numbers, and else nothing.
  bool next() {
    if (!std::getline(lines_, line_)) return false;
    cells_ = split(line_);
    std::int64_t step = 0;
    const bool whole = cells_.size() == names_.size() && reads_as(cells_[1], step);
    step_ = whole ? std::optional(step) : std::nullopt;
    return true;
  }

  const std::string& header() const { return header_; }
  std::optional<std::int64_t> step() const { return step_; }
  /// A kill can leave the last line without its end, and a power cut can leave zeros.
  bool is_torn() const {
    return line_.find('\0') != std::string::npos ||
           (lines_.eof() && without(line_, "0123456789.,+-enaif").empty());
  }
  bool is_as_written() const {
    double number = 0;
    return step_ && line_ == fmt::to_string(fmt::join(cells_, ",")) &&
           std::ranges::all_of(cells_,
                               [&](const std::string& cell) { return reads_as(cell, number); });
  }
  std::string_view cell(const std::string& name) const {
    const std::size_t column = std::ranges::find(names_, name) - names_.begin();
    double number = 0;
    return column < cells_.size() && reads_as(cells_[column], number) ? cells_[column].c_str()
                                                                      : "nan";
  }

 private:
  template <class Number>
  static bool reads_as(const std::string& cell, Number& number) {
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), number);
    return error != std::errc::invalid_argument && end == cell.data() + cell.size();
  }

  RowCells split(const std::string& line) const {
    RowCells cells;
    boost::split(cells, without(line, "\" \r"), [this](char c) { return c == separator_; });
    for (std::string& cell : cells) std::ranges::replace(cell, ',', '.');
    return cells;
  }

  std::ifstream lines_;
  char separator_ = ',';
  std::string header_, line_;
  RowCells names_, cells_;
  std::optional<std::int64_t> step_;
};

}  // namespace

StepTable::StepTable(std::filesystem::path path, const std::string& header, std::int64_t last_step)
    : path_(std::move(path)) {
  constexpr std::size_t kBytesAtOnce = 1 << 20;
  RowCells names;
  boost::split(names, header, boost::is_any_of(","));
  const PosixFile draft(draft_of(path_), O_WRONLY | O_CREAT | O_TRUNC);
  std::string text = header + "\n";
  for (SavedRows rows(path_); rows.next();) {
    if (rows.step().value_or(INT64_MAX) > last_step) continue;
    for (const std::string& name : names) text.append(rows.cell(name)).push_back(',');
    text.back() = '\n';
    if (text.size() > kBytesAtOnce) draft.write(std::exchange(text, {}));
  }
  draft.write(text);
  publish_draft(path_);
  file_.emplace(path_, O_WRONLY | O_APPEND);
}

void StepTable::append(std::string_view rows) {
  // A program that saves the table while the run is live puts a new file in its place.
  if (file_->is_unlinked()) file_.emplace(path_, O_WRONLY | O_CREAT | O_APPEND);
  file_->write(rows);
}

StepTable::Survey StepTable::survey(const std::filesystem::path& path) {
  SavedRows rows(path);
  const std::string& header = rows.header();
  Survey found{.intact = header == kHistoryHeader || header == kChannelHistoryHeader ||
                         header == kProbesHeader || header == kHeatedProbesHeader ||
                         std::filesystem::file_size(path) == 0};
  while (rows.next()) {
    if (rows.is_torn()) continue;
    found.intact = found.intact && rows.is_as_written() && *rows.step() >= found.last_step;
    found.last_step = rows.step().value_or(found.last_step);
    if (found.first_step < 0) found.first_step = found.last_step;
  }
  return found;
}

}  // namespace wmles
