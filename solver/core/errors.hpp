#pragma once

#include <stdexcept>

namespace wmles {

/// The solution blew up: exit status 3. All ranks throw it together.
class DivergenceError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Options that the user passed on to a library or a model cannot be met: exit status 2. All ranks
/// throw it together.
class OptionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Such an option of one call, which has changed nothing.
class RefusedCall : public OptionError {
 public:
  using OptionError::OptionError;
};

/// The user's wall function has failed on some rank. All ranks throw it together.
class WallFunctionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace wmles
