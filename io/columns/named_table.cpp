#include "io/columns/named_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <tuple>
#include <utility>

#include "io/columns/choices.hpp"
#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

/// Whether a column that the vocabulary does not know may be taken for one of these.
bool may_stand_for(const ColumnMeaning& meaning, NamedTable::Quantities quantities) {
  const bool points_elsewhere = meaning.suggests != Quantity::kUnknown &&
                                std::ranges::count(quantities, meaning.suggests) == 0;
  const bool has_wrong_unit = meaning.scaling == Scaling::kUnit &&
                              meaning.unit.dimension != dimension_of(*quantities.begin());
  return meaning.quantity == Quantity::kUnknown && !points_elsewhere && !has_wrong_unit;
}

double undo_form(double value, const ColumnMeaning& meaning) {
  value = value / meaning.multiplier + 0.0;  // the sum turns -0 into 0
  if (meaning.power == 1) return value;
  if (value < 0) return value > -1e-12 ? 0 : NAN;
  return meaning.power == 0.5 ? value * value : std::pow(value, 1 / meaning.power);
}

}  // namespace

NamedTable::NamedTable(Table table, ReferenceHints hints)
    : table_(std::move(table)), hints_(std::move(hints)) {
  check_hints(hints_);
  keep_dataset(hints_, table_);
  meanings_.resize(table_.columns.size());
  std::ranges::transform(table_.names, meanings_.begin(), meaning_of);
  uses_.resize(meanings_.size());
  apply_chosen_names();
}

void NamedTable::apply_chosen_names() {
  const std::vector<std::string> names = chosen_names(hints_, table_);
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index].empty()) continue;
    const ColumnMeaning& chosen = meanings_[index] = meaning_of(names[index]);
    if (names[index] == "-") uses_[index] = kLeftOut;
    for (std::size_t other = 0; other < names.size(); ++other) {
      // The same quantity with and without wall units is no rival: the pair gives a scale.
      const bool is_rival =
          meanings_[other].quantity == chosen.quantity &&
          (meanings_[other].scaling == Scaling::kWall) == (chosen.scaling == Scaling::kWall);
      if (is_rival && names[other].empty()) meanings_[other] = {.quantity = Quantity::kOther};
    }
  }
}

bool NamedTable::has_values(std::size_t index) const {
  return std::ranges::any_of(table_.columns[index], [](double cell) { return !std::isnan(cell); });
}

std::string NamedTable::label(std::size_t index) const {
  const bool is_named = !table_.names.empty() && !table_.names[index].empty();
  return is_named ? "'" + excerpt(table_.names[index]) + "'" : fmt::format("column {}", index + 1);
}

NamedTable::Index NamedTable::find(Quantities quantities, Scalings scalings) const {
  const auto order = [&](std::size_t index) {
    const ColumnMeaning& one = meanings_[index];
    const auto scaling = scalings.size() == 0
                             ? std::max<std::ptrdiff_t>(static_cast<int>(one.scaling), 1)
                             : std::ranges::find(scalings, one.scaling) - scalings.begin();
    return std::tuple(std::ranges::find(quantities, one.quantity) - quantities.begin(), scaling,
                      one.rank);
  };
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < meanings_.size(); ++index) {
    const ColumnMeaning& one = meanings_[index];
    const bool is_scaled = scalings.size() == 0 || std::ranges::count(scalings, one.scaling) > 0;
    if (std::ranges::count(quantities, one.quantity) > 0 && is_scaled && has_values(index))
      found.push_back(index);
  }
  if (found.empty()) return std::nullopt;
  const std::size_t best = std::ranges::min(found, {}, order);
  for (const std::size_t other : found) {
    if (other == best || order(other) != order(best)) continue;
    // The same quantity in two units or over two scales is no conflict.
    const ColumnMeaning &a = meanings_[best], &b = meanings_[other];
    if (a.divisor != b.divisor || a.unit.size != b.unit.size) continue;
    const std::string name =
        table_.names.empty() ? std::string(symbol_of(a.quantity)) : table_.names[best];
    refuse(fmt::format("{} and {} could both be {}. Rename one, or choose as in {}.", label(best),
                       label(other), symbol_of(a.quantity),
                       hints_.option("columns", fmt::format("{}={}", name, best + 1))));
  }
  return best;
}

bool NamedTable::has(Quantities quantities) const {
  for (std::size_t index = 0; index < meanings_.size(); ++index) {
    if (std::ranges::count(quantities, meanings_[index].quantity) > 0 && has_values(index))
      return true;
  }
  return false;
}

void NamedTable::assume_order(std::initializer_list<Quantities> order, std::size_t required) {
  std::vector<std::size_t> columns;
  for (std::size_t index = 0; index < meanings_.size(); ++index) {
    if (has_values(index) || table_.names.empty()) columns.push_back(index);
  }
  const bool is_named = !table_.names.empty();
  if (columns.size() < required || columns.size() > (is_named ? required : order.size())) return;
  for (std::size_t n = 0; n < columns.size(); ++n) {
    const Quantities quantities = order.begin()[n];
    ColumnMeaning& meaning = meanings_[columns[n]];
    if (has(quantities) || !may_stand_for(meaning, quantities)) continue;
    meaning.quantity = *quantities.begin();
    meaning.is_by_place = true;
    if (!is_named) continue;
    const std::string_view symbol = symbol_of(meaning.quantity);
    warn(fmt::format("{} is taken as {}, by its place alone. If that is right, say so with {}.",
                     label(columns[n]), symbol,
                     hints_.option("columns", fmt::format("{}={}", symbol, columns[n] + 1))));
  }
}

