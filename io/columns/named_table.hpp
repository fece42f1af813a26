// A table whose columns have meanings. It keeps account of what a job takes from it.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include "io/columns/hints.hpp"
#include "io/table.hpp"
#include "io/table/meaning.hpp"

namespace wmles {

/// One column, with its sign, power and multiplier undone. It keeps its scaling.
struct Series {
  std::size_t index = 0;
  std::string label;  ///< for messages
  ColumnMeaning meaning;
  std::vector<double> values;

  bool is(Scaling scaling) const { return meaning.scaling == scaling; }
};

class NamedTable {
 public:
  using Quantities = std::initializer_list<Quantity>;
  using Scalings = std::initializer_list<Scaling>;
  using Index = std::optional<std::size_t>;

  NamedTable(Table table, ReferenceHints hints);

  const Table& table() const { return table_; }
  const ReferenceHints& hints() const { return hints_; }

  /// The column of the first quantity that there is one of, in the first scaling that there is one
  /// in; with no scalings, in any. A column with no values is none. Throws InputError on a tie.
  Index find(Quantities quantities, Scalings scalings = {}) const;
  bool has(Quantities quantities) const;

  /// For a job that reads these columns, of which the first `required` must be there: gives them to
  /// the columns in that order, if the table has no others and no name says otherwise. The first
  /// quantity of each is the one that is meant.
  void assume_order(std::initializer_list<Quantities> order, std::size_t required);

  /// Throws InputError if a cell is no number.
  Series take(std::size_t index);
  /// Throws InputError, offering `example` as names, if no column holds the quantity.
  Series take_required(Quantity quantity, std::string_view example);
  /// Like take, but a column with a gap is left out with a warning.
  std::optional<Series> take_if_whole(Index index);
  /// Takes a column that must rise from row to row, and turns the table over if it falls.
  Series take_rising(std::size_t index);
  /// Takes back a column that has turned out to be of no use, with a warning.
  void leave_out(const Series& series, const std::string& reason);

  /// The columns of numbers whose names give no quantity that any job reads.
  std::vector<std::string> unrecognised() const;

  void keep_first_rows(std::size_t count);
  void turn_over();

  /// Adds to the line that says what was taken.
  void remark(const std::string& text);
  void warn(const std::string& text);
  void report(ReadingLog& log) const;

  /// How the user can give a column another name, such as "--columns 'y+=2'".
  std::string renaming(const Series& series, std::string_view name) const;
  [[noreturn]] void refuse(const std::string& message) const;
  /// Says what the columns are instead, and how to name them, as in `example`.
  [[noreturn]] void refuse_missing(std::string_view wanted, std::string_view example) const;

 private:
  enum Use { kUnused, kTaken, kLeftOut };

  void apply_chosen_names();
  std::string label(std::size_t index) const;
  bool has_values(std::size_t index) const;

  Table table_;
  ReferenceHints hints_;
  std::vector<ColumnMeaning> meanings_;
  std::vector<Use> uses_;
  std::vector<std::string> remarks_;
  std::vector<std::string> warnings_;
};

std::vector<double> scaled(std::vector<double> values, double factor);

}  // namespace wmles
