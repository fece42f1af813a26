#include "wmles/wallmodel.hpp"

#include <cmath>
#include <utility>

#include "numerics/quiet_arithmetic.hpp"
#include "wallmodel/api/arguments.hpp"
#include "wallmodel/api/catalogue.hpp"
#include "wallmodel/api/shear.hpp"
#include "wallmodel/core/bounds.hpp"
#include "wallmodel/core/named.hpp"
#include "wallmodel/profile/join.hpp"
#include "wallmodel/profile/predictors.hpp"
#include "wallmodel/surface/thermal_law.hpp"

namespace wmles {

struct WallModel::Implementation {
  explicit Implementation(wall::LawPointer made) : law(std::move(made)), inputs(law->inputs()) {}

  wall::LawPointer law;
  WallInputs inputs;
};

WallModel::WallModel(std::string_view name, const WallModelOptions& options) {
  const QuietArithmetic quiet;
  implementation_ = std::make_shared<Implementation>(wall::make_law(name, options));
}

std::vector<std::string> WallModel::names() { return wall::names_in(wall::catalogue()); }

std::vector<std::string> WallModel::predictors() { return wall::names_in(wall::predictors()); }

WallInputs WallModel::inputs() const { return implementation_->inputs; }

WallSolution WallModel::solve(double velocity, const WallConditions& conditions) const {
  const QuietArithmetic quiet;
  wall::check_face(velocity, conditions, inputs());
  return implementation_->law->solve(std::abs(velocity), conditions);
}

double WallModel::velocity(double distance, const WallSolution& wall,
                           const WallConditions& conditions) const {
  const QuietArithmetic quiet;
  wall::check_face(0, conditions, inputs());
  wall::require_between("distance", distance, 0, wall::kLargest);
  wall::require_between("friction_velocity", wall.friction_velocity, 0, wall::kLargest);
  wall::require_between("plain_friction_velocity", wall.plain_friction_velocity, 0, wall::kLargest);
  wall::require_between("damping_length", wall.damping_length, 0, wall::kLargest);
  const double y_plus = distance * wall.friction_velocity / conditions.viscosity;
  if (y_plus == 0) return 0;
  return wall.friction_velocity * implementation_->law->velocity_plus(y_plus, wall, conditions);
}

template <class Real>
void WallModel::stress(const WallBatch<Real>& faces, Real* stress) const {
  const QuietArithmetic quiet;
  if (faces.count == 0) return;
  wall::check_batch(faces, stress, inputs());
  implementation_->law->stress(faces, stress);
  wall::check_stress(stress, faces.count);
}

template void WallModel::stress(const WallBatch<float>&, float*) const;
template void WallModel::stress(const WallBatch<double>&, double*) const;

bool WallModel::is_dynamic() const { return implementation_->law->dynamics() != nullptr; }

WallMemory WallModel::memory() const {
  const wall::Dynamics* dynamics = implementation_->law->dynamics();
  return dynamics != nullptr ? dynamics->memory() : WallMemory{};
}

template <class Real>
void WallModel::advance(const WallFlow<Real>& faces, double elapsed, Real* state,
                        std::size_t stride) const {
  const QuietArithmetic quiet;
  if (faces.layer.count == 0 || memory().size == 0) return;
  wall::require_between("elapsed", elapsed, 0, INFINITY);
  wall::require_between("stride", stride, faces.layer.count, INFINITY);
  wall::check_flow<Real>(faces, inputs(), {state});
  wall::advance(*implementation_->law, faces, elapsed, {state, stride});
}

template <class Real>
void WallModel::shear(const WallFlow<Real>& faces, const Real* state, std::size_t stride, Real* x,
                      Real* z, Real* drag) const {
  const QuietArithmetic quiet;
  if (faces.layer.count == 0) return;
  const bool remembers = memory().size > 0;
  if (remembers) wall::require_between("stride", stride, faces.layer.count, INFINITY);
  wall::check_flow<Real>(faces, inputs(), {remembers ? state : x, x, z});
  wall::shear<Real>(*implementation_->law, faces, {state, stride}, {drag, x, z});
}

template void WallModel::advance(const WallFlow<float>&, double, float*, std::size_t) const;
template void WallModel::advance(const WallFlow<double>&, double, double*, std::size_t) const;
template void WallModel::shear(const WallFlow<float>&, const float*, std::size_t, float*, float*,
                               float*) const;
template void WallModel::shear(const WallFlow<double>&, const double*, std::size_t, double*,
                               double*, double*) const;

JoinedLayer WallModel::join(const OuterLayer& outer, const WallConditions& conditions) const {
  const QuietArithmetic quiet;
  WallInputs given = inputs();
  given.shape_factor = given.displacement_thickness = false;
  wall::check_face(outer.matching_velocity, conditions, given);
  wall::require_finite("edge_velocity", outer.edge_velocity);
  wall::require_finite("the outer displacement_thickness", outer.displacement_thickness);
  wall::require_finite("the outer momentum_thickness", outer.momentum_thickness);
  return wall::join(*implementation_->law, outer, conditions);
}

struct ThermalWallModel::Implementation {
  Implementation(const WallModel& owner, double prandtl)
      : model(owner), law(*owner.implementation_->law, prandtl), inputs(law.inputs()) {}

  WallModel model;  ///< keeps alive what the law reads
  wall::ThermalLaw law;
  WallInputs inputs;
};

ThermalWallModel::ThermalWallModel(const WallModel& model, double prandtl) {
  const QuietArithmetic quiet;
  wall::require_between("prandtl", prandtl, kLeastPrandtl, kGreatestPrandtl);
  implementation_ = std::make_shared<Implementation>(model, prandtl);
}

WallInputs ThermalWallModel::inputs() const { return implementation_->inputs; }

template <class Real>
void ThermalWallModel::conductance(const WallBatch<Real>& faces, Real* result) const {
  const QuietArithmetic quiet;
  if (faces.count == 0) return;
  wall::check_batch(faces, result, inputs());
  implementation_->law.conductance(faces, result);
}

template void ThermalWallModel::conductance(const WallBatch<float>&, float*) const;
template void ThermalWallModel::conductance(const WallBatch<double>&, double*) const;

}  // namespace wmles
