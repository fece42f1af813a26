#pragma once

#include <cfenv>

namespace wmles {

/// Suspends a caller's floating-point traps for its lifetime. Vector loops compute both sides of a
/// choice, and rely on infinities that are then held in range.
class QuietArithmetic {
 public:
  QuietArithmetic() {
    if (needed_) std::feholdexcept(&callers_);
  }
  ~QuietArithmetic() {
    if (needed_) std::fesetenv(&callers_);
  }
  QuietArithmetic(const QuietArithmetic&) = delete;
  QuietArithmetic& operator=(const QuietArithmetic&) = delete;

 private:
#ifdef __GLIBC__
  const bool needed_ = fegetexcept() != 0;  // far cheaper than saving the environment
#else
  const bool needed_ = true;
#endif
  std::fenv_t callers_;
};

}  // namespace wmles
