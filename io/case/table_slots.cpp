#include "io/case/table_slots.hpp"

#include <fmt/format.h>

#include "io/case/case.hpp"
#include "io/case/formula.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

Rows read_list(const CaseValue::List& list, const RowLayout& layout) {
  Rows table;
  for (const CaseValue& item : list) {
    const auto* cells = std::get_if<CaseValue::List>(&item.content);
    if (cells == nullptr || cells->size() < layout.required_columns ||
        cells->size() > layout.columns.size() ||
        (!table.empty() && cells->size() != table[0].size())) {
      throw BadValue(
          fmt::format("Row {} does not have the right count of numbers.", table.size() + 1));
    }
    std::vector<double> row;
    for (const CaseValue& cell : *cells) row.push_back(read_number(cell));
    table.push_back(row);
  }
  return table;
}

ReferenceHints hints_in(const FileValue& file) {
  ReferenceHints hints{.in_case = true};
  for (const FileOption& option : file.options) {
    std::vector<std::string> names;
    bool is_hint = false;
    const auto offer = [&]<class Value>(const HintEntry<Value>& hint) {
      names.emplace_back(hint.name);
      if (option.name != hint.name) return;
      const Value* value = std::get_if<Value>(&option.value);
      if (value == nullptr)
        throw BadValue(fmt::format("Give {} as {}.", hint.name,
                                   std::is_same_v<Value, double> ? "a number" : "a string"));
      hints.*hint.member = *value;
      is_hint = true;
    };
    for (const auto& hint : kTextHints) offer(hint);
    for (const auto& hint : kNumberHints) offer(hint);
    if (!is_hint)
      throw BadValue(fmt::format("Beside file may stand {}, but not {}.", comma_list(names),
                                 excerpt(option.name)));
  }
  return hints;
}

Rows read_file_rows(const FileValue& file, const RowLayout& layout, Case& owner) {
  ReferenceHints hints = hints_in(file);
  hints.frame = frame_of(owner.settings);
  Rows table = layout.read_file(file.path, hints, owner.reading);
  for (std::vector<double>& row : table) {
    // A case holds no number this small, and it must read back what it writes.
    for (double& value : row)
      value = read_number({std::abs(value) < 1 / Interval::kHuge ? 0 : value});
  }
  return table;
}

Rows read_rows(const CaseValue& value, const RowLayout& layout, Case& owner) {
  Rows table;
  if (const auto* file = std::get_if<FileValue>(&value.content)) {
    table = read_file_rows(*file, layout, owner);
  } else if (const auto* list = std::get_if<CaseValue::List>(&value.content)) {
    table = read_list(*list, layout);
  } else {
    throw BadValue();
  }
  for (std::size_t row = 1; row < table.size(); ++row) {
    if (table[row][0] > table[row - 1][0]) continue;
    throw BadValue(fmt::format("{} must rise, but row {} has {} after {}.", layout.columns[0],
                               row + 1, table[row][0], table[row - 1][0]));
  }
  if (layout.is_curve && table.size() < 2) throw BadValue("It needs at least two rows.");
  if (table.empty()) throw BadValue("It needs a row.");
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

const RowLayout kInflowRows{{"y", "U", "uv"}, 2, read_inflow_rows};
const RowLayout kEdgeVelocityRows{{"x", "Ue"}, 2, read_edge_velocity_rows};
const RowLayout kTranspirationRows{{"x", "V"}, 2, read_transpiration_rows};
const RowLayout kDisplacementRows{{"x", "delta_star"}, 2, read_displacement_thickness_rows};
const RowLayout kRoughnessRows{{"x", "ks"}, 2, read_roughness_rows};
const RowLayout kShapeRows{{"x", "y"}, 2, read_shape_rows};
const RowLayout kTemperatureRows{{"x", "T"}, 2, read_temperature_rows};
const RowLayout kHeatFluxRows{{"x", "q"}, 2, read_heat_flux_rows};
const RowLayout kWallRows{{"x", "cf", "Cp"}, 3, read_wall_rows, false};
const RowLayout kStantonRows{{"Re_theta", "St"}, 2, read_stanton_rows, false};
const RowLayout kChannelRows{{"y/delta", "U+"}, 2, read_channel_rows, false};
const RowLayout kStressRows{{"y/delta", "uu+", "vv+", "ww+", "uv+"}, 5, read_stress_rows, false};
const RowLayout kFlatPlateRows{{"Re_theta", "cf", "H"}, 3, read_flat_plate_rows, false};

LayerFrame frame_of(const Settings& settings) {
  return {settings.grid.x_start, settings.grid.x_start + settings.grid.size[0],
          settings.is_channel() ? settings.flow.bulk_velocity.value_or(1)
                                : settings.flow.freestream_velocity,
          settings.inflow.momentum_thickness};
}

Slot rows(Rows& target, const RowLayout& layout, Case& owner) {
  return {fmt::format("a list of rows [{}], or {{ file = \"name\" }}", comma_list(layout.columns)),
          [&target, layout, &owner](const CaseValue& value) {
            target = read_rows(value, layout, owner);
          },
          [&target] { return write_rows(target); }};
}

Slot stations(Case& owner) {
  std::string& basis = owner.reference.cf_basis;
  const auto read = [&basis](const auto& file, ReferenceHints hints, ReadingLog& log) {
    if (!hints.cf_basis && basis != "auto") hints.cf_basis = basis;
    const StationRows table = read_station_rows(file, hints, log);
    if (table.friction_is_local || hints.cf_basis)
      basis = table.friction_is_local ? "local" : "freestream";
    return table.rows;
  };
  return rows(owner.reference.stations, {{"x", "cf", "H", "theta"}, 4, read, false}, owner);
}

Slot curve(CurveSource& source, std::function<double(double)>& target, const RowLayout& layout,
           Case& owner) {
  const Slot points = rows(source.points, layout, owner);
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
