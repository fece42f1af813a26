// Griffin and Fu's equation, with an A+ that holds towards separation and at any Re_tau.

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

// This project's fit, not the paper's; docs/wall-models.md gives the command that makes it. The
// upper bounds, and the floor on A+, are the extremes of the reference flows. There are no lower
// bounds, as all four terms vanish in the log law of an infinite Reynolds number.
LawPointer griffin_fu_extended(const WallModelOptions& options) {
  const std::vector<DampingTerm> terms{{"defect-cubed", -125.58, 0, 0.316},
                                       {"defect-pressure", 29.97, 0, 1.62},
                                       {"favourable-alpha", 870, 0, kStrongestFavourable},
                                       {"inverse-root-re-tau", 6.32, 0, 0.0745}};
  const DampingLaw damping(21.47, terms, options.extrapolate, /*floor=*/11);
  return equilibrium_law(eddy_viscosity_profile(kGriffinFuLength, damping));
}

}  // namespace wmles::wall
