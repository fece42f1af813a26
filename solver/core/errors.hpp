#pragma once

#include <stdexcept>

namespace wmles {

/// The solution blew up: exit status 3. All ranks throw it together.
class DivergenceError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A library has refused options that the user passed on to it: exit status 2. All ranks throw it
/// together.
class OptionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace wmles
