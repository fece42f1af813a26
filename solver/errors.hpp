#pragma once

#include <stdexcept>

namespace wmles {

/// The solution blew up: exit status 3. All ranks throw it together.
class DivergenceError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace wmles
