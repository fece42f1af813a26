#include "io/case/table_slots.hpp"

#include <fmt/format.h>

#include "io/case/formula.hpp"
#include "io/input_error.hpp"
#include "io/table.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

std::string header(const std::vector<Column>& columns) {
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const Column& column : columns) names.push_back(column.front());
  return "[" + comma_list(names) + "]";
}

Rows read_list(const CaseValue::List& list, const std::vector<Column>& columns,
               std::size_t required) {
  Rows table;
  for (const CaseValue& item : list) {
    const auto* cells = std::get_if<CaseValue::List>(&item.content);
    if (cells == nullptr || cells->size() < required || cells->size() > columns.size() ||
        (!table.empty() && cells->size() != table[0].size())) {
      throw BadValue(
          fmt::format("Row {} does not have the right count of numbers.", table.size() + 1));
    }
    std::vector<double> row;
    for (const CaseValue& cell : *cells) row.push_back(read_number(cell));
    if (!table.empty() && row[0] <= table.back()[0]) {
      throw BadValue(fmt::format("{} must rise, but row {} has {} after {}.", columns[0][0],
                                 table.size() + 1, row[0], table.back()[0]));
    }
    table.push_back(row);
  }
  return table;
}

/// By name. A file that has none of the names is taken in order, if it has no other columns.
std::vector<const std::vector<double>*> pick_columns(const Table& table,
                                                     const std::vector<Column>& columns,
                                                     std::size_t required) {
  std::vector<const std::vector<double>*> picked;
  for (const Column& column : columns) {
    const std::vector<double>* found = nullptr;
    for (const std::string& name : column) found = found != nullptr ? found : table.find({name});
    picked.push_back(found);
  }
  const std::size_t count = table.columns.size();
  const bool in_order = count == required || (table.names.empty() && count <= columns.size());
  for (std::size_t n = 0; in_order && n < count; ++n) {
    const bool taken = std::count(picked.begin(), picked.end(), &table.columns[n]) > 0;
    if (picked[n] == nullptr && !taken) picked[n] = &table.columns[n];
  }
  for (std::size_t n = 0; n < required; ++n) {
    if (picked[n] != nullptr) continue;
    throw InputError(
        fmt::format("{}: cannot tell which column is {}. Name the columns {} in a header row.",
                    table.file.string(), columns[n][0], header(columns)));
  }
  std::erase(picked, nullptr);
  return picked;
}

Rows read_file(const std::filesystem::path& file, const std::vector<Column>& columns,
               std::size_t required) {
  const Table table = read_table(file);
  const auto picked = pick_columns(table, columns, required);
  table.require_increasing(*picked[0], columns[0][0]);
  Rows rows(table.rows());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const std::vector<double>* column : picked) {
      // A case holds no number this small, and it must read back what it writes.
      const double value = std::abs((*column)[row]) < 1 / Interval::kHuge ? 0 : (*column)[row];
      rows[row].push_back(read_number({value}));
    }
  }
  return rows;
}

Rows read_rows(const CaseValue& value, const std::vector<Column>& columns, std::size_t required) {
  Rows table;
  if (const auto* file = std::get_if<FileValue>(&value.content)) {
    table = read_file(file->path, columns, required);
  } else if (const auto* list = std::get_if<CaseValue::List>(&value.content)) {
    table = read_list(*list, columns, required);
  } else {
    throw BadValue();
  }
  if (table.size() < 2) throw BadValue("It needs at least two rows.");
  return table;
}

std::function<double(double)> join_points(const Rows& points) {
  std::vector<double> x, values;
  for (const std::vector<double>& point : points) {
    x.push_back(point[0]);
    values.push_back(point[1]);
  }
  return [x, values](double at) { return interpolate(x, values, at); };
}

}  // namespace

Slot rows(Rows& target, const std::vector<Column>& columns, std::size_t required) {
  return {fmt::format("a list of rows {}, or {{ file = \"name\" }}", header(columns)),
          [&target, columns, required](const CaseValue& value) {
            target = read_rows(value, columns, required);
          },
          [&target] { return write_rows(target); }};
}

Slot curve(CurveSource& source, std::function<double(double)>& target, const Column& value) {
  const Slot points = rows(source.points, {{"x"}, value}, 2);
  const auto read = [&source, &target, points](const CaseValue& given) {
    if (const auto* formula = std::get_if<std::string>(&given.content)) {
      source.formula = *formula;
    } else if (std::holds_alternative<double>(given.content) ||
               std::holds_alternative<std::int64_t>(given.content)) {
      source.formula = write_number(read_number(given));
    } else {
      points.read(given);
    }
    target = source.points.empty() ? compile_formula(source.formula) : join_points(source.points);
  };
  return {"a formula in x, " + points.expected, read, [&source, points] {
            return source.points.empty() ? toml_string(source.formula) : points.write();
          }};
}

}  // namespace wmles
