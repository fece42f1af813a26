#include "solver/statistics/heat_statistics.hpp"

#include "solver/statistics/quotient.hpp"
#include "solver/statistics/statistics.hpp"

namespace wmles {

HeatStatistics::HeatStatistics(const Settings& settings, const Grid& grid, const Stations& stations,
                               double datum)
    : settings_(settings),
      grid_(grid),
      stations_(stations),
      datum_(datum),
      mean_(stations, grid.y.cells(), settings.wall_count()),
      series_(stations),
      numbers_(stations.own().count) {}

void HeatStatistics::add(const HeatSample& sample, double velocity, double duration) {
  for (const int s : stations_.own().each())
    numbers_[s - stations_.own().begin] = stanton_number(sample, s, velocity);
  series_.add(numbers_, duration);
  for (int m = 0; m < HeatSample::kMeans; ++m)
    mean_.means[m].blend(sample.means[m], duration / series_.duration());
}

// Between walls that move, the flow rate may be 0, so all heights then count alike.
double HeatStatistics::fluid_temperature(const HeatSample& sample) const {
  if (!settings_.is_channel()) return 0;
  double heat = 0, flux = 0;
  for (int j = 0; j < grid_.y.cells(); ++j) {
    const double weight =
        grid_.y.width(j) * (settings_.walls_move() ? 1 : sample(HeatSample::kU, 0, j));
    heat += weight * sample(HeatSample::kT, 0, j), flux += weight;
  }
  return quotient(heat, flux);
}

// A wall that cools counts like one that heats.
double HeatStatistics::stanton_number(const HeatSample& sample, int station,
                                      double velocity) const {
  const double fluid = fluid_temperature(sample);
  double flux = 0, difference = 0;
  for (int side = 0; side < settings_.wall_count(); ++side) {
    const double own = sample(HeatSample::kWallTemperature, station, side) - fluid;
    flux += (own < 0 ? -1 : 1) * sample(HeatSample::kWallFlux, station, side);
    difference += std::abs(own);
  }
  return quotient(flux, velocity * difference);
}

// In a channel it is that of the lower half, with the centreline as its edge.
double HeatStatistics::enthalpy_thickness(int station, double edge_velocity) const {
  const int ny = grid_.y.cells();
  const auto t = mean_.means[HeatSample::kT].at(station);
  const double edge = settings_.is_channel() ? (t[(ny - 1) / 2] + t[ny / 2]) / 2 : 0;
  double heat = 0;
  for (int j = 0; j < ny / settings_.wall_count(); ++j)
    heat += grid_.y.width(j) * mean_(HeatSample::kU, station, j) * (t[j] - edge);
  return quotient(heat, edge_velocity * (mean_(HeatSample::kWallTemperature, station, 0) - edge));
}

// Each cell gets the mean of its two faces. On a modelled wall, the whole flux counts as subgrid.
void HeatStatistics::describe_profiles(Results& results) const {
  using enum HeatSample::Mean;
  const int ny = grid_.y.cells();
  results.t = results.tt = results.ut = results.vt = results.vt_subgrid =
      stations_.make_profiles(ny);
  for (const int s : stations_.own().each()) {
    const auto t = mean_.means[kT].at(s);
    for (int j = 0; j < ny; ++j) {
      results.t(s, j) = datum_ + t[j];
      results.tt(s, j) = std::max(mean_(kTT, s, j) - t[j] * t[j], 0.0);
      results.ut(s, j) = mean_(kUT, s, j) - mean_(kU, s, j) * t[j];
    }
    for (int j = 0; j + 1 < ny; ++j) {
      for (const int cell : {j, j + 1}) {
        results.vt(s, cell) +=
            (mean_(kFaceVT, s, j) - mean_(kFaceV, s, j) * (t[j] + t[j + 1]) / 2) / 2;
        results.vt_subgrid(s, cell) += (mean_(kFaceTotal, s, j) - mean_(kFaceVT, s, j)) / 2;
      }
    }
    if (!settings_.wall.modelled()) continue;
    results.vt_subgrid(s, 0) += mean_(kWallFlux, s, kLower) / 2;
    if (settings_.wall_count() == 2)
      results.vt_subgrid(s, ny - 1) -= mean_(kWallFlux, s, kUpper) / 2;
  }
}

void HeatStatistics::describe_walls(Results& results) const {
  Results::Wall& wall = results.wall;
  const auto gather = [&](std::vector<double>& values, auto of_station) {
    values.resize(stations_.total());
    for (const int s : stations_.own().each()) values[s] = of_station(s);
    stations_.gather(std::span(values));
  };
  const auto of_walls = [&](HeatSample::Mean mean, int s) {
    return (mean_.means[mean].at(s).front() + mean_.means[mean].at(s).back()) / 2;
  };
  gather(wall.stanton, [&](int s) { return stanton_number(mean_, s, results.reference_velocity); });
  gather(wall.stanton_error, [&](int s) {
    return series_.has_errors() ? series_.error(s - stations_.own().begin)
                                : std::abs(wall.stanton[s]);
  });
  gather(wall.heat_flux, [&](int s) { return of_walls(HeatSample::kWallFlux, s); });
  gather(wall.temperature,
         [&](int s) { return datum_ + of_walls(HeatSample::kWallTemperature, s); });
  gather(wall.enthalpy_thickness,
         [&](int s) { return enthalpy_thickness(s, wall.edge_velocity[s]); });
  if (!settings_.is_channel()) return;
  results.bulk_temperature = datum_ + fluid_temperature(mean_);
  for (const Side side : {kLower, kUpper}) {
    results.sides.heat_flux[side] = mean_(HeatSample::kWallFlux, 0, side);
    results.sides.temperature[side] = datum_ + mean_(HeatSample::kWallTemperature, 0, side);
  }
}

void HeatStatistics::describe(Results& results) const {
  describe_profiles(results);
  describe_walls(results);
  results.stanton_trend = series_.trend(harmless_shift(settings_));
}

void HeatStatistics::exchange_state(Archive& archive) {
  constexpr std::array<const char*, HeatSample::kMeans> kNames = {
      "face_v", "face_vt", "face_total", "u", "t", "tt", "ut", "wall_flux", "wall_temperature"};
  series_.exchange_state(archive, "statistics/heat/stanton");
  for (int m = 0; m < HeatSample::kMeans; ++m)
    stations_.exchange(archive, std::string("statistics/heat/") + kNames[m],
                       mean_.means[m].values());
}

}  // namespace wmles
