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

/// Calls `visit(j, flux)` with what the mean V carries of a mean through the top of each cell but
/// the last. `face_v` is V on the lower wall, which drops out of a difference of two samples.
void for_each_mean_flux(const Moments& moments, Moment carried, int station, auto visit,
                        double face_v = 0) {
  const auto mean = moments[carried].at(station);
  for (int j = 0; j + 1 < std::ssize(mean); ++j) {
    face_v = 2 * moments[kV](station, j) - face_v;  // V at a centre is the mean of two faces
    visit(j, face_v * (mean[j] + mean[j + 1]) / 2);
  }
}

void exchange_moments(Archive& archive, const Stations& stations, const std::string& group,
                      Moments& moments);

/// Measures all but the pressure. All ranks call it together.
template <class Real>
void measure_moments(const Block<Real>& block, Averager<Real>& averager,
                     const Velocity<Real>& velocity, const SubgridStress<Real>& subgrid,
                     Moments& moments);

/// The same for kU, kV, kW, kFaceUV and kFaceVW alone.
template <class Real>
void measure_face_fluxes(const Block<Real>& block, Averager<Real>& averager,
                         const Velocity<Real>& velocity, Moments& moments);

}  // namespace wmles
