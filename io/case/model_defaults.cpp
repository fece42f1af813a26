#include "io/case/model_defaults.hpp"

namespace wmles {

void choose_models(Case& run, const Given& given) {
  Settings& settings = run.settings;
  if (!given.has("wall.model") && settings.wall.has_function()) {
    settings.wall.model = settings.wall.law = "griffin-fu";
  } else if (!given.has("wall.model") && !settings.has_eddies()) {
    settings.wall.model = kNoSlip;
    settings.wall.law.clear();
  }
  TimeScheme& scheme = settings.numerics.scheme;
  // A resolved wall needs its viscous stress in every stage.
  if (!given.has("time.scheme") && !settings.wall.modelled()) scheme = TimeScheme::kFourStage;
  if (scheme == TimeScheme::kMovingFrame && settings.grid.x_stretch != 1 && !settings.wall.curved) {
    scheme = TimeScheme::kFourStage;
    run.reading.notes.emplace_back(
        "the moving frame needs equal cells along x, so time.scheme is \"four-stage\".");
  }
}

}  // namespace wmles
