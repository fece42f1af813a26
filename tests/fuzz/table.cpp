// Tables in any encoding, alone and as the files that a case names.
#include "io/table.hpp"

#include "tests/fuzz/harness.hpp"

namespace wmles::testing {

void try_input(const std::filesystem::path& file) {
  const Table table = read_table(file);
  for (const std::vector<double>& column : table.columns) {
    require(column.size() == table.rows(), "columns are equally long");
    require_finite(column);
  }
  const std::string layer = R"(
    flow = { kind = "boundary-layer", viscosity = 3e-5, freestream_velocity = 1 }
    grid = { size = [16, 4, 4], cells = [16, 8, 4], y_stretch = 2 }
    inflow.momentum_thickness = 0.1)";
  const std::string key = table.rows() < 5 ? "top.edge_velocity" : "inflow.profile";
  require_round_trip(parse_case(layer, file, {key + " = { file = 'input' }"}));
}

}  // namespace wmles::testing
