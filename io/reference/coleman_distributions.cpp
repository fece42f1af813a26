// Coleman's boundary layers along x, in Tecplot's point format.
#include <fmt/format.h>

#include <cmath>

#include "io/input_error.hpp"
#include "io/reference/layout.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

bool is_coleman_distributions(const ReferenceFile& file) {
  return file.has_columns({"Cp_wall"}) && file.has_columns({"Ue_tilde"}) &&
         lower_case(file.head()).find("variables") != std::string::npos;
}

/// The quoted names between VARIABLES and ZONE, without the definitions that follow an "=".
std::vector<std::string> variable_names(std::string_view header) {
  const std::string lower = lower_case(header);
  const std::size_t start = std::min(lower.find("variables"), lower.size());
  const Cells parts = split_cells(
      replace_all(header.substr(start, lower.find("zone", start) - start), "\"", "\t"), '\t');
  std::vector<std::string> names;
  for (std::size_t index = 1; index < parts.size(); index += 2) {
    names.push_back(parts[index].substr(0, parts[index].find('=')));
  }
  return names;
}

void check_complete(const Table& table) {
  const auto points = stated_value(table, "I");
  if (points && *points != static_cast<double>(table.rows())) {
    throw InputError(fmt::format(
        "{}: the data end after {} rows, but the header says I={}. The file may be truncated: get "
        "a complete copy, or correct I.",
        table.where(table.rows() - 1), table.rows(), *points));
  }
}

Reference read_coleman_distributions(const ReferenceFile& file) {
  Table table = file.table();
  table.names = variable_names(table.preamble);
  if (table.names.size() != table.columns.size()) {
    throw InputError(fmt::format(
        "{}: the row has {} values, but VARIABLES has {} quoted names. Save one zone, with "
        "DATAPACKING=POINT.",
        table.where(0), table.columns.size(), table.names.size()));
  }
  check_complete(table);

  StreamwiseDistributions layer;
  layer.credit = "Coleman, Rumsey & Spalart (2018); Coleman (2021)";
  layer.x = table.column({"x"});
  table.require_increasing(layer.x, "x");
  layer.pressure_coefficient = table.column({"Cp_wall"});
  layer.edge_velocity = table.column({"Ue_tilde"});
  layer.thickness = table.column({"delta995"});
  layer.displacement_thickness = table.column({"delta*"});
  layer.momentum_thickness = table.column({"theta"});
  layer.skin_friction = table.column({"C_f"});
  layer.viscosity = layer.momentum_thickness.front() / table.column({"Rtheta"}).front();
  if (!std::isfinite(layer.viscosity) || layer.viscosity <= 0) {
    throw InputError(fmt::format("{}: theta / Rtheta = {} is no viscosity. Correct the row.",
                                 table.where(0), layer.viscosity));
  }
  return layer;
}

}  // namespace

const Layout kColemanDistributions{is_coleman_distributions, read_coleman_distributions};

}  // namespace wmles
