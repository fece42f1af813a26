#pragma once

#include <memory>
#include <string>
#include <vector>

#include "solver/layer/column.hpp"
#include "solver/mesh/block.hpp"

namespace wmles {

/// An eddy-viscosity closure.
template <class Real>
class SubgridModel {
 public:
  virtual ~SubgridModel() = default;

  /// Sets this rank's planes of the field, with their ghosts along x and z. The velocity must have
  /// its ghosts. All ranks call it together.
  virtual void update_viscosity(const Velocity<Real>& velocity, Field<Real>& eddy_viscosity) = 0;
  virtual void set_layer(const std::vector<LocalLayer>& /*stations*/) {}
  /// Takes a sample for any mean that the model keeps. All ranks call it together.
  virtual void update_coefficient(const Velocity<Real>& /*velocity*/) {}
  virtual void exchange_state(Archive& /*archive*/) {}
};

template <class Real>
using SubgridPointer = std::unique_ptr<SubgridModel<Real>>;

std::vector<std::string> subgrid_model_names();

template <class Real>
SubgridPointer<Real> make_subgrid_model(const Block<Real>& block,
                                        const Settings::Subgrid& settings);

}  // namespace wmles
