#pragma once

#include <utility>

#include "solver/statistics/moments.hpp"

namespace wmles {

/// The momentum that the eddies carry along y in a split step. It is that of the field half way
/// through the step. The fields at its ends show more, by an amount that grows as dt^2.
class MidpointFlux {
 public:
  /// Overwrites `scratch`. All ranks call it together.
  template <class Real>
  void measure(const Block<Real>& block, Averager<Real>& averager, const Velocity<Real>& midpoint,
               Moments& scratch) {
    measure_face_fluxes(block, averager, midpoint, scratch);
    for (Part& part : parts_) {
      part.of_eddies = scratch[part.flux];
      add_mean_flux(scratch, part.carried, -1, part.of_eddies);
    }
    fresh_ = true;
  }

  /// Puts it in place of the eddies' flux in a sample from the end of the step. A measurement
  /// serves one sample, and without one the sample stays as it is.
  void hand_to(Moments& sample) {
    if (!std::exchange(fresh_, false)) return;
    for (const Part& part : parts_) {
      sample[part.flux] = part.of_eddies;
      add_mean_flux(sample, part.carried, 1, sample[part.flux]);
    }
  }

 private:
  struct Part {
    Moment carried, flux;
    Profiles of_eddies = {};
  };

  static void add_mean_flux(const Moments& means, Moment carried, double sign, Profiles& flux) {
    for (const int s : flux.stretch().each())
      for_each_mean_flux(means, carried, s, [&](int j, double mean) { flux(s, j) += sign * mean; });
  }

  std::array<Part, 2> parts_{{{kU, kFaceUV}, {kW, kFaceVW}}};
  bool fresh_ = false;
};

}  // namespace wmles
