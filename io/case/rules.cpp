#include "io/case/rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "io/text.hpp"
#include "solver/inflow/profile.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/scales.hpp"
#include "solver/wall/column.hpp"

namespace wmles {
namespace {

/// The keys that a case gives, and how to refuse one.
class Given {
 public:
  Given(const CaseDocument& document, const std::filesystem::path& file)
      : document_(document), file_(file) {}

  bool has(const std::string& key) const { return document_.contains(key); }

  [[noreturn]] void refuse(const std::string& key, const std::string& reason) const {
    if (!has(key)) throw InputError(fmt::format("{}: {} {}", file_.string(), key, reason));
    const CaseEntry& entry = document_.at(key);
    throw InputError(fmt::format("{}: {} = {} {}", entry.origin, key, excerpt(entry.text), reason));
  }

  void exclusive(const std::string& first, const std::string& second) const {
    if (!has(first) || !has(second)) return;
    refuse(second, fmt::format("conflicts with {} ({}). Keep one of the two.", first,
                               document_.at(first).origin));
  }

 private:
  const CaseDocument& document_;
  const std::filesystem::path& file_;
};

void judge_channel(const Settings& s, const Given& given) {
  given.exclusive("flow.bulk_velocity", "flow.pressure_gradient");
  if (!given.has("flow.bulk_velocity") && !given.has("flow.pressure_gradient")) {
    given.refuse("flow.bulk_velocity",
                 "is missing. A channel needs it, or flow.pressure_gradient.");
  }
  if (s.flow.bulk_velocity == 0 && s.flow.pressure_gradient == 0 &&
      s.initial.field == InitialField::kTurbulent) {
    given.refuse(
        "flow.pressure_gradient",
        "drives no flow. Give another value, or choose an initial.field that is to decay.");
  }
  if (s.initial.field == InitialField::kTaylorGreen && s.flow.bulk_velocity != 0) {
    given.refuse("initial.field",
                 "has no flow rate. Replace flow.bulk_velocity by flow.pressure_gradient = 0.");
  }
}

/// Calls judge(x, width, value) for each face and centre along x.
template <class Judge>
void walk_curve(const Settings& s, const std::string& key, const CurveSource& source,
                const std::function<double(double)>& curve, const Given& given, Judge judge) {
  const Axis x = Grid(s).x;
  const double start = x.face(0), end = x.face(x.cells()), slack = 1e-9 * x.length();
  if (!source.points.empty() &&
      (source.points.front()[0] > start + slack || source.points.back()[0] < end - slack)) {
    given.refuse(key, fmt::format("covers x = {:g} to {:g}, but the box runs from {:g} to {:g}. "
                                  "Add points, or change grid.x_start and grid.size.",
                                  source.points.front()[0], source.points.back()[0], start, end));
  }
  const auto visit = [&](double at, double width) {
    const double value = curve(at);
    if (!std::isfinite(value))
      given.refuse(key, fmt::format("is not finite at x = {:g}. Correct the formula.", at));
    judge(at, width, value);
  };
  for (int i = 0; i < x.cells(); ++i) {
    visit(x.face(i), 0);
    visit(x.centre(i), x.width(i));
  }
  visit(end, 0);
}

void judge_top(const Case& run, const Given& given) {
  const Settings& s = run.settings;
  const double u_inlet = s.flow.freestream_velocity;
  given.exclusive("top.transpiration", "top.edge_velocity");
  if (s.top.edge_velocity) {
    const std::string key = "top.edge_velocity";
    walk_curve(s, key, run.edge_velocity, s.top.edge_velocity, given,
               [&](double x, double /*width*/, double u_e) {
                 if (u_e <= 0)
                   given.refuse(key,
                                fmt::format("is {:g} at x = {:g}. It must stay above 0.", u_e, x));
               });
    const double u_e = s.top.edge_velocity(s.grid.x_start);
    if (std::abs(u_e / u_inlet - 1) > 0.02) {
      given.refuse(
          key,
          fmt::format(
              "is {:g} at the inlet, but flow.freestream_velocity is {:g}. Make the two agree.",
              u_e, u_inlet));
    }
  }
  if (s.top.displacement_thickness) {
    const std::string key = "top.displacement_thickness";
    if (!s.top.edge_velocity) given.refuse(key, "needs top.edge_velocity. Add that, or remove it.");
    walk_curve(
        s, key, run.displacement_thickness, s.top.displacement_thickness, given,
        [&](double x, double /*width*/, double thickness) {
          if (thickness > 0 && thickness < s.grid.size[1]) return;
          given.refuse(
              key,
              fmt::format(
                  "is {:g} at x = {:g}. It must lie between 0 and the height {:g} of grid.size.",
                  thickness, x, s.grid.size[1]));
        });
  }
  if (s.top.transpiration) {
    const std::string key = "top.transpiration";
    double left = 0.9 * u_inlet * s.grid.size[1];
    walk_curve(s, key, run.transpiration, s.top.transpiration, given,
               [&](double x, double width, double v) {
                 left -= v * width;
                 if (left <= 0)
                   given.refuse(key, fmt::format("removes over 90% of the inflow by x = {:g}. "
                                                 "Weaken it, or make the box taller.",
                                                 x));
               });
  }
}

void judge_own_profile(const Rows& rows, const Given& given) {
  const auto refuse = [&](const char* reason) { given.refuse("inflow.profile", reason); };
  const double edge = rows.back()[1];
  if (rows.front()[0] < 0) refuse("has a negative y. Give heights above the wall.");
  if (rows.front()[0] == 0 && std::abs(rows.front()[1]) > 0.01 * std::abs(edge))
    refuse("must have U = 0 on the wall.");
  if (rows.size() < 5) refuse("has too few rows. Give at least 5.");
  const InflowProfile profile = tabulated_profile(rows);
  if (edge <= 0 || profile.momentum_thickness() <= 0) {
    refuse("is not a boundary layer. U must rise from the wall to a positive free stream.");
  }
  if (std::abs(profile.velocity(0.9 * profile.y.back()) / edge - 1) > 0.01) {
    refuse("stops short of the free stream. Add rows until U is constant.");
  }
  if (rows.front().size() > 2 && profile.shear_stress(profile.thickness() / 2) >= 0) {
    refuse("must have a negative uv inside the layer. Change its sign, or leave the column out.");
  }
}

void judge_inflow(const Settings& s, const Given& given) {
  const double theta = s.inflow.momentum_thickness, nu = s.flow.viscosity;
  const double re_theta = s.flow.freestream_velocity * theta / nu;
  const double thwaites = theta * theta * inlet_acceleration(s) / nu;
  if (s.inflow.state == InflowState::kTurbulent && (re_theta < 300 || re_theta > 1e9)) {
    given.refuse("inflow.momentum_thickness",
                 fmt::format("gives Re_θ = {:.3g}, but a turbulent inflow needs 300 to 1e9. Check "
                             "flow.viscosity, or set inflow.state = \"laminar\".",
                             re_theta));
  }
  if (s.inflow.state == InflowState::kLaminar &&
      (thwaites < kLeastThwaites || thwaites > kGreatestThwaites)) {
    given.refuse("inflow.momentum_thickness",
                 fmt::format("gives θ² U_e'/ν = {:.3g} at the inlet, but a laminar profile needs "
                             "{} to {}. Make it thinner, or top.edge_velocity flatter.",
                             thwaites, kLeastThwaites, kGreatestThwaites));
  }
  if (!s.inflow.profile.empty()) judge_own_profile(s.inflow.profile, given);
  const double delta = estimate_scales(s).thickness;
  if (1.25 * delta > s.grid.size[1]) {
    given.refuse("inflow.momentum_thickness",
                 fmt::format("gives a layer {:.3g} thick, which does not fit the height {:g} of "
                             "grid.size. Make the box at least three times as tall as the layer.",
                             delta, s.grid.size[1]));
  }
}

void judge_wall(const Settings& s, const Scales& scales, const Given& given) {
  const auto only_for = [&](const std::string& key, std::initializer_list<std::string> models) {
    if (!given.has(key) || std::count(models.begin(), models.end(), s.wall.model) > 0) return;
    given.refuse(key,
                 fmt::format("does not apply to wall.model = \"{}\". Remove it, or use \"{}\".",
                             s.wall.model, *models.begin()));
  };
  only_for("wall.kappa", {"custom", "log-law", "spalding"});
  only_for("wall.intercept", {"log-law", "spalding"});
  only_for("wall.roughness", {"log-law"});
  only_for("wall.fit", {"custom"});
  for (const char* key : {"wall.wall_exponent", "wall.blend_exponent", "wall.damping_length"}) {
    only_for(key, {"custom"});
    given.exclusive("wall.fit", key);
  }
  given.exclusive("wall.fit", "wall.kappa");
  if (!s.wall.modelled()) {
    if (s.wall.filter_time > 0) given.refuse("wall.filter_time", "needs a wall model. Remove it.");
    return;
  }
  try {
    const double delta = scales.thickness;
    make_wall_model(s)->solve(scales.velocity, {s.wall.matching_height * delta, s.flow.viscosity,
                                                1.4, delta, 0, delta / 8});
  } catch (const std::invalid_argument& error) {
    given.refuse("wall.model",
                 fmt::format("cannot be used with these [wall] keys: {}.", error.what()));
  }
}

void judge_output(const Settings& s, const Given& given) {
  const Settings::Output& output = s.output;
  const auto require_inside = [&](const std::string& key, int axis, double position) {
    const double start = axis == 0 ? s.grid.x_start : 0, length = s.grid.size[axis];
    if (std::abs((position - start) / length - 0.5) <= 0.5 + 1e-9) return;
    given.refuse(key,
                 fmt::format("has {} = {:g}, but the box runs from {:g} to {:g}. Move it inside.",
                             "xyz"[axis], position, start, start + length));
  };
  for (int axis = 0; axis < 3; ++axis) {
    for (const double position : output.slices[axis])
      require_inside(std::string("output.slices_") + "xyz"[axis], axis, position);
    for (const auto& probe : output.probes) require_inside("output.probes", axis, probe[axis]);
  }
  for (const double x : output.spectra_x) require_inside("output.spectra_x", 0, x);
  if (given.has("output.probes_every_steps") && !given.has("output.probes"))
    given.refuse("output.probes_every_steps", "needs output.probes. Add them, or remove it.");
  if (given.has("output.spectra_x") && !given.has("output.spectra"))
    given.refuse("output.spectra_x", "needs output.spectra = true. Add that, or remove it.");
  if (output.spectra && s.grid.cells[2] < 2)
    given.refuse("output.spectra", "needs at least 2 cells along z. Raise grid.cells.");
}

}  // namespace

void enforce_flow_rules(const Case& run, const CaseDocument& document,
                        const std::filesystem::path& file) {
  const Settings& s = run.settings;
  const Given given(document, file);
  if (s.flow.viscosity == 0 &&
      (s.wall.model != kFreeSlip || s.initial.field == InitialField::kTurbulent)) {
    given.refuse("flow.viscosity",
                 "must be above 0. Only a channel with free-slip walls, and an initial.field other "
                 "than \"turbulent\", allows 0.");
  }
  if (s.is_channel()) return judge_channel(s, given);
  if (s.wall.model == kFreeSlip)
    given.refuse("wall.model", "makes no boundary layer. Choose another.");
  judge_top(run, given);
  judge_inflow(s, given);
}

void enforce_run_rules(const Case& run, const CaseDocument& document,
                       const std::filesystem::path& file) {
  const Settings& s = run.settings;
  const Given given(document, file);
  const Scales scales = estimate_scales(s);
  judge_wall(s, scales, given);
  judge_output(s, given);
  // Vreman's model takes the fourth power of a speed, and the square of a gradient.
  const auto extreme = [](double value) { return value < 1e-6 || value > 1e6; };
  if (s.solver.precision == Precision::kSingle &&
      (extreme(scales.velocity) || extreme(scales.thickness))) {
    given.refuse("solver.precision",
                 "needs units in which the speed and the thickness lie between 1e-6 and 1e6. "
                 "Rescale the case, or use \"double\".");
  }
  if (s.grid.x_stretch != 1 && s.solver.pressure == PressureMethod::kFftw) {
    given.refuse("solver.pressure", "needs a uniform x. Use \"auto\", or grid.x_stretch = 1.");
  }
  if (!s.is_channel() && s.inflow.state == InflowState::kTurbulent) {
    const Axis x = Grid(s).x;
    const double nearest = x.face(2) - x.face(0), furthest = x.face(x.cells() - 2) - x.face(0);
    if (s.inflow.recycle_distance < nearest || s.inflow.recycle_distance > furthest) {
      given.refuse("inflow.recycle_distance",
                   fmt::format("puts the recycling plane {:.4g} after the inlet, outside the "
                               "usable {:.4g} to {:.4g}. Change it, or the length in grid.size.",
                               s.inflow.recycle_distance, nearest, furthest));
    }
  }
}

}  // namespace wmles
