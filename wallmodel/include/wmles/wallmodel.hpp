// Wall models for large-eddy simulation. Density is 1, and any consistent units work.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace wmles {

/// The layer above one wall face. A model ignores what it does not use.
struct WallConditions {
  double height = 0;  ///< the matching height y_m
  double viscosity = 0;
  double shape_factor = 0;
  double thickness = 0;
  double pressure_gradient = 0;  ///< mean dP/dx along the sampled velocity; adverse if positive
  double displacement_thickness = 0;
  double roughness = 0;      ///< the sand-grain height k_s, up to y_m
  double transpiration = 0;  ///< the velocity through the wall, into the fluid
};

/// The same for many faces: each pointer addresses one value a face, or is null if the model
/// ignores it. The last two are null on a smooth, solid wall.
template <class Real>
struct WallBatch {
  std::size_t count = 0;
  double viscosity = 0;
  const Real* speed = nullptr;  ///< the magnitude of the wall-parallel velocity at y_m
  const Real* height = nullptr;
  const Real* shape_factor = nullptr;
  const Real* thickness = nullptr;
  const Real* pressure_gradient = nullptr;
  const Real* displacement_thickness = nullptr;
  const Real* roughness = nullptr;
  const Real* transpiration = nullptr;
};

struct WallSolution {
  double friction_velocity = 0;
  double damping_length = 0;   ///< A+, or 0 for a law that has none
  bool outside_range = false;  ///< an input of the fit for A+ lay outside its calibrated range
  /// The size of a stress that opposes the velocity. The friction velocity is then 0.
  double reversed_stress = 0;
  /// That of the equilibrium over a smooth, solid wall, under the same speed; 0 if it is no other.
  double plain_friction_velocity = 0;
};

/// Many faces, with vectors in the plane of the wall in place of the speed and the pressure
/// gradient of `layer`. The velocity is relative to the wall.
template <class Real>
struct WallFlow {
  WallBatch<Real> layer;
  const Real* u = nullptr;
  const Real* w = nullptr;
  const Real* pressure_gradient_x = nullptr;
  const Real* pressure_gradient_z = nullptr;
};

/// What a model remembers of each face, and needs for it.
struct WallMemory {
  int size = 0;                 ///< values of state; value n of face i is state[n * stride + i]
  bool local_gradient = false;  ///< it takes the pressure gradient of the instant, and not the mean
  /// The caller should carry values 0 and 1 along the wall, at the velocity in values 2 and 3.
  /// What flows in through an inlet has the steady state.
  bool carried = false;
  int edition = 1;  ///< of the meaning of the values; a saved state of another must start anew
};

/// The resolved mean profile between the matching height and the edge of the layer.
struct OuterLayer {
  double matching_velocity = 0;  ///< at y_m; negative where the flow is reversed
  double edge_velocity = 0;
  double displacement_thickness = 0;  ///< the part of the integral above y_m
  double momentum_thickness = 0;      ///< likewise
};

/// The inner profile of the model joined to an outer layer.
struct JoinedLayer {
  double shape_factor = 0;
  double displacement_thickness = 0;
  double momentum_thickness = 0;
  double inner_velocity_integral = 0;  ///< of U from the wall to y_m
  double inner_square_integral = 0;    ///< of U^2 from the wall to y_m
  WallSolution wall;
};

/// Which of the optional members of WallConditions and WallBatch a model reads.
struct WallInputs {
  bool shape_factor = false;
  bool thickness = false;
  bool pressure_gradient = false;
  bool displacement_thickness = false;
  double lowest_height = 0;  ///< of y_m: the height of the roughness, if any
  bool surface = false;      ///< it takes a roughness and a transpiration, and others refuse them
};

/// One term of a fit for A+. The predictor is held between `lowest` and `highest`, the range of the
/// data that were fitted, unless the model extrapolates.
struct DampingTerm {
  std::string predictor;  ///< one of WallModel::predictors(), or a formula of them
  double coefficient = 0;
  double lowest = -1e15;
  double highest = 1e15;
};

