#include "postprocess/compare/foresight.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/flows/boundaries/zones.hpp"
#include "solver/flows/scales.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {

std::vector<std::string> foresee_stations(const Case& run) {
  const Settings& settings = run.settings;
  const Rows &stations = run.reference.stations, &plates = run.reference.flat_plate;
  if (stations.empty() && plates.empty()) return {};
  const Axis x = Grid(settings).x;
  const std::vector<double> growths = estimate_growth(settings);
  const auto growth = [&](double at) { return growths[x.cell_at(at)]; };
  const double outlet = x.face(x.cells());
  double thickness = settings.scales.thickness * growths.back();
  // A measured layer is a better guide, and the estimate then has less far to go.
  for (const std::vector<double>& row : stations) {
    if (row[0] < x.face(0) || row[0] > outlet || row[2] <= 1) continue;
    thickness = thickness_from(row[3], row[2]) * growths.back() / growth(row[0]);
    if (!settings.turbulent())
      thickness = settings.scales.thickness * row[3] / settings.inflow.momentum_thickness;
  }
  const double from = x.centre(0) + kInletZone * settings.scales.thickness;
  const double to = x.centre(x.cells() - 1) - kOutletZone * thickness;

  std::vector<std::string> lines = {fmt::format(
      "Results count from about x = {:.4g} to {:.4g}, clear of the inlet and the outlet.", from,
      to)};
  const auto sort_out = [&](const Rows& rows, const char* name, double least, double most) {
    std::vector<std::string> judged, left_out;
    for (const std::vector<double>& row : rows)
      (row[0] >= least && row[0] <= most ? judged : left_out)
          .push_back(fmt::format("{:g}", row[0]));
    if (!judged.empty()) lines.push_back(fmt::format("Judged: {} = {}", name, comma_list(judged)));
    if (!left_out.empty())
      lines.push_back(fmt::format("Left out: {} = {}", name, comma_list(left_out)));
  };
  const auto re_theta = [&](double at) {
    const auto& stream = settings.top.edge_velocity;
    return growth(at) * settings.inflow.momentum_thickness / settings.flow.viscosity *
           (stream ? stream(std::clamp(at, x.face(0), outlet)) : settings.flow.freestream_velocity);
  };
  sort_out(stations, "x", from, to);
  sort_out(plates, "Re_θ", re_theta(from), re_theta(to));
  return lines;
}

}  // namespace wmles
