#include "io/case/model_defaults.hpp"

#include "solver/model_names.hpp"

namespace wmles {
namespace {

TimeScheme scheme_for(const Settings& settings) {
  // A resolved wall needs its viscous stress in every stage.
  const bool modelled = !steady_law_of(settings.wall.model).empty();
  if (settings.subgrid.model == kSelective)
    return modelled ? TimeScheme::kMovingFrame : TimeScheme::kFourStage;
  // One projection is known to give what three do only where eddies travel along x, as on the
  // ladder.
  const bool like_ladder =
      modelled && settings.subgrid.model != "none" && settings.turbulent() && settings.is_plain();
  return like_ladder ? TimeScheme::kOneProjection : TimeScheme::kThreeStage;
}

}  // namespace

void choose_models(Settings& settings, const Given& given, const Settings* earlier) {
  if (!given.has("wall.model") && earlier != nullptr) settings.wall.model = earlier->wall.model;

  std::string& subgrid = settings.subgrid.model;
  if (!given.has("subgrid.model")) {
    if (earlier != nullptr) {
      subgrid = earlier->subgrid.model;
    } else if (given.has("subgrid.vreman_constant") || given.has("subgrid.largest_width")) {
      subgrid = "vreman";
    }
  }

  Advection advection = subgrid == kSelective ? Advection::kOptimised : Advection::kFourthOrder;
  TimeScheme scheme = scheme_for(settings);
  if (earlier != nullptr && earlier->subgrid.model == subgrid) {
    advection = earlier->solver.advection;
    scheme = earlier->time.scheme;
  }
  if (!given.has("solver.advection")) settings.solver.advection = advection;
  if (!given.has("time.scheme")) settings.time.scheme = scheme;
}

bool same_models(const Settings& one, const Settings& other) {
  return one.wall.model == other.wall.model && one.subgrid.model == other.subgrid.model &&
         one.solver.advection == other.solver.advection && one.time.scheme == other.time.scheme;
}

}  // namespace wmles
