// Reference data from resolved simulations and experiments. docs/data-files.md lists the layouts.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "io/columns/hints.hpp"

namespace wmles {

enum class FlowFamily { kChannel, kPipe, kFlatPlate, kCouette, kUnknown };

/// "channel", "pipe", "flat-plate", "couette" or "unknown".
std::string_view family_name(FlowFamily family);
/// The one that the user has named, if any.
FlowFamily family_in(const ReferenceHints& hints);

/// A mean velocity profile in wall units. Its thickness, y+ = re_tau, is the half height, the
/// radius or delta_99. A column that the file lacks is empty.
struct MeanProfile {
  std::string credit;  ///< the authors of the data; empty for a plain table
  FlowFamily family = FlowFamily::kUnknown;
  double re_tau = 0;
  /// Rises strictly from exactly 0: the wall is added if the file lacks it. It may end up to 5%
  /// short of re_tau, or run on into the free stream.
  std::vector<double> y_plus;
  std::vector<double> u_plus;
  std::vector<double> du_dy_plus;
  std::vector<double> uv_plus;                    ///< negative in an attached layer, in pipes too
  std::vector<double> uu_plus, vv_plus, ww_plus;  ///< variances, not r.m.s. values
  std::vector<double> t_plus;                     ///< the temperature, counted from the wall
  std::optional<double> x;  ///< where in a boundary layer it was taken, if that is known
  std::optional<double> re_theta;
  std::optional<double> shape_factor;  ///< the file's own, integrated into the free stream
  /// c_f, on the bulk velocity in a channel or a pipe and on the free stream otherwise.
  std::optional<double> skin_friction;
  std::optional<double> pressure_gradient_plus;  ///< alpha = nu (dP/dx) / u_tau^3
};

/// A boundary layer along x. A column that the file lacks is empty.
struct StreamwiseDistributions {
  std::string credit;
  std::optional<double> viscosity;
  /// U_inf, on which C_p and c_f are based. Without one it is the free stream of the case.
  std::optional<double> reference_velocity;
  std::vector<double> x;  ///< rises strictly
  std::vector<double> pressure_coefficient;
  std::vector<double> edge_velocity;
  std::vector<double> thickness;  ///< delta_99.5
  std::vector<double> displacement_thickness;
  std::vector<double> momentum_thickness;
  std::vector<double> shape_factor;
  std::vector<double> skin_friction;
  bool friction_is_local = false;         ///< c_f is on the edge velocity, and not on U_inf
  std::vector<double> spanwise_friction;  ///< on U_inf
};

/// The mean velocity across a boundary layer at one x, in the units of the case.
struct Traverse {
  double x = 0;
  std::vector<double> y;  ///< rises strictly from exactly 0: the wall is added if the file lacks it
  std::vector<double> u;
  /// In the unit of `u`, which may then be any. Missing if the points end inside the layer.
  std::optional<double> edge_velocity;
};

struct Traverses {
  std::vector<Traverse> stations;  ///< in the order of x
};

struct VelocitySample {
  double height = 0;
  double velocity = 0;
};

/// One station of a boundary layer, in any consistent units.
struct Station {
  std::string dataset;
  int position = 0;
  double x = 0;
  double viscosity = 0;
  double friction_velocity = 0;
  double edge_velocity = 0;
  double thickness = 0;
  double displacement_thickness = 0;
  double momentum_thickness = 0;
  double pressure_gradient = 0;         ///< kinematic, at the edge
  std::vector<VelocitySample> samples;  ///< (y_m, U_m), then (y_m2, U_m2) if the file has them
};

struct StationTable {
  std::vector<Station> stations;
};

/// Reynolds stresses in wall units: variances, not r.m.s. values. Those that the file lacks are
/// empty.
struct FluctuationProfile {
  std::string credit;
  FlowFamily family = FlowFamily::kChannel;
  double re_tau = 0;
  std::vector<double> y_plus;
  std::vector<double> uu_plus, vv_plus, ww_plus, uv_plus;
};

/// The mean flow from one moving wall to the other, in units of half their gap and of half the
/// difference of their speeds, and in the frame in which those are -1 and 1.
struct GapProfile {
  std::string name;
  double reynolds = 0;
  std::vector<double> y;  ///< rises from -1 to 1
  std::vector<double> u;
  double lower_stress = 0, upper_stress = 0;  ///< nu dU/dy
};

struct GapProfiles {
  std::string credit;
  std::vector<GapProfile> runs;
};

/// One-sided spectra at one height of a channel, as densities, in units of u_tau and delta.
struct ChannelSpectra {
  std::string credit;
  bool streamwise = false;
  double re_tau = 0;
  double height = 0;
  std::vector<double> wavenumber = {};  ///< rises from 0 in equal steps
  std::vector<double> uu = {}, vv = {}, ww = {};
};

using Reference = std::variant<MeanProfile, StreamwiseDistributions, StationTable,
                               FluctuationProfile, GapProfiles, ChannelSpectra, Traverses>;

/// Recognises the layout by the content of the file, never by its name. Published layouts ignore
/// the hints. All values that it returns are finite. Whatever is missing, ambiguous or cut short
/// throws InputError.
Reference read_reference(const std::filesystem::path& file, const ReferenceHints& hints,
                         ReadingLog& log);

/// For a caller that has no user to tell what was taken.
Reference read_reference(const std::filesystem::path& file, const ReferenceHints& hints = {});

/// Reads any table along x as distributions, a table of stations too.
StreamwiseDistributions read_distributions(const std::filesystem::path& file,
                                           const ReferenceHints& hints, ReadingLog& log);

/// y+ and U+ with the law of the wall under their first point. It keeps dU+/dy+ if there is no gap.
MeanProfile with_gap_filled(const MeanProfile& profile);

struct LayerIntegrals {
  double momentum_thickness = 0;
  double shape_factor = 0;
};

/// Of points from y = 0 to the free stream, with the law of the wall under the first above 0.
LayerIntegrals integrate_layer(const std::vector<double>& y, const std::vector<double>& u,
                               double edge_velocity, double viscosity);

/// Re_theta, c_f and H: the file's own where it gives them, and else integrated to its free stream.
std::vector<double> plate_figures(const MeanProfile& profile);

}  // namespace wmles
