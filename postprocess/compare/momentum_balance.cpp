// Checks of a boundary layer that need no reference data.
#include "postprocess/compare/comparison.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/monitor/interior.hpp"

namespace wmles {
namespace {

constexpr int kSegments = 4;

/// What a station contributes to the control volume, which reaches from the wall to the last face
/// under the top.
struct Section {
  double volume_flux = 0;
  double momentum_flux = 0;  ///< with the pressure and the normal stress
  double top_velocity = 0;
  double top_stress = 0;
};

Section section_at(const Results& les, const Axis& y, int station) {
  const int last = y.cells() - 2;
  Section section;
  for (int j = 0; j <= last; ++j) {
    const double u = les.u(station, j);
    section.volume_flux += u * y.width(j);
    section.momentum_flux += (u * u + les.uu(station, j) + les.p(station, j)) * y.width(j);
  }
  const auto on_top = [&](const Profiles& values) {
    return std::lerp(values(station, last), values(station, last + 1),
                     y.width(last) / (2 * y.spacing(last)));
  };
  section.top_velocity = on_top(les.u);
  section.top_stress = on_top(les.total_stress);
  return section;
}

// The mean momentum equation over the volume, with Q the volume flux and t the top:
//   integral(tau_w) dx = -[integral(U^2 + uu + P) dy] + integral(U_t) (dQ - V_w dx)
//                        + integral(tau_t) dx.
// Von Karman's integral follows from it only if the pressure does not vary across the layer, and
// over a bubble it does.
Figure balance(const Results& les, const std::vector<Section>& sections, int first, int last,
               double scale) {
  const Results::Wall& wall = les.wall;
  double force = sections[first].momentum_flux - sections[last].momentum_flux, friction = 0;
  for (int s = first; s < last; ++s) {
    const Section &a = sections[s], &b = sections[s + 1];
    const double dx = wall.x[s + 1] - wall.x[s];
    const double blown = wall.transpiration.empty()
                             ? 0
                             : (wall.transpiration[s] + wall.transpiration[s + 1]) / 2 * dx;
    force += (a.top_velocity + b.top_velocity) / 2 * (b.volume_flux - a.volume_flux - blown) +
             (a.top_stress + b.top_stress) / 2 * dx;
    friction += (wall.cf[s] + wall.cf[s + 1]) / 2 * dx;
  }
  const double length = wall.x[last] - wall.x[first];
  return {.quantity = "cf_from_momentum",
          .place = "x",
          .position = wall.x[first] + length / 2,
          .les = 2 * force / (length * std::pow(les.reference_velocity, 2)),
          .reference = friction / length,
          .scale = scale};
}

}  // namespace

void check_momentum_balance(const StoredStatistics& stored, Comparison& out) {
  const Settings& settings = stored.run.settings;
  const Results::Wall& wall = stored.results.wall;
  const Range interior = interior_stations(wall);
  if (interior.count <= 2 * kSegments) return;
  const Axis y = Grid(settings).y;
  std::vector<Section> sections(wall.x.size());
  double scale = 0;  // the local c_f vanishes at separation
  for (int s = interior.begin; s < interior.end(); ++s) {
    sections[s] = section_at(stored.results, y, s);
    scale = std::max(scale, std::abs(wall.cf[s]));
  }
  for (int n = 0; n < kSegments; ++n) {
    const Range part = share_of(interior.count - 1, kSegments, n);
    out.figures.push_back(balance(stored.results, sections, interior.begin + part.begin,
                                  interior.begin + part.end(), scale));
  }
  out.figures.push_back(
      balance(stored.results, sections, interior.begin, interior.end() - 1, scale));
  out.figures.back().place = "";
  out.figures.back().position = {};
  if (settings.top.transpiration) return;

  Figure worst{"edge_velocity", "x", {}, 1, 1};
  for (int s = interior.begin; s < interior.end(); ++s) {
    const double x = wall.x[s];
    const Figure here{"edge_velocity", "x", x, wall.edge_velocity[s],
                      settings.top.edge_velocity ? settings.top.edge_velocity(x)
                                                 : settings.flow.freestream_velocity};
    if (std::abs(*here.error()) >= std::abs(*worst.error())) worst = here;
  }
  out.figures.push_back(worst);
}

}  // namespace wmles
