#pragma once

#include <array>

#include "solver/mesh/averager.hpp"
#include "solver/subgrid/stress.hpp"

namespace wmles {

/// Means of the velocity and its products, before the mean flow is taken out. Shear stresses stay
/// on the upper faces of the cells, where they are the very fluxes of the scheme.
enum Moment {
  kU,
  kV,
  kW,
  kP,
  kUU,
  kVV,
  kWW,
  kEddyViscosity,
  kFaceUV,
  kFaceSubgrid,
  kSubgridUU,
  kSubgridVV,
  kSubgridWW,
  kSubgridDissipation,
  kUW,
  kFaceVW,
  kFaceSubgridVW,
  kMomentCount
};
using Moments = std::array<Profiles, kMomentCount>;

void exchange_moments(Archive& archive, const Stations& stations, const std::string& group,
                      Moments& moments);

/// Measures all but the pressure. The closure's stress is that of `stressed`. All ranks call it
/// together.
template <class Real>
void measure_moments(const Block<Real>& block, Averager<Real>& averager,
                     const Velocity<Real>& velocity, const Velocity<Real>& stressed,
                     const SubgridStress<Real>& subgrid, Moments& moments);

}  // namespace wmles
