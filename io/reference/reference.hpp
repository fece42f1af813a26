// Reference data from resolved simulations and experiments. docs/data-files.md lists the layouts.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace wmles {

enum class FlowFamily { kChannel, kPipe, kFlatPlate, kUnknown };

/// "channel", "pipe", "flat-plate" or "unknown".
std::string_view family_name(FlowFamily family);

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
  std::optional<double> re_theta;
  std::optional<double> shape_factor;  ///< the file's own, integrated into the free stream
  /// c_f, on the bulk velocity in a channel or a pipe and on the free stream otherwise.
  std::optional<double> skin_friction;
  std::optional<double> pressure_gradient_plus;  ///< alpha = nu (dP/dx) / u_tau^3
};

/// A boundary layer along x, in the units of the file: the reference velocity U_inf is 1.
struct StreamwiseDistributions {
  std::string credit;
  double viscosity = 0;
  std::vector<double> x;  ///< rises strictly
  std::vector<double> pressure_coefficient;
  std::vector<double> edge_velocity;
  std::vector<double> thickness;  ///< delta_99.5
  std::vector<double> displacement_thickness;
  std::vector<double> momentum_thickness;
  std::vector<double> skin_friction;  ///< on U_inf, not on the edge velocity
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

/// The Reynolds stresses of a channel in wall units: variances, not r.m.s. values.
struct FluctuationProfile {
  std::string credit;
  double re_tau = 0;
  std::vector<double> y_plus;
  std::vector<double> uu_plus, vv_plus, ww_plus, uv_plus;
};

using Reference =
    std::variant<MeanProfile, StreamwiseDistributions, StationTable, FluctuationProfile>;

/// What a user says about a plain table. Published layouts ignore it. Messages offer each member as
/// the flag of the same name, such as --re-tau.
struct ReferenceHints {
  std::optional<std::string> columns;  ///< a name for every column, such as "y+,-,U+"
  std::optional<std::string> flow;     ///< a family_name
  std::optional<double> re_tau;
  std::optional<double> viscosity;
  std::optional<double> friction_velocity;
  std::optional<double> thickness;
};

/// Recognises the layout by the content of the file, never by its name. All values that it returns
/// are finite. Whatever is missing, ambiguous or cut short throws InputError.
Reference read_reference(const std::filesystem::path& file, const ReferenceHints& hints = {});

}  // namespace wmles
