// Keys whose value is a table of numbers.
#pragma once

#include "io/case/slots.hpp"

namespace wmles {

/// A list of rows with a number for each column. The first column must rise.
Slot rows(std::vector<std::vector<double>>& target, const std::vector<std::string>& columns);

}  // namespace wmles
