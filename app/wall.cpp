// wmles wall: one wall model at one point.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "app/flag_checks.hpp"
#include "app/model_flags.hpp"
#include "io/input_error.hpp"
#include "io/text.hpp"
#include "wallmodel/analysis.hpp"

namespace wmles {
namespace {

struct WallArguments {
  std::string model;
  ModelFlags model_flags;
  double velocity = 0;
  double height = 0;
  double viscosity = 0;
  std::optional<double> shape_factor, thickness, pressure_gradient, displacement_thickness;
  std::optional<double> transpiration, prandtl;
  bool json = false;
};

WallConditions read_conditions(const WallArguments& given, WallInputs inputs) {
  const auto read = [&](bool needed, const char* flag, const std::optional<double>& value,
                        double lowest, const char* kind) {
    if (!needed) return 0.;
    if (!value) throw InputError(fmt::format("{} needs {}; give {}", given.model, flag, kind));
    return checked(flag, *value, lowest, 1e30, kind);
  };
  if (given.transpiration && !inputs.surface)
    throw InputError(fmt::format("{} takes no --transpiration; use another --model", given.model));
  return {checked("--height", given.height, std::max(1e-30, inputs.lowest_height), 1e30,
                  "a positive length, above any --roughness"),
          checked("--viscosity", given.viscosity, 1e-30, 1e30, "a positive kinematic viscosity"),
          read(inputs.shape_factor, "--shape-factor", given.shape_factor, 1,
               "the displacement thickness over the momentum thickness"),
          read(inputs.thickness, "--thickness", given.thickness, 1e-30,
               "the thickness of the layer, or the half height of the channel"),
          read(inputs.pressure_gradient, "--pressure-gradient", given.pressure_gradient.value_or(0),
               -1e30, "dP/dx over the density"),
          read(inputs.displacement_thickness, "--displacement-thickness",
               given.displacement_thickness, 1e-30, "a positive length"),
          0,
          checked("--transpiration", given.transpiration.value_or(0), -1e30, 1e30,
                  "a finite velocity")};
}

/// The flux into the fluid, for each unit by which the wall is warmer than the matching height.
double conductance(const WallArguments& given, const WallModel& model, const WallConditions& face) {
  double result = 0;
  ThermalWallModel(model, checked_prandtl(given.prandtl.value_or(0)))
      .conductance<double>(
          {1, face.viscosity, &given.velocity, &face.height, &face.shape_factor, &face.thickness,
           &face.pressure_gradient, &face.displacement_thickness, nullptr, &face.transpiration},
          &result);
  return result;
}

ExitStatus solve_one_point(const WallArguments& given) {
  const WallModelOptions options = given.model_flags.options_for({given.model});
  const WallModel model(given.model, options);
  const WallConditions conditions = read_conditions(given, model.inputs());
  const WallSolution wall = model.solve(
      checked("--velocity", given.velocity, -1e30, 1e30, "a finite number"), conditions);
  if (wall.outside_range) {
    print_warning(fmt::format(
        "this flow is outside the range of the fit for A+, {}",
        options.extrapolate
            ? "which was extrapolated"
            : "whose inputs were held at the edge of it; --extrapolate gives the bare formula"));
  }
  const double along_flow = wall::signed_stress(wall);
  const double u_tau = along_flow < 0 ? std::sqrt(-along_flow) : wall.friction_velocity;
  if (u_tau == 0 && given.velocity != 0)
    print_warning(conditions.transpiration > 0
                      ? "no stress is left: the layer is blown off the wall"
                      : "no positive stress fits: the model has separated");
  const double stress = given.velocity < 0 ? -along_flow : along_flow;
  const double height_plus = u_tau * given.height / given.viscosity;
  const double heat = given.prandtl ? conductance(given, model, conditions) : 0;
  if (given.json) {
    fmt::print(
        "{{\"model\": \"{}\", \"friction_velocity\": {}, \"wall_stress\": {}, \"height_plus\": {}, "
        "\"damping_length\": {}, \"outside_range\": {}{}}}\n",
        given.model, u_tau, stress, height_plus, wall.damping_length, wall.outside_range,
        given.prandtl ? fmt::format(", \"conductance\": {}", heat) : "");
    return kSuccess;
  }
  fmt::print("friction velocity  {:.9g}\nwall stress        {:.9g}\nmatching height y+ {:.6g}\n",
             u_tau, stress, height_plus);
  if (wall.damping_length > 0) fmt::print("damping length A+  {:.6g}\n", wall.damping_length);
  if (given.prandtl) fmt::print("q_w / (T_w - T_m)  {:.5g}\n", heat);
  return kSuccess;
}

}  // namespace

Action wall_command(Arguments& arguments) {
  const auto given = std::make_shared<WallArguments>();
  arguments.required("--model", given->model, "One of " + comma_list(WallModel::names()));
  arguments.required("--velocity", given->velocity,
                     "Wall-parallel velocity at the matching height");
  arguments.required("--height", given->height, "Matching height");
  arguments.required("--viscosity", given->viscosity, "Kinematic viscosity");
  arguments.optional("--shape-factor", given->shape_factor, "H of the whole layer");
  arguments.optional("--thickness", given->thickness, "Layer thickness or channel half height");
  arguments.optional("--pressure-gradient", given->pressure_gradient,
                     "dP/dx over the density, along the flow; adverse if positive (default 0)");
  arguments.optional("--displacement-thickness", given->displacement_thickness,
                     "Displacement thickness of the whole layer");
  arguments.optional("--transpiration", given->transpiration,
                     "Velocity through the wall, into the fluid (default 0)");
  arguments.optional("--prandtl", given->prandtl, "Adds the heat flux of the thermal wall model");
  given->model_flags.declare(arguments);
  arguments.flag("--json", given->json, "Print JSON");
  return [given] { return solve_one_point(*given); };
}

}  // namespace wmles
