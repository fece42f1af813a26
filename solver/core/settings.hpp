// A case, typed and validated. The help and range of each member are in io/case/keys.cpp.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <memory>
#include "solver/core/numerics.hpp"
#include "solver/core/planar.hpp"
#include "solver/core/schedule.hpp"
#include "solver/core/wall_curve.hpp"
#include "solver/core/wall_function.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

enum class FlowKind { kChannel, kBoundaryLayer };
enum class Precision { kDouble, kSingle };
enum class PressureMethod { kAuto, kFftw, kPetsc };
enum class InflowState { kTurbulent, kLaminar };
enum class ShapeFactorSource { kMean, kLocal };
enum class InitialField { kTurbulent, kLaminar, kRest, kTaylorGreen };

inline constexpr const char* kNoSlip = "no-slip";
inline constexpr const char* kFreeSlip = "free-slip";
inline constexpr const char* kDynamicWall = "griffin-fu-dynamic";
inline constexpr const char* kSelective = "selective";

/// A flow's own length and speed, from which defaults and thresholds follow in any units.
struct Scales {
  double thickness = 0;           ///< the half height of a channel, or delta_99 at the inlet
  double velocity = 0;            ///< the free stream, or the bulk speed past the faster wall
  double friction_velocity = 0;   ///< from a correlation, for starting a run and judging its grid
  double reference_velocity = 0;  ///< the part of that speed along x, on which c_f is based
  Planar bulk_velocity = {};      ///< that a channel starts with
  std::array<double, 2> orientation = {1, 1};  ///< -1 for a wall that the flow passes toward -x

  double time() const { return thickness / velocity; }
};

class CurvedMesh;

struct Settings {
  struct Flow {
    FlowKind kind = FlowKind::kChannel;
    double viscosity = 0;
    std::optional<double> bulk_velocity;
    Schedule pressure_gradient;
    Schedule spanwise_pressure_gradient;
    double freestream_velocity = 0;
    double spanwise_velocity = 0;
  } flow;

  struct Grid {
    std::array<double, 3> size{};
    std::array<int, 3> cells{};
    double y_stretch = 1;
    /// Above which cells grow faster; 0 for no such height, and negative until it is estimated.
    double layer_height = 0;
    double x_start = 0;
    double x_stretch = 1;
  } grid;

  struct Inflow {
    InflowState state = InflowState::kTurbulent;
    std::vector<std::vector<double>> profile;  ///< rows of y, U and perhaps uv; empty for built-in
    double momentum_thickness = 0;
    double shape_factor = 0;  ///< 0 for that of a flat plate
    double recycle_distance = 0;
  } inflow;

  /// Functions of x. At most one of the first two is set.
  struct Top {
    std::function<double(double)> edge_velocity;
    std::function<double(double)> transpiration;
    std::function<double(double)> displacement_thickness;  ///< only with an edge velocity
  } top;

  struct Wall {
    std::string model = kDynamicWall;
    /// No key: the steady law that gives the model's profile under the matching height. A plain
    /// wall has none.
    std::string law = model;
    /// If it has a name, the function gives the stress, and the model only that profile.
    std::string function_name;
    WallFunction function;  ///< no key
    double matching_height = 0.1;
    /// Its roughness is for estimates alone: that at the inlet, or the mean of a channel's.
    WallModelOptions options;
    WallCurves roughness, transpiration;
    WallCurve shape;      ///< the height of the lower wall
    bool curved = false;  ///< no key: whether that height varies
    double averaging_time = 0;
    ShapeFactorSource shape_factor = ShapeFactorSource::kMean;
    double filter_time = 0;
    std::array<std::array<Schedule, 2>, 2> velocity;  ///< of each wall, along x and z

    bool modelled() const { return !law.empty(); }
    bool has_function() const { return !function_name.empty(); }
    bool rough() const { return static_cast<bool>(roughness[0]); }
    bool permeable() const { return static_cast<bool>(transpiration[0]); }
  } wall;

  struct Heat {
    double prandtl = 0;                      ///< 0 for a flow without a temperature
    WallCurves wall_temperature, wall_flux;  ///< one of the two
    double freestream_temperature = 0;
    double source = 0;
    double subgrid_prandtl = 0.6;
  } heat;

  struct Subgrid {
    std::string model = kSelective;
    // Those of the selective model, from scripts/fit-closure.
    double viscous_constant = 0.012;
    double hyperviscous_constant = 0.009;
    double filter_constant = 0.35;
    double drag_constant = 0.26;
    double largest_width = 0.04;
    double vreman_constant = 0.08;
    double amd_constant = 0.3;
    double sigma_constant = 1.35;
  } subgrid;

  struct Initial {
    InitialField field = InitialField::kTurbulent;
    std::int64_t seed = 1;
  } initial;

  struct Time {
    double end = 0;
    std::int64_t max_steps = INT64_MAX;
    double wall_clock = 0;  ///< seconds; 0 for no limit
  } time;

  Numerics numerics;

  struct Statistics {
    double start = 0;
    std::int64_t every_steps = 10;
    double tolerance = 0;  ///< 0 to run to the end
  } statistics;

