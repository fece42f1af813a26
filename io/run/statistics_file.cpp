#include "io/run/statistics_file.hpp"

#include "io/run/run_file.hpp"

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
    {"wall/x", &Wall::x, "position of the station; mid length in a channel"},
    {"wall/cf", &Wall::cf, "wall stress over half the square of reference_velocity"},
    {"wall/cf_error", &Wall::cf_error, "half width of the 95% interval of cf"},
    {"wall/friction_velocity", &Wall::friction_velocity,
     "root of the magnitude of the wall stress"},
    {"wall/shape_factor", &Wall::shape_factor, "displacement over momentum thickness"},
    {"wall/momentum_thickness", &Wall::momentum_thickness, "integrated into the free stream"},
    {"wall/displacement_thickness", &Wall::displacement_thickness,
     "integrated into the free stream"},
    {"wall/thickness", &Wall::thickness, "delta_99, or the half height of a channel"},
    {"wall/edge_velocity", &Wall::edge_velocity, "vorticity-based, or on a channel's centreline"},
    {"wall/beta", &Wall::beta, "displacement thickness times dP/dx over the wall stress"},
    {"wall/damping_length", &Wall::damping_length, "A+ of the wall model; 0 if it has none"},
    {"wall/matching_height", &Wall::matching_height, "height at which the wall model samples"},
    {"wall/outside_range", &Wall::outside_range,
     "share of the time in which the wall model was outside its calibrated range"},
};

/// Format 1 lacks these.
constexpr Dataset<std::vector<double> Wall::*> kErrorDatasets[] = {
    {"wall/shape_factor_error", &Wall::shape_factor_error, "half width of the 95% interval"},
    {"wall/momentum_thickness_error", &Wall::momentum_thickness_error,
     "half width of the 95% interval"},
    {"wall/beta_error", &Wall::beta_error, "half width of the 95% interval"},
    {"wall/damping_length_error", &Wall::damping_length_error, "half width of the 95% interval"},
};

/// Older files lack these.
constexpr Dataset<std::vector<double> Wall::*> kNewerWallDatasets[] = {
    {"wall/cf_spanwise", &Wall::cf_spanwise, "spanwise wall stress, on the same scale as cf"},
    {"wall/backflow", &Wall::backflow, "share of the time in which the stress along x is reversed"},
};

constexpr Dataset<std::array<double, 2> Results::Sides::*> kSideDatasets[] = {
    {"walls/thickness", &Results::Sides::thickness, "of the layer on the lower and the upper wall"},
    {"walls/shape_factor", &Results::Sides::shape_factor,
     "of each layer, in the frame of its wall"},
    {"walls/backflow", &Results::Sides::backflow, "share of the time with reversed stress"},
};

constexpr Dataset<PerWall Results::Sides::*> kSideVectors[] = {
    {"walls/stress", &Results::Sides::stress,
     "mean force of the fluid on each wall, as [wall][x, z]"},
    {"walls/velocity", &Results::Sides::velocity, "mean velocity of each wall, as [wall][x, z]"},
};

constexpr Dataset<Profiles Results::*> kProfileDatasets[] = {
    {"profiles/U", &Results::u, "mean streamwise velocity"},
    {"profiles/V", &Results::v, "mean wall-normal velocity"},
    {"profiles/P", &Results::p, "mean pressure, without the gradient that drives a channel"},
    {"profiles/uu", &Results::uu, "resolved streamwise variance"},
    {"profiles/vv", &Results::vv, "resolved wall-normal variance"},
    {"profiles/ww", &Results::ww, "resolved spanwise variance"},
    {"profiles/uv", &Results::uv, "resolved covariance of u and v"},
    {"profiles/uv_subgrid", &Results::uv_subgrid,
     "subgrid counterpart of uv, with the same sign; includes a modelled wall stress"},
    {"profiles/total_stress", &Results::total_stress, "viscous stress - uv - uv_subgrid"},
    {"profiles/eddy_viscosity", &Results::eddy_viscosity, "mean subgrid viscosity"},
};

/// Older files lack these.
constexpr Dataset<Profiles Results::*> kNewerProfileDatasets[] = {
    {"profiles/uu_subgrid", &Results::uu_subgrid, "modelled part of uu, with its trace"},
    {"profiles/vv_subgrid", &Results::vv_subgrid, "modelled part of vv, with its trace"},
    {"profiles/ww_subgrid", &Results::ww_subgrid, "modelled part of ww, with its trace"},
    {"profiles/W", &Results::w, "mean spanwise velocity"},
    {"profiles/uw", &Results::uw, "resolved covariance of u and w"},
    {"profiles/vw", &Results::vw, "resolved covariance of v and w"},
    {"profiles/vw_subgrid", &Results::vw_subgrid, "subgrid counterpart of vw, like uv_subgrid"},
};

}  // namespace

