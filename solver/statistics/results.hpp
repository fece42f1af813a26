#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "solver/core/settings.hpp"
#include "solver/mesh/profiles.hpp"
#include "solver/statistics/time_series.hpp"

namespace wmles {

/// One-sided spectra of u, v and w against the wavenumber, or their correlations against the
/// separation.
struct MeanSpectra {
  double averaging_time = 0;  ///< 0 if there are none
  std::vector<double> stations, abscissae;
  std::vector<double> values;

  /// As [station][y][abscissa].
  std::span<const double> of(int component) const {
    return std::span(values).subspan(component * values.size() / 3, values.size() / 3);
  }
};

enum BudgetTerm {
  kProduction,
  kTurbulentTransport,
  kPressureTransport,
  kViscousDiffusion,
  kViscousDissipation,
  kSubgridTransport,
  kSubgridSink,
  kWallTerm,
  kBudgetTerms
};
inline constexpr std::array<const char*, kBudgetTerms> kBudgetNames = {
    "production",          "turbulent_transport", "pressure_transport",  "viscous_diffusion",
    "viscous_dissipation", "subgrid_transport",   "subgrid_dissipation", "wall"};

/// What each term adds to the resolved turbulent kinetic energy in a unit of time, at each height.
struct Budget {
  double averaging_time = 0;  ///< 0 if there is none
  std::array<std::vector<double>, kBudgetTerms> terms;
};

/// That of the fluid on a wall, along x and y, for each unit of span.
struct WallForce {
  std::array<double, 2> friction{}, pressure{};
};

/// The statistics of a run. Each rank has the profiles of its own stations, and all the rest.
/// docs/output.md defines each.
struct Results {
  /// 0 if the run has not reached the start of its statistics: the values are then those of its
  /// last field.
  double averaging_time = 0;
  double reference_velocity = 0;
  double bulk_velocity = 0;     ///< of a channel, along x
  double bulk_temperature = 0;  ///< likewise its mixed mean
  Trend cf_trend, momentum_thickness_trend, stanton_trend;

  /// One value for each station.
  struct Wall {
    std::vector<double> x, cf, cf_error, friction_velocity, shape_factor, momentum_thickness,
        displacement_thickness, thickness, edge_velocity, beta, damping_length, matching_height,
        outside_range;
    std::vector<double> shape_factor_error, momentum_thickness_error, beta_error,
        damping_length_error;
    std::vector<double> cf_spanwise,
        backflow;                       ///< empty for statistics from a version without them
    std::vector<double> transpiration;  ///< empty on a solid wall
    /// Empty unless the wall is curved. The last two need an upper wall too.
    std::vector<double> y, cp, x_upper, cf_upper;
    /// Empty without heat.
    std::vector<double> stanton, stanton_error, heat_flux, temperature, enthalpy_thickness;
  } wall;

  /// The lower and the upper wall of a channel, each by itself.
  struct Sides {
    PerWall stress{}, velocity{};
    std::array<double, 2> thickness{}, shape_factor{}, backflow{}, heat_flux{}, temperature{};
  } sides;

  WallForce force;   ///< on a curved wall
  double drive = 0;  ///< the uniform force along x that drives a curved channel

  std::vector<double> y;
  Profiles u, v, p, uu, vv, ww, uv, uv_subgrid, total_stress, eddy_viscosity;
  /// Empty for statistics from a version without them.
  Profiles uu_subgrid, vv_subgrid, ww_subgrid, w, uw, vw, vw_subgrid;
  Profiles t, tt, ut, vt, vt_subgrid;  ///< empty without heat
  /// The wall model's own profile, up to the matching height. Empty without a model.
  Profiles inner_y, inner_u;
  bool writes_profiles = true;          ///< of the ranks that have the same ones, only one does
  double least_u = 0, greatest_vv = 0;  ///< over all stations

  MeanSpectra spectra, streamwise_spectra, correlations, streamwise_correlations;
  Budget budget;

  /// 0 in an inviscid flow.
  double re_tau(int station, double viscosity) const {
    if (viscosity == 0) return 0;
    return wall.friction_velocity[station] * wall.thickness[station] / viscosity;
  }

  /// That of a channel, on its full height.
  double nusselt_per_stanton(const Settings& settings) const {
    return reference_velocity * settings.height() / settings.diffusivity();
  }

  /// The widest interval of c_f over its mean magnitude, since it vanishes where a layer separates.
  double relative_error() const {
    double magnitude = 0;
    for (const double cf : wall.cf) magnitude += std::abs(cf) / wall.cf.size();
    return std::ranges::max(wall.cf_error) / magnitude;
  }

  /// The share of wall faces, over time, for which the wall model was outside its calibrated range.
  double share_outside_range() const {
    return std::accumulate(wall.outside_range.begin(), wall.outside_range.end(), 0.0) /
           wall.outside_range.size();
  }
};

}  // namespace wmles
