#include "io/run/statistics_file.hpp"

#include "io/run/labelled_group.hpp"
#include "io/run/run_file.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/monitor/interior.hpp"

namespace wmles {
namespace {

template <class Member>
struct Dataset {
  const char* name;
  Member member;
  const char* description;
};

using Wall = Results::Wall;
constexpr Dataset<std::vector<double> Wall::*> kWallDatasets[] = {
    {"cf", &Wall::cf,
     "skin-friction coefficient, the wall stress over half the square of reference_velocity"},
    {"cf_error", &Wall::cf_error, "half width of the 95% interval of cf"},
    {"friction_velocity", &Wall::friction_velocity, "root of the magnitude of the wall stress"},
    {"shape_factor", &Wall::shape_factor, "displacement over momentum thickness"},
    {"momentum_thickness", &Wall::momentum_thickness, "integrated into the free stream"},
    {"displacement_thickness", &Wall::displacement_thickness, "integrated into the free stream"},
    {"thickness", &Wall::thickness, "delta_99, or the half height of a channel"},
    {"edge_velocity", &Wall::edge_velocity, "vorticity-based, or on a channel's centreline"},
    {"beta", &Wall::beta, "displacement thickness times dP/dx over the wall stress"},
    {"damping_length", &Wall::damping_length, "A+ of the wall model; 0 if it has none"},
    {"matching_height", &Wall::matching_height, "height at which the wall model samples"},
    {"outside_range", &Wall::outside_range,
     "share of the time in which the wall model was outside its calibrated range"},
};

/// Format 1 lacks these.
constexpr Dataset<std::vector<double> Wall::*> kErrorDatasets[] = {
    {"shape_factor_error", &Wall::shape_factor_error, "half width of the 95% interval"},
    {"momentum_thickness_error", &Wall::momentum_thickness_error, "half width of the 95% interval"},
    {"beta_error", &Wall::beta_error, "half width of the 95% interval"},
    {"damping_length_error", &Wall::damping_length_error, "half width of the 95% interval"},
};

/// Older files lack these, and so do runs without heat, transpiration or a curved wall.
constexpr Dataset<std::vector<double> Wall::*> kNewerWallDatasets[] = {
    {"cf_spanwise", &Wall::cf_spanwise,
     "spanwise skin-friction coefficient, on the same scale as cf"},
    {"backflow", &Wall::backflow, "share of the time in which the stress along x is reversed"},
    {"transpiration", &Wall::transpiration, "mean velocity through the lower wall, into the fluid"},
    {"y", &Wall::y, "height of the lower wall"},
    {"cp", &Wall::cp, "pressure on the lower wall, over half the square of reference_velocity"},
    {"x_upper", &Wall::x_upper, "position of the station on the upper wall"},
    {"cf_upper", &Wall::cf_upper, "skin-friction coefficient of the upper wall"},
    {"stanton", &Wall::stanton,
     "heat flux over reference_velocity and the temperature of the wall less the fluid's; 0 if "
     "they are equal"},
    {"stanton_error", &Wall::stanton_error, "half width of the 95% interval"},
    {"heat_flux", &Wall::heat_flux,
     "conducted into the fluid, over the density and the heat capacity"},
    {"temperature", &Wall::temperature, "of the wall"},
    {"enthalpy_thickness", &Wall::enthalpy_thickness,
     "on the temperature of the wall less that at the edge"},
};

constexpr Dataset<std::array<double, 2> Results::Sides::*> kSideDatasets[] = {
    {"thickness", &Results::Sides::thickness, "of the layer on the lower and the upper wall"},
    {"shape_factor", &Results::Sides::shape_factor, "of each layer, in the frame of its wall"},
    {"backflow", &Results::Sides::backflow, "share of the time with reversed stress"},
};

constexpr Dataset<std::array<double, 2> Results::Sides::*> kHeatedSideDatasets[] = {
    {"heat_flux", &Results::Sides::heat_flux, "conducted into the fluid from each wall"},
    {"temperature", &Results::Sides::temperature, "mean of each wall"},
};

constexpr Dataset<PerWall Results::Sides::*> kSideVectors[] = {
    {"stress", &Results::Sides::stress, "mean force of the fluid on each wall, as [wall][x, z]"},
    {"velocity", &Results::Sides::velocity, "mean velocity of each wall, as [wall][x, z]"},
};

constexpr Dataset<Profiles Results::*> kProfileDatasets[] = {
    {"U", &Results::u, "mean streamwise velocity"},
    {"V", &Results::v, "mean velocity along y"},
    {"P", &Results::p, "mean pressure, without the gradient that drives a channel"},
    {"uu", &Results::uu, "resolved streamwise variance"},
    {"vv", &Results::vv, "resolved wall-normal variance"},
    {"ww", &Results::ww, "resolved spanwise variance"},
    {"uv", &Results::uv, "resolved covariance of u and v"},
    {"uv_subgrid", &Results::uv_subgrid,
     "subgrid counterpart of uv, with the same sign; includes a modelled wall stress"},
    {"total_stress", &Results::total_stress, "viscous stress - uv - uv_subgrid"},
    {"eddy_viscosity", &Results::eddy_viscosity, "mean subgrid viscosity"},
};

/// Older files lack these, and runs without heat the last five.
constexpr Dataset<Profiles Results::*> kNewerProfileDatasets[] = {
    {"uu_subgrid", &Results::uu_subgrid, "modelled part of uu, with its trace"},
    {"vv_subgrid", &Results::vv_subgrid, "modelled part of vv, with its trace"},
    {"ww_subgrid", &Results::ww_subgrid, "modelled part of ww, with its trace"},
    {"W", &Results::w, "mean spanwise velocity"},
    {"uw", &Results::uw, "resolved covariance of u and w"},
    {"vw", &Results::vw, "resolved covariance of v and w"},
    {"vw_subgrid", &Results::vw_subgrid, "subgrid counterpart of vw, like uv_subgrid"},
    {"T", &Results::t, "mean temperature"},
    {"TT", &Results::tt, "resolved variance of the temperature"},
    {"uT", &Results::ut, "resolved covariance of u and the temperature"},
    {"vT", &Results::vt, "resolved covariance of v and the temperature"},
    {"vT_subgrid", &Results::vt_subgrid,
     "subgrid counterpart of vT, with that of the scheme; includes a modelled wall's flux"},
};

constexpr std::array<const char*, kBudgetTerms> kBudgetDescriptions = {
    "work of the resolved stress against the mean shear",
    "carried along y by the resolved fluctuations",
    "carried along y by the pressure",
    "carried along y by the viscous stress",
    "taken by the viscosity; negative",
    "carried along y by the subgrid stress",
    "taken by the subgrid stress; negative",
    "work of the fluctuating wall stress, in the cell on each wall"};

void add_stations(LabelledGroup& group, std::span<const double> x) {
  group.add_axis("x", x, "position of the station; mid length in a flat channel");
}

void add_heights(LabelledGroup& group, const Results& results) {
  group.add_axis("y", results.y,
                 results.wall.cp.empty() ? "height of the cell centres"
                                         : "eta of the cell centres; see y_position");
}

std::vector<double> valid_stations(const Settings& settings, const Wall& wall) {
  const Range range = valid_range(settings, wall);
  std::vector<double> mask(wall.x.size());
  std::fill_n(mask.begin() + range.begin, range.count, 1);
  return mask;
}

void write_wall(Hdf5File& file, const Settings& settings, const Results& results) {
  const Wall& wall = results.wall;
  LabelledGroup group(file, "wall");
  add_stations(group, wall.x);
  const auto write = [&](const auto& datasets) {
    for (const auto& [name, member, description] : datasets) {
      if (!(wall.*member).empty()) group.write(name, wall.*member, {"x"}, description);
    }
  };
  write(kWallDatasets), write(kErrorDatasets), write(kNewerWallDatasets);
  group.write("cf_local", on_edge_velocity(results, wall.cf), {"x"},
              "wall stress over half the square of edge_velocity");
  group.write("re_theta", momentum_reynolds_numbers(wall, settings.flow.viscosity), {"x"},
              "edge velocity times momentum thickness over viscosity");
  group.write("valid", valid_stations(settings, wall), {"x"},
              "1 where the station is clear of the inlet and the outlet, and else 0");
}

void write_sides(Hdf5File& file, const Results::Sides& sides, bool with_heat) {
  LabelledGroup group(file, "walls");
  group.add_index("wall", 2, "0 is the lower wall, and 1 the upper");
  group.add_index("component", 2, "0 is along x, and 1 along z");
  for (const auto& [name, member, description] : kSideDatasets)
    group.write(name, sides.*member, {"wall"}, description);
  for (const auto& [name, member, description] : kHeatedSideDatasets) {
    if (with_heat) group.write(name, sides.*member, {"wall"}, description);
  }
  for (const auto& [name, member, description] : kSideVectors) {
    const auto& [lower, upper] = sides.*member;
    group.write(name, std::array{lower.x, lower.z, upper.x, upper.z}, {"wall", "component"},
                description);
  }
}

void write_positions(LabelledGroup& group, const Grid& grid) {
  std::vector<double> x, y;
  for (int i = 0; i < grid.x.cells(); ++i) {
    for (int j = 0; j < grid.y.cells(); ++j)
      x.push_back(grid.centre(i, j).real()), y.push_back(grid.centre(i, j).imag());
  }
  group.write("x_position", x, {"x", "y"}, "x of each point");
  group.write("y_position", y, {"x", "y"}, "y of each point");
}

void write_profiles(Hdf5File& file, const Settings& settings, const Results& results) {
  const auto write = [&](LabelledGroup& group, const char* axis,
                         const Dataset<Profiles Results::*>& dataset) {
    const Profiles& profiles = results.*dataset.member;
    const Range own = profiles.stretch();
    const int heights = profiles.heights();
    if (heights == 0) return;
    if (settings.homogeneous_x())
      return group.write(dataset.name, profiles.values(), {axis}, dataset.description);
    group.write(dataset.name,
                ArrayPart{.memory = const_cast<double*>(profiles.values().data()),
                          .memory_shape = {1, own.count, heights},
                          .memory_start = {0, 0, 0},
                          .whole_shape = {1, std::ssize(results.wall.x), heights},
                          .whole_start = {0, own.begin, 0},
                          .count = {1, own.count, heights},
                          .duplicate = !results.writes_profiles},
                {"x", axis}, dataset.description);
  };
  LabelledGroup outer(file, "profiles"), inner(file, "inner");
  if (!settings.homogeneous_x()) add_stations(outer, results.wall.x);
  add_heights(outer, results);
  for (const auto& dataset : kProfileDatasets) write(outer, "y", dataset);
  for (const auto& dataset : kNewerProfileDatasets) write(outer, "y", dataset);
  if (settings.wall.curved) write_positions(outer, Grid(settings));
  if (!settings.wall.modelled()) return;
  if (!settings.homogeneous_x()) add_stations(inner, results.wall.x);
  inner.add_index("point", results.inner_y.heights(), "counts from the viscous sublayer up");
  write(inner, "point", {"y", &Results::inner_y, "heights up to the matching height"});
  write(inner, "point", {"U", &Results::inner_u, "the wall model's own profile for the mean flow"});
}

/// A group of spectra or correlations.
struct TwoPointGroup {
  const char* name;
  MeanSpectra Results::*member;
  bool has_stations;
  const char *axis, *of_axis, *of_values;
};

constexpr TwoPointGroup kTwoPointGroups[] = {
    {"spectra", &Results::spectra, true, "wavenumber",
     "spanwise wavenumber, in radians a unit of length", "one-sided spanwise spectrum"},
    {"streamwise_spectra", &Results::streamwise_spectra, false, "wavenumber",
     "streamwise wavenumber, in radians a unit of length", "one-sided streamwise spectrum"},
    {"correlations", &Results::correlations, true, "separation", "distance along z",
     "two-point correlation along z, over the variance"},
    {"streamwise_correlations", &Results::streamwise_correlations, false, "separation",
     "distance along x", "two-point correlation along x, over the variance"},
};

std::string name_of_square(int component) { return std::string(2, "uvw"[component]); }

void write_two_point(Hdf5File& file, const TwoPointGroup& kind, const Results& results) {
  const MeanSpectra& means = results.*kind.member;
  if (means.averaging_time == 0) return;
  LabelledGroup group(file, kind.name);
  LabelledGroup::Axes axes = {"y", kind.axis};
  if (kind.has_stations) add_stations(group, means.stations), axes.insert(axes.begin(), "x");
  add_heights(group, results);
  group.add_axis(kind.axis, means.abscissae, kind.of_axis);
  for (int component = 0; component < 3; ++component)
    group.write(name_of_square(component), means.of(component), axes, kind.of_values);
  group.set_attribute("averaging_time", means.averaging_time);
}

MeanSpectra read_two_point(const Hdf5File& file, const TwoPointGroup& kind) {
  MeanSpectra means;
  if (!file.has(kind.name)) return means;
  const std::string group = std::string(kind.name) + "/";
  means.averaging_time = file.attribute<double>("averaging_time", kind.name);
  means.abscissae = file.read(group + kind.axis);
  means.stations = kind.has_stations ? file.read(group + "x") : std::vector{0.0};
  for (int component = 0; component < 3; ++component)
    std::ranges::copy(file.read(group + name_of_square(component)),
                      std::back_inserter(means.values));
  return means;
}

void write_budget(Hdf5File& file, const Results& results) {
  if (results.budget.averaging_time == 0) return;
  LabelledGroup group(file, "budget");
  add_heights(group, results);
  std::vector<double> sum(results.y.size());
  for (int n = 0; n < kBudgetTerms; ++n) {
    group.write(kBudgetNames[n], results.budget.terms[n], {"y"}, kBudgetDescriptions[n]);
    std::ranges::transform(sum, results.budget.terms[n], sum.begin(), std::plus<>());
  }
  group.write("residual", sum, {"y"}, "sum of all terms");
  group.set_attribute("averaging_time", results.budget.averaging_time);
}

}  // namespace

std::vector<double> on_edge_velocity(const Results& results, std::vector<double> coefficients) {
  for (std::size_t s = 0; s < coefficients.size(); ++s) {
    const double u_e = results.wall.edge_velocity[s];
    coefficients[s] *= u_e == 0 ? 0 : std::pow(results.reference_velocity / u_e, 2);
  }
  return coefficients;
}

std::vector<double> momentum_reynolds_numbers(const Results::Wall& wall, double viscosity) {
  std::vector<double> numbers(wall.x.size());
  for (std::size_t s = 0; s < numbers.size() && viscosity > 0; ++s)
    numbers[s] = std::abs(wall.edge_velocity[s]) * wall.momentum_thickness[s] / viscosity;
  return numbers;
}

void fill_statistics(Hdf5File& file, const Settings& settings, const Results& results) {
  file.set_attribute("averaging_time", results.averaging_time);
  file.set_attribute("reference_velocity", results.reference_velocity);
  file.set_attribute("viscosity", settings.flow.viscosity);
  write_wall(file, settings, results);
  if (settings.homogeneous_x()) write_sides(file, results.sides, settings.has_heat());
  write_profiles(file, settings, results);
  for (const TwoPointGroup& kind : kTwoPointGroups) write_two_point(file, kind, results);
  write_budget(file, results);
}

StoredStatistics read_statistics(const std::filesystem::path& path) {
  StoredStatistics stored{verify_run_file(path, "statistics", nullptr), {}};
  const Hdf5File file(path, Hdf5File::kRead);
  const Settings& settings = stored.run.settings;
  const int stations = settings.homogeneous_x() ? 1 : settings.grid.cells[0];
  const int heights = settings.grid.cells[1];

  Results& results = stored.results;
  results.averaging_time = file.attribute<double>("averaging_time");
  results.reference_velocity = file.attribute<double>("reference_velocity");
  const auto in = [](const char* group, const auto& dataset) {
    return std::string(group) + "/" + dataset.name;
  };
  results.wall.x.resize(stations);
  file.read("wall/x", results.wall.x);
  for (const auto& dataset : kWallDatasets) {
    (results.wall.*dataset.member).resize(stations);
    file.read(in("wall", dataset), results.wall.*dataset.member);
  }
  const auto read_if_there = [&](const Dataset<std::vector<double> Wall::*>& dataset) {
    if (file.has(in("wall", dataset)))
      results.wall.*dataset.member = file.read(in("wall", dataset));
  };
  std::ranges::for_each(kErrorDatasets, read_if_there);
  std::ranges::for_each(kNewerWallDatasets, read_if_there);
  for (const auto& dataset : kSideVectors) {
    std::array<double, 4> values{};
    if (file.has(in("walls", dataset))) file.read(in("walls", dataset), values);
    results.sides.*dataset.member = {{{values[0], values[1]}, {values[2], values[3]}}};
  }
  for (const auto& dataset : kHeatedSideDatasets) {
    if (file.has(in("walls", dataset)))
      file.read(in("walls", dataset), results.sides.*dataset.member);
  }
  results.y.resize(heights);
  file.read("profiles/y", results.y);
  const auto read_profiles = [&](const Dataset<Profiles Results::*>& dataset) {
    results.*dataset.member = Profiles(stations, heights);
    file.read(in("profiles", dataset), (results.*dataset.member).values());
  };
  for (const auto& dataset : kProfileDatasets) read_profiles(dataset);
  for (const auto& dataset : kNewerProfileDatasets) {
    if (file.has(in("profiles", dataset))) read_profiles(dataset);
  }
  for (const TwoPointGroup& kind : kTwoPointGroups)
    results.*kind.member = read_two_point(file, kind);
  return stored;
}

}  // namespace wmles
