// A user's own profile: a table with named columns, in wall units or in any consistent units.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "io/input_error.hpp"
#include "io/reference/layout.hpp"
#include "io/reference/profile.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

const ColumnNames kHeightPlus = {"y+"};
const ColumnNames kHeight = {"y"};
const ColumnNames kOuterHeight = {"y/delta", "y/delta99", "y/d99", "y/d", "y/h", "y/R"};
const ColumnNames kVelocityPlus = {"U+", "Umean+", "<U>+", "U/u_tau"};
const ColumnNames kVelocity = {"U", "Umean", "<U>"};

[[noreturn]] void refuse(const Table& table, const std::string& message) {
  throw InputError(fmt::format("{}: {}", table.file.string(), message));
}

void check_positive(const std::optional<double>& value, std::string_view flag) {
  if (value && !(std::isfinite(*value) && *value > 0)) {
    throw InputError(fmt::format("{} {}: give a positive number.", flag, *value));
  }
}

FlowFamily family_from(const ReferenceHints& hints) {
  if (!hints.flow) return FlowFamily::kUnknown;
  for (const FlowFamily family :
       {FlowFamily::kChannel, FlowFamily::kPipe, FlowFamily::kFlatPlate, FlowFamily::kUnknown}) {
    if (lower_case(*hints.flow) == family_name(family)) return family;
  }
  throw InputError(
      fmt::format("--flow {}: give channel, pipe, flat-plate or unknown.", *hints.flow));
}

void name_columns(Table& table, const ReferenceHints& hints) {
  if (hints.columns) {
    table.names = split_words(*hints.columns);
    if (table.names.size() != table.columns.size()) {
      refuse(table,
             fmt::format("--columns {} has {} names, but the table has {} columns. Name each "
                         "one, with - for those to ignore.",
                         *hints.columns, table.names.size(), table.columns.size()));
    }
  }
  const bool has_height =
      table.index_of(kHeightPlus) || table.index_of(kHeight) || table.index_of(kOuterHeight);
  if (has_height && (table.index_of(kVelocityPlus) || table.index_of(kVelocity))) return;
  const std::string names = comma_list(table.names);
  refuse(table, fmt::format("this is no published layout, and its {} columns ({}) do not show a "
                            "height (y+, y/delta or y) and a velocity (U+ or U). Name them on the "
                            "line above the numbers, or with a flag such as --columns y+,-,U+.",
                            table.columns.size(), names.empty() ? "unnamed" : excerpt(names)));
}

/// Turns over a table that runs from the edge down to the wall.
void order_from_wall(Table& table) {
  const auto* y = table.find(kHeightPlus);
  if (y == nullptr) y = table.find(kHeight);
  if (y == nullptr) y = table.find(kOuterHeight);
  if (!std::ranges::is_sorted(*y, std::greater())) return;
  std::ranges::reverse(table.lines);
  for (auto& column : table.columns) std::ranges::reverse(column);
  for (auto& labels : table.labels) std::ranges::reverse(labels);
}

/// u_tau / nu, which turns a length into wall units.
double per_viscous_length(const Table& table, const ReferenceHints& hints) {
  if (hints.friction_velocity && hints.viscosity)
    return *hints.friction_velocity / *hints.viscosity;
  if (hints.re_tau && hints.thickness) return *hints.re_tau / *hints.thickness;
  refuse(table,
         "y and --thickness are lengths, which need the viscous length. Give "
         "--friction-velocity and --viscosity; if y is in wall units, name it y+ (--columns).");
}

/// Re_tau from every source that gives it. They must agree.
double find_re_tau(const Table& table, const ReferenceHints& hints,
                   const std::vector<double>& y_plus) {
  std::vector<std::pair<const char*, double>> sources;
  if (hints.re_tau) sources.emplace_back("--re-tau", *hints.re_tau);
  if (hints.thickness) {
    sources.emplace_back("--thickness", *hints.thickness * per_viscous_length(table, hints));
  }
  if (const auto* outer = table.find(kOuterHeight); outer != nullptr && !y_plus.empty()) {
    sources.emplace_back("y+ over y/delta", re_tau_from_heights(table, y_plus, *outer));
  }
  // A title's figure is often nominal, so it counts only where nothing else gives one.
  if (sources.empty()) {
    if (const auto stated = stated_value(table, "Re_tau")) return *stated;
    refuse(table,
           "nothing gives the Reynolds number. Give --re-tau, or --thickness with "
           "--friction-velocity and --viscosity, or have both y+ and y/delta as columns.");
  }
  const auto [first_source, re_tau] = sources.front();
  for (const auto& [source, value] : sources) {
    if (std::abs(value / re_tau - 1) < 0.02) continue;
    refuse(table,
           fmt::format("{} gives Re_tau = {:.5g}, but {} gives {:.5g}. Correct or drop a flag.",
                       first_source, re_tau, source, value));
  }
  return re_tau;
}

std::vector<double> velocity_plus(const Table& table, const ReferenceHints& hints) {
  if (const auto* u_plus = table.find(kVelocityPlus)) return *u_plus;
  if (!hints.friction_velocity) {
    refuse(table,
           "the column U has no scale. Give --friction-velocity; if U is in wall units, name "
           "it U+ (--columns).");
  }
  return scaled(table.column(kVelocity), 1 / *hints.friction_velocity);
}

/// The slope and the Reynolds stresses count only where their names say that they are in wall
/// units.
void read_optional_columns(const Table& table, MeanProfile& profile) {
  if (const auto* slope = table.find({"dU+/dy+", "dUdy+", "dU/dy+"})) profile.du_dy_plus = *slope;
  if (const auto* uv = table.find({"-uv+", "-u'v'+"})) profile.uv_plus = scaled(*uv, -1);
  if (const auto* uv = table.find({"uv+", "u'v'+"})) profile.uv_plus = *uv;
  const auto variance = [&](ColumnNames names, std::string_view rms_name) {
    if (const auto* values = table.find(names)) return *values;
    const auto* rms = table.find({rms_name});
    return rms != nullptr ? squared(*rms) : std::vector<double>();
  };
  profile.uu_plus = variance({"uu+", "u'u'+"}, "urms+");
  profile.vv_plus = variance({"vv+", "v'v'+"}, "vrms+");
  profile.ww_plus = variance({"ww+", "w'w'+"}, "wrms+");
}

}  // namespace

MeanProfile read_plain_profile(const ReferenceFile& file, const ReferenceHints& hints) {
  check_positive(hints.re_tau, "--re-tau");
  check_positive(hints.viscosity, "--viscosity");
  check_positive(hints.friction_velocity, "--friction-velocity");
  check_positive(hints.thickness, "--thickness");
  Table table = file.table();
  name_columns(table, hints);
  order_from_wall(table);

  MeanProfile profile;
  profile.family = family_from(hints);
  profile.u_plus = velocity_plus(table, hints);
  const bool knows_viscous_length = hints.friction_velocity && hints.viscosity;
  if (const auto* y_plus = table.find(kHeightPlus)) {
    profile.y_plus = *y_plus;
  } else if (table.index_of(kHeight) && (knows_viscous_length || !table.index_of(kOuterHeight))) {
    table.require_increasing(table.column(kHeight), "y");
    profile.y_plus = scaled(table.column(kHeight), per_viscous_length(table, hints));
  }
  profile.re_tau = find_re_tau(table, hints, profile.y_plus);
  if (profile.y_plus.empty()) profile.y_plus = scaled(table.column(kOuterHeight), profile.re_tau);
  read_optional_columns(table, profile);
  return completed(profile, table);
}

}  // namespace wmles
