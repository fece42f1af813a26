#pragma once

#include <functional>
#include <string>

namespace wmles {

/// A number, or a formula in t.
struct Schedule {
  double constant = 0;
  std::string formula = {};
  std::function<double(double)> compiled = {};

  bool varies() const { return !formula.empty(); }
  bool is_zero() const { return !varies() && constant == 0; }
  double at(double time) const { return varies() ? compiled(time) : constant; }
};

}  // namespace wmles
