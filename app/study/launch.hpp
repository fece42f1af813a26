// How the runs of a study are started: here, or as a Slurm job array.
#pragma once

#include "app/study/child.hpp"
#include "app/study/plan.hpp"

namespace wmles {

/// The words up to and including this program. Throws InputError if there is no such launcher.
Words launch_words(const StudyOptions& options);

/// A script with a task for each series of grids.
std::string slurm_script(const StudyOptions& options, std::size_t series);

}  // namespace wmles
