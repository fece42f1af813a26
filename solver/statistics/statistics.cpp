#include "solver/statistics/statistics.hpp"

#include <cmath>
#include <numeric>

#include "solver/layer/layer.hpp"
#include "solver/layer/matching.hpp"
#include "solver/statistics/subgrid_energy.hpp"

namespace wmles {
namespace {

/// A quotient that is 0 where it has no meaning, as in a fluid at rest.
double ratio(double numerator, double denominator) {
  const double quotient = numerator / denominator;
  return std::isfinite(quotient) ? quotient : 0;
}

/// Heights are spaced for a logarithmic axis, from the viscous sublayer.
void describe_inner_layer(const WallModel& model, const Axis& y,
                          const std::vector<LocalLayer>& stations, Results& results) {
  constexpr int kPoints = 48;
  results.inner_y = results.inner_u = Profiles(results.u.stations(), kPoints);
  for (int s = 0; s < std::ssize(stations); ++s) {
    const WallConditions& conditions = stations[s].conditions;
    const WallSolution& wall = stations[s].wall;
    const double range =
        std::max(2 * conditions.height * wall.friction_velocity / conditions.viscosity, 100.0);
    const double direction = Matching(y, conditions.height).sample(results.u.at(s)) < 0 ? -1 : 1;
    for (int n = 0; n < kPoints; ++n) {
      const double height = conditions.height * std::pow(range, n / (kPoints - 1.0) - 1);
      results.inner_y(s, n) = height;
      if (wall.friction_velocity > 0)
        results.inner_u(s, n) = direction * model.velocity(height, wall, conditions);
    }
  }
}

double reference_velocity(const Settings& settings, const Grid& grid, const Profiles& mean_u) {
  if (settings.flow.pressure_gradient == 0) return settings.scales.velocity;
  double flux = 0;
  for (int j = 0; j < mean_u.heights(); ++j) flux += mean_u(0, j) * grid.y.width(j);
  return flux / grid.y.length();
}

}  // namespace

double mean_over_walls(const Profiles& stress, int station) {
  const auto walls = stress.at(station);
  return std::accumulate(walls.begin(), walls.end(), 0.0) / walls.size();
}

double skin_friction(const Profiles& stress, int station, double velocity) {
  return ratio(mean_over_walls(stress, station), velocity * velocity / 2);
}

Statistics::Statistics(const Settings& settings, const Grid& grid, int stations, int walls)
    : settings_(settings),
      grid_(grid),
      skin_friction_(stations),
      sample_(stations),
      wall_stress_(stations, walls),
      outside_range_(stations),
      layer_errors_(settings, grid, stations) {
  moments_.fill(Profiles(stations, grid.y.cells()));
}

void Statistics::add_wall_stress(const Profiles& stress, double velocity, double duration,
                                 double step) {
  for (int s = 0; s < stress.stations(); ++s) sample_[s] = skin_friction(stress, s, velocity);
  skin_friction_.add(sample_, duration, step);
  wall_stress_.blend(stress, duration / skin_friction_.duration());
  for (int s = 0; s < stress.stations(); ++s) sample_[s] = mean_over_walls(stress, s);
  layer_errors_.add_stress(sample_, duration);
}

void Statistics::add_moments(const Moments& moments, const std::vector<double>& outside_range,
                             double duration) {
  moments_duration_ += duration;
  subgrid_duration_ += duration;
  const double weight = duration / moments_duration_;
  for (int m = 0; m < kMomentCount; ++m)
    moments_[m].blend(moments[m], m < kSubgridUU ? weight : duration / subgrid_duration_);
  for (std::size_t s = 0; s < outside_range.size(); ++s) {
    outside_range_[s] += weight * (outside_range[s] - outside_range_[s]);
  }
  layer_errors_.add_profiles(moments[kU], moments[kV], duration);
}

Results Statistics::results() const {
  Results results;
  results.averaging_time = skin_friction_.duration();
  // The shifts of a mean that do no harm, as fractions of it. Turbulence alone can make smaller
  // ones.
  const bool turbulent = settings_.turbulent() || settings_.needs_turbulence();
  // A recycled inflow makes c_f wander too slowly for a short window to show that it is chance.
  const double wander = settings_.periodic_x() ? 0.003 : 0.01;
  results.cf_trend = skin_friction_.trend(turbulent ? wander : 1e-4);
  results.momentum_thickness_trend =
      layer_errors_.momentum_thickness_trend(turbulent ? 0.01 : 1e-3);
  results.reference_velocity = reference_velocity(settings_, grid_, moments_[kU]);
  describe_profiles(results);
  if (subgrid_duration_ > 0) describe_subgrid_stresses(results);
  describe_wall(results);
  return results;
}

void Statistics::describe_profiles(Results& results) const {
  for (int j = 0; j < grid_.y.cells(); ++j) results.y.push_back(grid_.y.centre(j));
  results.u = moments_[kU];
  results.v = moments_[kV];
  results.eddy_viscosity = moments_[kEddyViscosity];
  for (Profiles* profiles : {&results.p, &results.uu, &results.vv, &results.ww, &results.uv,
                             &results.uv_subgrid, &results.total_stress}) {
    *profiles = Profiles(results.u.stations(), results.u.heights());
  }
  const double datum = moments_[kP](0, settings_.wall_count() == 2 ? 0 : grid_.y.cells() - 1);
  for (int s = 0; s < results.u.stations(); ++s) {
    for (int j = 0; j < results.u.heights(); ++j) {
      const auto variance = [&](Moment square, Moment mean) {
        return std::max(moments_[square](s, j) - std::pow(moments_[mean](s, j), 2), 0.0);
      };
      results.p(s, j) = moments_[kP](s, j) - datum;
      results.uu(s, j) = variance(kUU, kU);
      results.vv(s, j) = variance(kVV, kV);
      results.ww(s, j) = variance(kWW, kW);
    }
    describe_shear_stress(s, results);
  }
}

// Each cell gets the mean of its two faces. On a modelled wall, the whole stress counts as subgrid.
void Statistics::describe_shear_stress(int station, Results& results) const {
  const int ny = grid_.y.cells();
  const auto u = moments_[kU].at(station);
  const auto add_face = [&](int above, double resolved, double subgrid, double viscous) {
    for (const int j : {above - 1, above}) {
      if (j < 0 || j == ny) continue;
      results.uv(station, j) += resolved / 2;
      results.uv_subgrid(station, j) += subgrid / 2;
      results.total_stress(station, j) += (viscous - resolved - subgrid) / 2;
    }
  };
  const auto add_wall = [&](int above, double stress) {
    const bool modelled = settings_.wall.modelled();
    add_face(above, 0, modelled ? -stress : 0, modelled ? 0 : stress);
  };
  add_wall(0, wall_stress_(station, 0));
  if (settings_.wall_count() == 2) add_wall(ny, -wall_stress_(station, 1));
  double face_v = 0;
  for (int j = 0; j < ny - 1; ++j) {
    face_v = 2 * moments_[kV](station, j) - face_v;  // V at a centre is the mean of two faces
    add_face(j + 1, moments_[kFaceUV](station, j) - face_v * (u[j] + u[j + 1]) / 2,
             moments_[kFaceSubgrid](station, j),
             settings_.flow.viscosity * (u[j + 1] - u[j]) / grid_.y.spacing(j));
  }
}

// The pressure takes up the trace of a closure's stress, so the closure need not get it right.
void Statistics::describe_subgrid_stresses(Results& results) const {
  const Profiles &uu = moments_[kSubgridUU], &vv = moments_[kSubgridVV], &ww = moments_[kSubgridWW];
  results.uu_subgrid = uu, results.vv_subgrid = vv, results.ww_subgrid = ww;
  for (int s = 0; s < uu.stations(); ++s) {
    for (int j = 0; j < uu.heights(); ++j) {
      const double width = std::cbrt(grid_.x.width(s) * grid_.y.width(j) * grid_.z.width(0));
      const double trace =
          2 * subgrid_energy(moments_[kSubgridDissipation](s, j), width, settings_.flow.viscosity);
      const double missing = trace - (uu(s, j) + vv(s, j) + ww(s, j));
      for (Profiles* stress : {&results.uu_subgrid, &results.vv_subgrid, &results.ww_subgrid})
        (*stress)(s, j) += missing / 3;
    }
  }
}

void Statistics::describe_wall(Results& results) const {
  std::vector<LocalLayer> stations;
  LayerAnalysis(settings_, grid_).analyse(results.u, results.v, stations);
  if (const auto model = make_wall_model(settings_))
    describe_inner_layer(*model, grid_.y, stations, results);
  Results::Wall& wall = results.wall;
  wall.outside_range = outside_range_;
  for (int s = 0; s < std::ssize(stations); ++s) {
    const LocalLayer& station = stations[s];
    const double stress = mean_over_walls(wall_stress_, s);
    wall.x.push_back(settings_.periodic_x() ? grid_.x.length() / 2 : grid_.x.centre(s));
    wall.cf.push_back(skin_friction(wall_stress_, s, results.reference_velocity));
    wall.cf_error.push_back(skin_friction_.error(s));
    wall.friction_velocity.push_back(std::sqrt(std::abs(stress)));
    wall.shape_factor.push_back(station.shape_factor());
    wall.momentum_thickness.push_back(station.momentum_thickness);
    wall.displacement_thickness.push_back(station.displacement_thickness);
    wall.thickness.push_back(station.conditions.thickness);
    wall.edge_velocity.push_back(station.edge_velocity);
    wall.beta.push_back(clauser_beta(settings_, station, stress));
    wall.damping_length.push_back(station.wall.damping_length);
    wall.matching_height.push_back(station.conditions.height);
  }
  layer_errors_.describe(wall);
}

void Statistics::exchange_state(Archive& archive) {
  skin_friction_.exchange_state(archive, "statistics/cf");
  layer_errors_.exchange_state(archive);
  archive.values("statistics/wall_stress", wall_stress_.values());
  archive.values("statistics/outside_range", outside_range_);
  archive.number("statistics/moments_duration", moments_duration_);
  archive.number("statistics/subgrid_duration", subgrid_duration_);
  exchange_moments(archive, "statistics", moments_);
}

}  // namespace wmles
