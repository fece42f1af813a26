// The user's own choice of rows and columns.
#pragma once

#include <string>
#include <vector>

#include "io/columns/hints.hpp"
#include "io/table.hpp"

namespace wmles {

/// Throws InputError unless every number among the hints is positive.
void check_hints(const ReferenceHints& hints);

/// The name that the user gives to each column; empty where the file's own name stands.
std::vector<std::string> chosen_names(const ReferenceHints& hints, const Table& table);

/// Keeps the rows of the chosen data set, if one is chosen.
void keep_dataset(const ReferenceHints& hints, Table& table);

}  // namespace wmles
