#pragma once

#include <string>
#include <string_view>

#include "io/table/meaning.hpp"

namespace wmles {

/// A name in lower case, without spaces or markup, and with one spelling for each sign.
std::string plain_name(std::string_view name);

/// Reads a name that is a formula in one quantity, such as "-<u'v'>+" or "(Ue/U0)^2". It has no
/// unit and no remark.
ColumnMeaning meaning_of_formula(std::string_view name);

}  // namespace wmles
