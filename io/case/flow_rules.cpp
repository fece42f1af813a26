#include <fmt/format.h>

#include <cmath>

#include "io/case/rules.hpp"
#include "solver/flows/inflow/profile.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

/// One key of [top].
struct TopCurve {
  const char* key;
  const CurveSource& source;
  const std::function<double(double)>& at;
  const Given& given;

  [[noreturn]] void refuse(const std::string& reason) const { given.refuse(key, reason); }

  /// Calls judge(x, width, value) for each face and centre, once the curve is known to have one.
  template <class Judge>
  void walk(const Axis& x, Judge judge) const {
    const double start = x.face(0), end = x.face(x.cells()), slack = 1e-9 * x.length();
    const Rows& points = source.points;
    if (!points.empty() && (points.front()[0] > start + slack || points.back()[0] < end - slack)) {
      refuse(
          fmt::format("covers x = {:g} to {:g}, but the box runs from {:g} to {:g}. "
                      "Add points, or change grid.x_start and grid.size.",
                      points.front()[0], points.back()[0], start, end));
    }
    const auto visit = [&](double position, double width) {
      const double value = at(position);
      if (!std::isfinite(value))
        refuse(fmt::format("is not finite at x = {:g}. Correct the formula.", position));
      judge(position, width, value);
    };
    for (int i = 0; i < x.cells(); ++i) {
      visit(x.face(i), 0);
      visit(x.centre(i), x.width(i));
    }
    visit(end, 0);
  }
};

void judge_edge_velocity(const Settings& s, const TopCurve& curve) {
  curve.walk(Grid(s).x, [&](double x, double /*width*/, double u_e) {
    if (u_e <= 0) curve.refuse(fmt::format("is {:g} at x = {:g}. It must stay above 0.", u_e, x));
  });
  const double u_e = curve.at(s.grid.x_start);
  if (std::abs(u_e / s.flow.freestream_velocity - 1) <= 0.02) return;
  curve.refuse(
      fmt::format("is {:g} at the inlet, but flow.freestream_velocity is {:g}. Make the two agree.",
                  u_e, s.flow.freestream_velocity));
}

void judge_displacement_thickness(const Settings& s, const TopCurve& curve) {
  if (!s.top.edge_velocity) curve.refuse("needs top.edge_velocity. Add that, or remove it.");
  curve.walk(Grid(s).x, [&](double x, double /*width*/, double thickness) {
    if (thickness > 0 && thickness < s.height()) return;
    curve.refuse(
        fmt::format("is {:g} at x = {:g}. It must lie between 0 and the height {:g} of grid.size.",
                    thickness, x, s.height()));
  });
}

void judge_transpiration(const Settings& s, const TopCurve& curve) {
  double left = 0.9 * s.flow.freestream_velocity * s.height();
  curve.walk(Grid(s).x, [&](double x, double width, double v) {
    left -= v * width;
    if (left > 0) return;
    curve.refuse(fmt::format(
        "removes over 90% of the inflow by x = {:g}. Weaken it, or make the box taller.", x));
  });
}

void judge_top(const Case& run, const Given& given) {
  const Settings& s = run.settings;
  const auto judge = [&](auto rules, const TopCurve& curve) {
    if (curve.at) rules(s, curve);
  };
  given.exclusive("top.transpiration", "top.edge_velocity");
  judge(judge_edge_velocity, {"top.edge_velocity", run.edge_velocity, s.top.edge_velocity, given});
  judge(judge_displacement_thickness, {"top.displacement_thickness", run.displacement_thickness,
                                       s.top.displacement_thickness, given});
  judge(judge_transpiration, {"top.transpiration", run.transpiration, s.top.transpiration, given});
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
}

}  // namespace

void enforce_flow_rules(const Case& run, const Given& given) {
  const Settings& s = run.settings;
  if (s.flow.viscosity == 0 &&
      (s.wall.model != kFreeSlip || s.initial.field == InitialField::kTurbulent)) {
    given.refuse("flow.viscosity",
                 "must be above 0. Only a channel with free-slip walls, and an initial.field other "
                 "than \"turbulent\", allows 0.");
  }
  if (run.reference.separation.has_value() != run.reference.reattachment.has_value()) {
    given.refuse(run.reference.separation ? "reference.reattachment" : "reference.separation",
                 "is missing. Give both ends of the bubble, or neither.");
  }
  if (s.is_channel()) return judge_channel(s, given);
  if (s.wall.model == kFreeSlip)
    given.refuse("wall.model", "makes no boundary layer. Choose another.");
  judge_top(run, given);
  judge_inflow(s, given);
}

}  // namespace wmles
