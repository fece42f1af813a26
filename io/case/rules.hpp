// The rules of a case that involve more than one key.
#pragma once

#include "io/case/case.hpp"
#include "io/case/document.hpp"

namespace wmles {

/// Throws InputError for keys that conflict, or that together describe a flow that cannot be. It
/// looks only at keys without a derived default, and makes it safe to derive those.
void enforce_flow_rules(const Case& run, const CaseDocument& document,
                        const std::filesystem::path& file);

/// The rest of the rules, for a case with all its defaults.
void enforce_run_rules(const Case& run, const CaseDocument& document,
                       const std::filesystem::path& file);

/// Throws InputError if the case needs PETSc and this program was built without it.
void enforce_pressure_solver(const Settings& settings);

/// Throws InputError if the grid has no room for the ranks.
void enforce_layout(const Settings& settings, int ranks);

/// Throws InputError if this machine has no room for its share of the grid.
void enforce_memory(const Settings& settings, double share);

/// What is allowed, but is poor practice in wall-modelled LES.
std::vector<std::string> list_warnings(const Settings& settings);

}  // namespace wmles
