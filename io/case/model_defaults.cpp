#include "io/case/model_defaults.hpp"

#include "solver/model_names.hpp"

namespace wmles {
namespace {

bool has_modelled_wall(const Settings& settings) {
  return !steady_law_of(settings.wall.model).empty();
}

TimeScheme scheme_for(const Settings& settings) {
  if (settings.subgrid.model == kSelective) {
    // A resolved wall needs its viscous stress in every stage.
    const bool moves = has_modelled_wall(settings) && suits_moving_frame(settings);
    return moves ? TimeScheme::kMovingFrame : TimeScheme::kFourStage;
  }
  // A fixed step may have been chosen for the wider stable range of three stages.
  const bool splits = suits_one_projection(settings) && settings.time.step == 0;
  return splits ? TimeScheme::kOneProjection : TimeScheme::kThreeStage;
}

}  // namespace

// A fixed step that is too short for the frame is also well under the scheme's limit, and may still
// be beyond that of four stages.
bool suits_moving_frame(const Settings& settings) {
  return settings.lets_frame_travel() || settings.time.step > 0;
}

bool suits_one_projection(const Settings& settings) {
  return has_modelled_wall(settings) && settings.subgrid.model != "none" && settings.turbulent() &&
         settings.is_plain();
}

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
