#include "solver/statistics/statistics.hpp"

#include <cmath>

#include "solver/layer/layer.hpp"
#include "solver/layer/matching.hpp"
#include "solver/statistics/curved_results.hpp"
#include "solver/statistics/quotient.hpp"
#include "solver/statistics/subgrid_energy.hpp"

namespace wmles {
namespace {

/// Heights are spaced for a logarithmic axis, from the viscous sublayer.
void describe_inner_layer(const WallModel& model, const Grid& grid, const Layers& stations,
                          bool relative, Results& results) {
  constexpr int kPoints = 48;
  results.inner_y = results.inner_u = Profiles(results.u.stretch(), kPoints);
  for (const int s : results.u.stretch().each()) {
    const WallConditions& conditions = stations[s].conditions;
    const WallSolution& wall = stations[s].wall;
    const double range =
        std::max(2 * conditions.height * wall.friction_velocity / conditions.viscosity, 100.0);
    const double sample = Matching(grid.normal(s), conditions.height).sample(results.u.at(s));
    const double direction = sample < 0 && !relative ? -1 : 1;
    for (int n = 0; n < kPoints; ++n) {
      const double height = conditions.height * std::pow(range, n / (kPoints - 1.0) - 1);
      results.inner_y(s, n) = height;
      if (wall.friction_velocity > 0)
        results.inner_u(s, n) = direction * model.velocity(height, wall, conditions);
    }
  }
}

/// Where nothing drives a flow along z, W is noise and stays 0.
void take_flow(const Settings& settings, auto moment, const PerWall& walls, MeanFlow& flow) {
  flow.u = moment(kU), flow.v = moment(kV), flow.walls = walls;
  if (settings.has_spanwise_flow()) flow.w = moment(kW);
  if (!settings.wall.curved) return;
  const Profiles& pressure = moment(kP);
  for (const int s : pressure.stretch().each()) flow.pressure(s, kLower) = pressure(s, 0);
}

bool wanders(const Settings& settings) {
  return settings.turbulent() || settings.needs_turbulence();
}

double bulk_velocity(const Grid& grid, const Stations& stations, const Profiles& mean_u) {
  double flux = 0;
  for (const int s : stations.own().each()) {
    for (int j = 0; j < mean_u.heights(); ++j) flux += mean_u(s, j) * grid.normal(s).width(j);
  }
  stations.sum({&flux, 1});
  return flux / stations.total() / grid.height();
}

}  // namespace

// Only under a steady gradient is the speed past the walls both unknown beforehand and sure not to
// pass through 0.
double reference_velocity(const Settings& settings, double bulk_velocity) {
  const Schedule& gradient = settings.flow.pressure_gradient;
  if (gradient.is_zero() || gradient.varies()) return settings.scales.reference_velocity;
  double speed = 0;
  for (const auto& wall : settings.wall.velocity) {
    if (wall[0].varies()) return settings.scales.reference_velocity;
    speed = std::max(speed, std::abs(bulk_velocity - wall[0].constant));
  }
  return speed;
}

// A recycled inflow makes c_f wander too slowly for a short window to show that it is chance.
double harmless_shift(const Settings& settings) {
  if (!wanders(settings)) return 1e-4;
  return settings.homogeneous_x() ? 0.003 : 0.01;
}

double skin_friction(double stress, double velocity) {
  return quotient(stress, velocity * velocity / 2);
}

double friction_velocity(const Settings& settings, Planar stress) {
  return std::sqrt(settings.has_spanwise_flow() ? stress.norm() : std::abs(stress.x));
}

Statistics::Statistics(const Settings& settings, const Grid& grid, const Stations& stations)
    : settings_(settings),
      grid_(grid),
      stations_(stations),
      skin_friction_(stations),
      sample_(stations.own().count),
      walls_(stations, settings.wall_count()),
      flow_(stations, grid.y.cells()),
      outside_range_(stations.own()),
      layer_errors_(settings, grid, stations) {
  moments_.fill(between_ = stations.make_profiles(grid.y.cells()));
}

void Statistics::add_wall_stress(const WallMeans& walls, double velocity, double duration,
                                 double step) {
  for (int s = 0; s < std::ssize(sample_); ++s)
    sample_[s] = walls.friction(stations_.own().begin + s, settings_).x;
  layer_errors_.add_stress(sample_, duration);
  for (double& stress : sample_) stress = skin_friction(stress, velocity);
  skin_friction_.add(sample_, duration, step);
  walls_.x.blend(walls.x, duration / skin_friction_.duration());
  walls_.transpiration.blend(walls.transpiration, duration / skin_friction_.duration());
  spanwise_duration_ += duration;
  walls_.z.blend(walls.z, duration / spanwise_duration_);
  walls_.backflow.blend(walls.backflow, duration / spanwise_duration_);
}

void Statistics::add_moments(const Moments& older, const Moments& newer, double of_newer,
                             const PerWall& wall_velocities,
                             const PerStation<double>& outside_range, double duration) {
  const auto moment = [&](int m) -> const Profiles& {
    between_ = older[m];
    between_.blend(newer[m], of_newer);
    return between_;
  };
  moments_duration_ += duration;
  subgrid_duration_ += duration;
  const double weight = duration / moments_duration_;
  for (int m = 0; m < kMomentCount; ++m)
    moments_[m].blend(moment(m), m < kSubgridUU ? weight : duration / subgrid_duration_);
  for (const int s : stations_.own().each()) {
    outside_range_[s] += weight * (outside_range[s] - outside_range_[s]);
  }
  MeanFlow::blend_walls(wall_velocities_, wall_velocities, weight);
  take_flow(settings_, moment, wall_velocities, flow_);
  flow_.transpiration = walls_.transpiration;
  layer_errors_.add_profiles(flow_, duration);
}

Results Statistics::results() const {
  Results results;
  results.averaging_time = skin_friction_.duration();
  results.cf_trend = skin_friction_.trend(harmless_shift(settings_));
  results.momentum_thickness_trend =
      layer_errors_.momentum_thickness_trend(wanders(settings_) ? 0.01 : 1e-3);
  if (settings_.is_channel())
    results.bulk_velocity =
        settings_.flow.bulk_velocity.value_or(bulk_velocity(grid_, stations_, moments_[kU]));
  results.reference_velocity = reference_velocity(settings_, results.bulk_velocity);
  describe_profiles(results);
  if (subgrid_duration_ > 0) {
    describe_subgrid_stresses(results);
    describe_spanwise_flow(results);
  }
  describe_friction(results);
  if (settings_.wall.curved) describe_forces(results);
  describe_layer(results);
  if (settings_.wall.curved) turn_to_cartesian(grid_, results);
  return results;
}

void Statistics::describe_profiles(Results& results) const {
  for (int j = 0; j < grid_.y.cells(); ++j) results.y.push_back(grid_.y.centre(j));
  results.u = moments_[kU];
  results.v = moments_[kV];
  results.eddy_viscosity = moments_[kEddyViscosity];
  for (Profiles* profiles : {&results.p, &results.uu, &results.vv, &results.ww, &results.uv,
                             &results.uv_subgrid, &results.total_stress}) {
    *profiles = stations_.make_profiles(grid_.y.cells());
  }
  // Over a curved wall the stream has the reference velocity only next to that wall.
  const int level = settings_.is_channel() || settings_.wall.curved ? 0 : grid_.y.cells() - 1;
  double datum = stations_.own().holds(0) ? moments_[kP](0, level) : 0;
  stations_.sum({&datum, 1});
  for (const int s : stations_.own().each()) {
    for (int j = 0; j < results.u.heights(); ++j) {
      const auto variance = [&](Moment square, Moment mean) {
        return std::max(moments_[square](s, j) - std::pow(moments_[mean](s, j), 2), 0.0);
      };
      results.p(s, j) = moments_[kP](s, j) - datum;
      results.uu(s, j) = variance(kUU, kU);
      results.vv(s, j) = variance(kVV, kV);
      results.ww(s, j) = variance(kWW, kW);
    }
    describe_shear_stress(s, {kU, kFaceUV, kFaceSubgrid, walls_.x}, results.uv, results.uv_subgrid,
                          &results.total_stress);
  }
  results.writes_profiles = stations_.writes();
  results.least_u = -stations_.maximum(-std::ranges::min(results.u.values()));
  results.greatest_vv = stations_.maximum(std::ranges::max(results.vv.values()));
}

// Each cell gets the mean of its two faces. On a modelled wall, the whole stress counts as subgrid.
void Statistics::describe_shear_stress(int station, const ShearStress& stress, Profiles& resolved,
                                       Profiles& subgrid, Profiles* total) const {
  const int ny = grid_.y.cells();
  const auto u = moments_[stress.mean].at(station);
  const auto add_face = [&](int above, double of_eddies, double of_closure, double viscous) {
    for (const int j : {above - 1, above}) {
      if (j < 0 || j == ny) continue;
      resolved(station, j) += of_eddies / 2;
      subgrid(station, j) += of_closure / 2;
      if (total != nullptr) (*total)(station, j) += (viscous - of_eddies - of_closure) / 2;
    }
  };
  const auto add_wall = [&](int above, double value) {
    const bool modelled = settings_.wall.modelled();
    add_face(above, 0, modelled ? -value : 0, modelled ? 0 : value);
  };
  add_wall(0, stress.on_walls(station, 0));
  if (settings_.wall_count() == 2) add_wall(ny, -stress.on_walls(station, 1));
  for_each_mean_flux(
      moments_, stress.mean, station,
      [&](int j, double of_mean_flow) {
        add_face(j + 1, moments_[stress.resolved](station, j) - of_mean_flow,
                 moments_[stress.subgrid](station, j),
                 settings_.flow.viscosity * (u[j + 1] - u[j]) / grid_.normal(station).spacing(j));
      },
      walls_.transpiration(station, 0));
}

void Statistics::describe_spanwise_flow(Results& results) const {
  results.w = moments_[kW];
  results.uw = results.vw = results.vw_subgrid = stations_.make_profiles(grid_.y.cells());
  for (const int s : stations_.own().each()) {
    for (int j = 0; j < results.w.heights(); ++j)
      results.uw(s, j) = moments_[kUW](s, j) - results.u(s, j) * results.w(s, j);
    describe_shear_stress(s, {kW, kFaceVW, kFaceSubgridVW, walls_.z}, results.vw,
                          results.vw_subgrid, nullptr);
  }
}

// The pressure takes up the trace of a closure's stress, so the closure need not get it right.
void Statistics::describe_subgrid_stresses(Results& results) const {
  const Profiles &uu = moments_[kSubgridUU], &vv = moments_[kSubgridVV], &ww = moments_[kSubgridWW];
  results.uu_subgrid = uu, results.vv_subgrid = vv, results.ww_subgrid = ww;
  for (const int s : stations_.own().each()) {
    for (int j = 0; j < uu.heights(); ++j) {
      const double width = std::cbrt(grid_.x.width(s) * grid_.y.width(j) * grid_.z.width(0) *
                                     std::pow(grid_.scale(kCentre, s, j), 2));
      const double trace =
          2 * subgrid_energy(moments_[kSubgridDissipation](s, j), width, settings_.flow.viscosity);
      const double missing = trace - (uu(s, j) + vv(s, j) + ww(s, j));
      for (Profiles* stress : {&results.uu_subgrid, &results.vv_subgrid, &results.ww_subgrid})
        (*stress)(s, j) += missing / 3;
    }
  }
}

void Statistics::describe_friction(Results& results) const {
  struct Friction {
    Planar stress;
    double error, backflow, transpiration;
  };
  std::vector<Friction> frictions(stations_.total());
  for (const int s : stations_.own().each()) {
    const auto reversed = walls_.backflow.at(s).first(settings_.homogeneous_x() ? 2 : 1);
    frictions[s] = {walls_.friction(s, settings_), skin_friction_.error(s - stations_.own().begin),
                    (reversed.front() + reversed.back()) / 2, walls_.transpiration(s, 0)};
  }
  stations_.gather(std::span(frictions));

  Results::Wall& wall = results.wall;
  for (int s = 0; s < stations_.total(); ++s) {
    const auto& [stress, error, backflow, transpiration] = frictions[s];
    if (settings_.wall.permeable()) wall.transpiration.push_back(transpiration);
    wall.x.push_back(settings_.homogeneous_x() ? grid_.x.length() / 2 : grid_.on_wall(s).real());
    wall.cf.push_back(skin_friction(stress.x, results.reference_velocity));
    if (spanwise_duration_ > 0) {
      wall.cf_spanwise.push_back(skin_friction(stress.z, results.reference_velocity));
      wall.backflow.push_back(backflow);
    }
    wall.cf_error.push_back(error);
    wall.friction_velocity.push_back(friction_velocity(settings_, stress));
  }
}

void Statistics::describe_forces(Results& results) const {
  Results::Wall& wall = results.wall;
  const auto coefficients = [&](auto stress) {
    std::vector<double> all(stations_.total());
    for (const int s : stations_.own().each())
      all[s] = skin_friction(stress(s), results.reference_velocity);
    stations_.gather(std::span(all));
    return all;
  };
  wall.cp = coefficients([&](int s) { return on_wall(grid_, results.p, s, kLower); });
  for (int s = 0; s < stations_.total(); ++s) wall.y.push_back(grid_.on_wall(s).imag());
  results.force = force_on_lower_wall(grid_, results);
  if (!settings_.is_channel()) return;
  wall.cf_upper = coefficients([&](int s) { return walls_.x(s, kUpper); });
  for (int s = 0; s < stations_.total(); ++s)
    wall.x_upper.push_back(grid_.on_wall(s, kUpper).real());
  results.drive = balancing_drive(grid_, results);
}

void Statistics::describe_layer(Results& results) const {
  MeanFlow flow = flow_;
  take_flow(
      settings_, [&](int m) { return moments_[m]; }, wall_velocities_, flow);
  flow.transpiration = walls_.transpiration;
  flow.drive = results.drive;
  LayerAnalysis analysis(settings_, grid_, stations_);
  Layers stations = analysis.make_layers();
  analysis.analyse(flow, stations);
  if (settings_.homogeneous_x()) describe_sides(analysis, stations[0], results);
  if (const auto model = make_wall_model(settings_))
    describe_inner_layer(*model, grid_, stations, analysis.walls().has_value(), results);

  PerStation<double> beta(stations_.own());
  for (const int s : stations_.own().each())
    beta[s] = clauser_beta(settings_, stations[s], walls_.friction(s, settings_).x);
  Results::Wall& wall = results.wall;
  wall.beta = stations_.whole(beta);
  wall.outside_range = stations_.whole(outside_range_);
  for (const LocalLayer& station : stations_.whole(stations)) {
    wall.shape_factor.push_back(station.shape_factor());
    wall.momentum_thickness.push_back(station.momentum_thickness);
    wall.displacement_thickness.push_back(station.displacement_thickness);
    wall.thickness.push_back(station.conditions.thickness);
    wall.edge_velocity.push_back(station.edge_velocity);
    wall.damping_length.push_back(station.wall.damping_length);
    wall.matching_height.push_back(station.conditions.height);
  }
  layer_errors_.describe(wall);
}

void Statistics::describe_sides(const LayerAnalysis& analysis, const LocalLayer& both,
                                Results& results) const {
  const std::optional<ChannelWalls>& walls = analysis.walls();
  Results::Sides& sides = results.sides;
  sides.velocity = wall_velocities_;
  for (int side = 0; side < 2; ++side) {
    const LocalLayer& layer = walls ? walls->layer(side) : both;
    sides.stress[side] = walls_.stress(0, side);
    sides.thickness[side] = layer.conditions.thickness;
    sides.shape_factor[side] = layer.shape_factor();
    sides.backflow[side] = walls_.backflow(0, side);
  }
}

void Statistics::exchange_state(Archive& archive) {
  skin_friction_.exchange_state(archive, "statistics/cf");
  layer_errors_.exchange_state(archive);
  stations_.exchange(archive, "statistics/wall_stress", walls_.x.values());
  stations_.exchange(archive, "statistics/spanwise_wall_stress", walls_.z.values());
  stations_.exchange(archive, "statistics/backflow", walls_.backflow.values());
  archive.number("statistics/spanwise_duration", spanwise_duration_);
  if (settings_.wall.permeable())
    stations_.exchange(archive, "statistics/transpiration", walls_.transpiration.values());
  if (settings_.walls_move())
    MeanFlow::exchange_walls(archive, "statistics/wall_velocities", wall_velocities_);
  stations_.exchange(archive, "statistics/outside_range", outside_range_.own());
  archive.number("statistics/moments_duration", moments_duration_);
  archive.number("statistics/subgrid_duration", subgrid_duration_);
  exchange_moments(archive, stations_, "statistics", moments_);
}

}  // namespace wmles