void fill_statistics(Hdf5File& file, const Settings& settings, const Results& results) {
  file.set_attribute("averaging_time", results.averaging_time);
  file.set_attribute("reference_velocity", results.reference_velocity);
  file.set_attribute("viscosity", settings.flow.viscosity);
  const auto write = [&](const std::string& name, std::span<const double> values,
                         const Hdf5File::Shape& shape, const std::string& description) {
    file.write(name, values, shape);
    file.describe(name, description);
  };
  const std::int64_t stations = results.u.stations(), heights = results.u.heights();
  for (const auto& [name, member, description] : kWallDatasets) {
    write(name, results.wall.*member, {stations}, description);
  }
  for (const auto& [name, member, description] : kErrorDatasets) {
    write(name, results.wall.*member, {stations}, description);
  }
  for (const auto& [name, member, description] : kNewerWallDatasets) {
    if (!(results.wall.*member).empty()) write(name, results.wall.*member, {stations}, description);
  }
  if (settings.is_channel()) {
    for (const auto& [name, member, description] : kSideDatasets)
      write(name, results.sides.*member, {2}, description);
    for (const auto& [name, member, description] : kSideVectors) {
      const auto& [lower, upper] = results.sides.*member;
      write(name, std::array{lower.x, lower.z, upper.x, upper.z}, {2, 2}, description);
    }
  }
  write("profiles/y", results.y, {heights}, "height of the cell centres");
  const auto write_profiles = [&](const char* name, const Profiles& profiles,
                                  const char* description) {
    Hdf5File::Shape shape{profiles.heights()};
    if (!settings.is_channel()) shape.insert(shape.begin(), stations);
    write(name, profiles.values(), shape, description);
  };
  for (const auto& [name, member, description] : kProfileDatasets)
    write_profiles(name, results.*member, description);
  for (const auto& [name, member, description] : kNewerProfileDatasets) {
    if ((results.*member).heights() > 0) write_profiles(name, results.*member, description);
  }
  if (settings.wall.modelled()) {
    write_profiles("inner/y", results.inner_y, "heights up to the matching height");
    write_profiles("inner/U", results.inner_u, "the wall model's own profile for the mean flow");
  }

  const MeanSpectra& spectra = results.spectra;
  if (spectra.averaging_time == 0) return;
  const std::int64_t places = std::ssize(spectra.stations), modes = std::ssize(spectra.wavenumbers);
  write("spectra/x", spectra.stations, {places},
        "position of the station; a channel is averaged over x");
  write("spectra/wavenumber", spectra.wavenumbers, {modes},
        "spanwise wavenumber, in radians a unit of length");
  for (int component = 0; component < 3; ++component) {
    write("spectra/" + std::string(2, "uvw"[component]), spectra.of(component),
          {places, heights, modes}, "one-sided spanwise spectrum, as [station][y][wavenumber]");
  }
  file.set_attribute("averaging_time", spectra.averaging_time, "spectra");
}

StoredStatistics read_statistics(const std::filesystem::path& path) {
  StoredStatistics stored{verify_run_file(path, "statistics", nullptr), {}};
  const Hdf5File file(path, Hdf5File::kRead);
  const Settings& settings = stored.run.settings;
  const int stations = settings.is_channel() ? 1 : settings.grid.cells[0];
  const int heights = settings.grid.cells[1];

  Results& results = stored.results;
  results.averaging_time = file.attribute<double>("averaging_time");
  results.reference_velocity = file.attribute<double>("reference_velocity");
  for (const auto& dataset : kWallDatasets) {
    (results.wall.*dataset.member).resize(stations);
    file.read(dataset.name, results.wall.*dataset.member);
  }
  for (const auto& dataset : kNewerWallDatasets) {
    if (file.has(dataset.name)) results.wall.*dataset.member = file.read(dataset.name);
  }
  for (const auto& dataset : kSideVectors) {
    std::array<double, 4> values{};
    if (file.has(dataset.name)) file.read(dataset.name, values);
    results.sides.*dataset.member = {{{values[0], values[1]}, {values[2], values[3]}}};
  }
  results.y.resize(heights);
  file.read("profiles/y", results.y);
  const auto read_profiles = [&](const Dataset<Profiles Results::*>& dataset) {
    results.*dataset.member = Profiles(stations, heights);
    file.read(dataset.name, (results.*dataset.member).values());
  };
  for (const auto& dataset : kProfileDatasets) read_profiles(dataset);
  for (const auto& dataset : kNewerProfileDatasets) {
    if (file.has(dataset.name)) read_profiles(dataset);
  }
  return stored;
}

}  // namespace wmles
