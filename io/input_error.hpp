#pragma once

#include <stdexcept>

namespace wmles {

/// Bad input from the user: exit status 2. The message names the file, the line or key, the value
/// and the remedy.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace wmles
