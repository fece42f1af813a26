#pragma once

#include "io/case/case.hpp"
#include "solver/core/warning.hpp"

namespace wmles {

/// What is allowed, but is poor practice in wall-modelled LES.
Warnings list_warnings(const Case& run);

/// Throws InputError if no run from step 0 can give a sound flow. It is no rule of the case file,
/// so that the files of such runs still open.
void refuse_hopeless_start(const Settings& settings);

}  // namespace wmles