/// A model reads only the options that are marked with its name.
struct WallModelOptions {
  bool extrapolate = false;  ///< use a fit for A+ beyond its calibrated range

  /// `custom`: dU+/dy+ = 1 / (1 + kappa y+ (1 - exp(-(y+/A+)^(n/b)))^b)
  double kappa = 0.41;         ///< also `log-law` and `spalding`
  double wall_exponent = 2;    ///< n
  double blend_exponent = 2;   ///< b
  double damping_length = 17;  ///< A+ is this constant plus the terms, and at least 1
  std::vector<DampingTerm> damping_terms = {};

  double intercept = 5.2;  ///< `log-law` and `spalding`: B of a smooth wall
  double roughness = 0;    ///< k_s of all faces that are not given a greater one

  /// `custom`: if it is not empty, it replaces `damping_length`, as in "45.2 - 11.8*H"
  std::string damping_formula = {};
};

/// An immutable wall model: cheap to copy, and safe to share between threads. Bad arguments throw
/// std::invalid_argument.
class WallModel {
 public:
  explicit WallModel(std::string_view name, const WallModelOptions& options = {});
  static std::vector<std::string> names();
  static std::vector<std::string> predictors();
  WallInputs inputs() const;

  /// Solves one face accurately. A negative velocity gives the result of its magnitude.
  WallSolution solve(double velocity, const WallConditions& conditions) const;

  /// The speed of a solution's inner profile at a distance from the wall.
  double velocity(double distance, const WallSolution& wall,
                  const WallConditions& conditions) const;

  /// Writes the steady stress along the velocity of each face; 0 where it is reversed. Real is
  /// float or double. `stress` must not overlap the inputs.
  template <class Real>
  void stress(const WallBatch<Real>& faces, Real* stress) const;

  /// Whether the stress is a vector of its own, and not a drag along the velocity.
  bool is_dynamic() const;
  WallMemory memory() const;

  /// Moves the state of the faces on by a time. An infinite one gives them their steady state, and
  /// is how to start.
  template <class Real>
  void advance(const WallFlow<Real>& faces, double elapsed, Real* state, std::size_t stride) const;

  /// Writes the force of the fluid on each face. If `drag` is given, the force is the vector (x, z)
  /// plus `drag` times the velocity. A model that remembers nothing takes a null state.
  template <class Real>
  void shear(const WallFlow<Real>& faces, const Real* state, std::size_t stride, Real* x, Real* z,
             Real* drag = nullptr) const;

  /// Iterates the inner profile and the shape factor until they agree. It ignores the shape factor
  /// and the displacement thickness in `conditions`. Where the ratio of the thicknesses means
  /// nothing, H is its limit: 1 if the displacement thickness is not positive, and 100 once
  /// reversed flow has brought the momentum thickness to a hundredth of it or less.
  JoinedLayer join(const OuterLayer& outer, const WallConditions& conditions) const;

 private:
  friend class ThermalWallModel;
  struct Implementation;
  std::shared_ptr<const Implementation> implementation_;
};

/// The heat that passes between a wall and the matching height, with the eddy viscosity of a wall
/// model. It is as safe to copy and to share.
class ThermalWallModel {
 public:
  static constexpr double kLeastPrandtl = 0.1, kGreatestPrandtl = 20;

  ThermalWallModel(const WallModel& model, double prandtl);
  WallInputs inputs() const;

  /// Writes h of each face, to 1e-3: the wall conducts the kinematic flux h (T_w - T_m) into the
  /// fluid. Real is float or double.
  template <class Real>
  void conductance(const WallBatch<Real>& faces, Real* result) const;

 private:
  struct Implementation;
  std::shared_ptr<const Implementation> implementation_;
};

}  // namespace wmles
