// The rules of a case that involve more than one key. Each function throws InputError.
#pragma once

#include "io/case/case.hpp"
#include "io/case/given.hpp"

namespace wmles {

/// Refuses keys that conflict, or that together describe a flow that cannot be. It looks only at
/// keys without a derived default, and makes it safe to derive the scales and those defaults.
void enforce_flow_rules(const Case& run, const Given& given);

/// The rest of the rules, for a case with all its defaults.
void enforce_run_rules(const Settings& settings, const Given& given);

/// Judges wall.roughness by itself, and gives the options the height that the scales need.
void settle_roughness(Settings& settings, const Given& given);
/// The part of the run's rules that concerns heat, roughness and transpiration.
void judge_surfaces(const Settings& settings, const Given& given);

/// Judges wall.shape and what goes with it, and finds whether it is curved. It comes before all
/// other rules.
void settle_shape(Settings& settings, const Given& given);

/// Makes the mesh, or refuses the shape. It needs all defaults.
void mesh_shape(Settings& settings, const Given& given);

/// The parts of the first two that concern channels alone.
void judge_channel(const Settings& settings, const Given& given);
void judge_forcing(const Settings& settings, const Given& given);

}  // namespace wmles
