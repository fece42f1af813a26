#pragma once

#include "app/new/measured_layer.hpp"

namespace wmles {

struct ProposedCase {
  std::string text;
  std::vector<std::string> choices;  ///< in sentences, which also head the text
};

/// A whole case that runs through the table's stations and is judged by them. Throws InputError if
/// there is none.
ProposedCase case_for(const MeasuredLayer& layer);

}  // namespace wmles
