#include <memory>

#include "app/case_arguments.hpp"
#include "app/reference_flags.hpp"
#include "io/case/resources.hpp"
#include "io/case/start_rules.hpp"
#include "io/case/warnings.hpp"
#include "io/input_error.hpp"
#include "postprocess/compare/foresight.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/needs.hpp"
#include "solver/parallel/decomposition.hpp"

namespace wmles {
namespace {

void describe_mesh(const Grid& grid) {
  const auto cells = Range{0, grid.x.cells()}.each();
  const auto [least, most] = std::ranges::minmax(std::vector(cells.begin(), cells.end()), {},
                                                 [&](int i) { return grid.wall_scale(i); });
  fmt::print(
      "#\n# On the curved wall Δx and Δy range from {:.3g} times that at x = {:.4g} to {:.3g} "
      "times at x = {:.4g}\n",
      grid.wall_scale(least), grid.on_wall(least).real(), grid.wall_scale(most),
      grid.on_wall(most).real());
}

// As TOML comments, so that the whole output is a case file.
void describe(const Settings& settings) {
  const Grid grid(settings);
  const Scales& scales = settings.scales;
  const double nu = settings.flow.viscosity;
  const double per_wall_unit = nu > 0 ? scales.friction_velocity / nu : 0;
  const double roughness = settings.wall.options.roughness;
  fmt::print("\n# {}δ = {:.4g}, U = {:.4g}, and Re_τ is about {:.0f}{}\n#\n",
             settings.is_channel() ? "" : "At the inlet, ", scales.thickness, scales.velocity,
             scales.thickness * per_wall_unit, roughness > 0 ? ", with wall.roughness" : "");
  fmt::print("# {:<18}{:>10}{:>13}\n", "Length", "in δ", "wall units");
  const auto row = [&](const char* name, double length) {
    fmt::print("# {:<18}{:>10.4g}{:>13.4g}\n", name, length / scales.thickness,
               length * per_wall_unit);
  };
  row("Δx", grid.x.width(0));
  row("Δy at the wall", grid.y.width(0));
  row("Δy at δ", grid.y.width(grid.y.centre_before(scales.thickness)));
  row("Δz", grid.z.width(0));
  if (settings.wall.modelled())
    row("matching height", settings.wall.matching_height * scales.thickness);
  if (roughness > 0) row("roughness", roughness);
  if (settings.wall.curved) describe_mesh(grid);
  fmt::print("#\n# {:.0f} cells; memory about {:.0f} MB over all ranks; pressure by {}\n",
             settings.cell_count(), std::ceil(estimate_memory(settings) / 1e6),
             settings.uses_petsc() ? "PETSc"
             : settings.wall.shape ? "FFTW and Cholesky factors"
                                   : "FFTW");
}

}  // namespace

Action check_command(Arguments& arguments) {
  const auto options = std::make_shared<CaseArguments>();
  options->declare(arguments);
  return [options] {
    const Case checked = options->read();
    enforce_pressure_solver(checked.settings);
    refuse_hopeless_start(checked.settings);
    fmt::print("{}", checked.resolved);
    describe(checked.settings);
    for (const std::string& line : foresee_stations(checked)) fmt::print("# {}\n", line);
    std::fflush(stdout);
    print_reading_log({.notes = checked.reading.notes, .warnings = {}});
    for (const Warning& warning : list_warnings(checked)) print_warning(warning.message);
    try {
      enforce_memory(checked.settings, 1);
    } catch (const InputError& error) {  // the case may be meant for a larger machine
      print_warning(error.what());
    }
    return kSuccess;
  };
}

}  // namespace wmles