Series NamedTable::take(std::size_t index) {
  Series series{index, label(index), meanings_[index], table_.numbers(index)};
  for (std::size_t row = 0; row < table_.rows(); ++row) {
    const double cell = series.values[row];
    series.values[row] = undo_form(cell, series.meaning);
    if (std::abs(series.values[row]) < 1e30) continue;
    throw InputError(fmt::format("{}: {} cannot be {}. Correct the row, or the name of the column.",
                                 table_.where(row), series.label, cell));
  }
  uses_[index] = kTaken;
  return series;
}

Series NamedTable::take_required(Quantity quantity, std::string_view example) {
  const Index index = find({quantity});
  if (!index) refuse_missing(symbol_of(quantity), example);
  return take(*index);
}

std::optional<Series> NamedTable::take_if_whole(Index index) {
  if (!index || uses_[*index] == kLeftOut) return std::nullopt;
  const std::optional<std::string> flaw = table_.flaw_in(*index);
  if (!flaw) return take(*index);
  uses_[*index] = kLeftOut;
  warnings_.push_back(*flaw + ", so that column is left out.");
  return std::nullopt;
}

Series NamedTable::take_rising(std::size_t index) {
  if (std::ranges::is_sorted(take(index).values, std::greater())) turn_over();
  Series series = take(index);
  if (!std::ranges::is_sorted(series.values) && !hints_.dataset && table_.index_of({"dataset"})) {
    refuse(fmt::format("{} starts again, as if for another data set. Choose one with {}.",
                       series.label, hints_.option("dataset")));
  }
  table_.require_increasing(series.values, series.label);
  return series;
}

void NamedTable::leave_out(const Series& series, const std::string& reason) {
  uses_[series.index] = kLeftOut;
  warn(fmt::format("{} is left out: {}", series.label, reason));
}

void NamedTable::keep_first_rows(std::size_t count) {
  std::vector<std::size_t> rows(count);
  std::iota(rows.begin(), rows.end(), 0);
  table_.keep_rows(rows);
}

void NamedTable::turn_over() {
  std::vector<std::size_t> rows(table_.rows());
  std::iota(rows.rbegin(), rows.rend(), 0);
  table_.keep_rows(rows);
}

std::vector<std::string> NamedTable::unrecognised() const {
  std::vector<std::string> labels;
  for (std::size_t index = 0; index < uses_.size(); ++index) {
    const Quantity quantity = meanings_[index].quantity;
    const bool is_unclear = quantity == Quantity::kUnknown || quantity == Quantity::kOther;
    if (uses_[index] == kUnused && is_unclear && has_values(index)) labels.push_back(label(index));
  }
  return labels;
}

void NamedTable::remark(const std::string& text) { remarks_.push_back(text); }

void NamedTable::warn(const std::string& text) {
  warnings_.push_back(fmt::format("{}: {}", table_.file.string(), text));
}

void NamedTable::report(ReadingLog& log) const {
  std::vector<std::string> used, unused;
  for (std::size_t index = 0; index < meanings_.size(); ++index) {
    if (uses_[index] == kTaken) {
      used.push_back(fmt::format("{} from {}", describe(meanings_[index]), label(index)));
    } else {
      unused.push_back(label(index) + (has_values(index) ? "" : " (no numbers)"));
    }
  }
  std::string line =
      fmt::format("{}: {} rows; {}", table_.file.string(), table_.rows(), comma_list(used));
  for (const std::string& text : remarks_) line += "; " + text;
  if (!unused.empty()) line += "; not used: " + comma_list(unused);
  log.notes.push_back(line);
  log.warnings.insert(log.warnings.end(), warnings_.begin(), warnings_.end());
}

std::string NamedTable::renaming(const Series& series, std::string_view name) const {
  return hints_.option("columns", fmt::format("{}={}", name, series.index + 1));
}

void NamedTable::refuse(const std::string& message) const {
  throw InputError(fmt::format("{}: {}", table_.file.string(), message));
}

void NamedTable::refuse_missing(std::string_view wanted, std::string_view example) const {
  constexpr std::size_t kMostShown = 8;
  std::vector<std::string> found;
  for (std::size_t index = 0; index < std::min(table_.names.size(), kMostShown); ++index) {
    found.push_back(has_values(index)
                        ? fmt::format("{} is {}", label(index), describe(meanings_[index]))
                        : label(index) + " has no numbers");
  }
  if (table_.names.size() > kMostShown) found.emplace_back("...");
  if (found.empty()) found = {fmt::format("its {} columns have no names", meanings_.size())};
  refuse(
      fmt::format("no column is {}: {}. Give a table that has it. If this one has, name its "
                  "columns on the line above the numbers, or as in {}.",
                  wanted, comma_list(found), hints_.option("columns", example)));
}

std::vector<double> scaled(std::vector<double> values, double factor) {
  for (double& value : values) value *= factor;
  return values;
}

}  // namespace wmles