  struct Output {
    double snapshots_every = 0;                 ///< a time; 0 for none
    double slices_every = 0;                    ///< likewise
    std::array<std::vector<double>, 3> slices;  ///< positions along x, y and z
    std::vector<std::array<double, 3>> probes;
    std::int64_t probes_every_steps = 1;
    bool spectra = false;
    std::vector<double> spectra_x;
    bool streamwise_spectra = false;
    bool correlations = false;
    bool budget = false;
  } output;

  struct Checkpoint {
    std::int64_t every_steps = 2000;
  } checkpoint;

  struct Solver {
    Precision precision = Precision::kDouble;
    PressureMethod pressure = PressureMethod::kAuto;
    std::string petsc_options;
    std::int64_t x_ranks = 0;  ///< 0 to choose automatically
  } solver;

  Scales scales;                           ///< no key: estimate_scales gives it from the others
  std::shared_ptr<const CurvedMesh> mesh;  ///< no key: make_mesh gives it, for a wall with a shape

  bool is_channel() const { return flow.kind == FlowKind::kChannel; }
  bool has_heat() const { return heat.prandtl > 0; }
  double diffusivity() const { return flow.viscosity / heat.prandtl; }
  bool periodic_x() const { return is_channel(); }
  /// Whether the flow is alike all along x, so that means are taken over x too.
  bool homogeneous_x() const { return periodic_x() && !wall.curved; }
  /// From the lower wall to the top, where the box starts.
  double height() const { return grid.size[1] - wall.shape(grid.x_start); }
  /// The lower wall, and perhaps an upper one.
  int wall_count() const { return is_channel() ? 2 : 1; }
  /// Whether the case means its flow to be turbulent.
  bool turbulent() const {
    return is_channel() ? initial.field == InitialField::kTurbulent
                        : inflow.state == InflowState::kTurbulent;
  }
  /// Whether its walls give the stress of a turbulent flow, whatever the flow is.
  bool needs_turbulence() const {
    const double matching_height = wall.matching_height * scales.thickness;
    return wall.modelled() && matching_height * scales.friction_velocity > 30 * flow.viscosity;
  }
  /// Such a wall brakes a flow without eddies until it runs backward, so a channel gets the seeds
  /// of some whatever its first field.
  bool seeds_eddies() const {
    return is_channel() && !turbulent() && needs_turbulence() && grid.cells[2] > 1 &&
           initial.field != InitialField::kTaylorGreen;
  }
  bool has_eddies() const { return turbulent() || seeds_eddies(); }
  /// A flow that is not driven decays.
  bool driven() const {
    return flow.bulk_velocity || !flow.pressure_gradient.is_zero() ||
           flow.freestream_velocity != 0 || !is_plain();
  }

  /// The force of the prescribed gradients. A plain number along x pushes forward with either sign.
  Planar push(double t) const {
    const Schedule& along_x = flow.pressure_gradient;
    return {along_x.varies() ? along_x.at(t) : std::abs(along_x.constant),
            flow.spanwise_pressure_gradient.at(t)};
  }
  PerWall wall_velocities(double t) const {
    const auto& [lower, upper] = wall.velocity;
    return {{{lower[0].at(t), lower[1].at(t)}, {upper[0].at(t), upper[1].at(t)}}};
  }
  bool walls_move() const { return walls_move_along(0) || walls_move_along(1); }
  bool walls_move_along(int component) const {
    return !wall.velocity[0][component].is_zero() || !wall.velocity[1][component].is_zero();
  }
  bool has_spanwise_flow() const {
    return flow.spanwise_velocity != 0 || !flow.spanwise_pressure_gradient.is_zero() ||
           walls_move_along(1);
  }
  bool is_unsteady() const {
    bool varies = flow.pressure_gradient.varies() || flow.spanwise_pressure_gradient.varies();
    for (const auto& [x, z] : wall.velocity) varies = varies || x.varies() || z.varies();
    return varies;
  }
  /// A steady flow along +x past walls at rest. The two halves of such a channel are alike.
  bool is_plain() const { return !walls_move() && !has_spanwise_flow() && !is_unsteady(); }
  /// The mean flux through a channel's walls that counts as an error of sampling, and is taken
  /// away. `size` is the mean of its magnitude, of which a standing wave at times has only rounding
  /// left.
  double greatest_net_transpiration(double size) const {
    return 0.003 * size + 1e-12 * scales.velocity;
  }
  /// Whether each wall of a channel needs a layer of its own.
  bool walls_may_differ() const {
    return !is_plain() || wall.permeable() || wall.roughness[0].text != wall.roughness[1].text;
  }

  /// Whether the cells grow faster above grid.layer_height. Close to the top that would save
  /// nothing.
  bool has_layered_grid() const {
    return grid.layer_height > 0 && grid.layer_height <= 0.8 * height();
  }
  /// Along x (0) or z (2). Correlations are found from spectra.
  bool samples_spectra(int axis) const {
    return axis == 2 ? output.spectra || output.correlations
                     : homogeneous_x() && (output.streamwise_spectra || output.correlations);
  }
  double cell_count() const { return 1.0 * grid.cells[0] * grid.cells[1] * grid.cells[2]; }
  int value_bytes() const { return solver.precision == Precision::kSingle ? 4 : 8; }
  bool uses_petsc() const {
    return solver.pressure == PressureMethod::kPetsc || (grid.x_stretch != 1 && !wall.shape);
  }
};

}  // namespace wmles
