#pragma once

#include "io/case/given.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

/// Chooses the models and schemes that a case does not name. They are those of the run that it
/// continues, if there is one. Else each subgrid model has the schemes that it was fitted with.
void choose_models(Settings& settings, const Given& given, const Settings* earlier);

bool same_models(const Settings& one, const Settings& other);

}  // namespace wmles
