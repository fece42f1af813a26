#pragma once

#include <algorithm>

#include "app/command.hpp"
#include "solver/core/warning.hpp"

namespace wmles {

/// Every warning of a run, for the screen and for its summary.
class RunWarnings {
 public:
  explicit RunWarnings(bool prints) : prints_(prints) {}

  void add(const Warning& warning) {
    if (prints_) print_warning(warning.message);
    all_.push_back(warning);
  }
  bool has(const std::string& code) const {
    return std::ranges::count(all_, code, &Warning::code) > 0;
  }
  const Warnings& all() const { return all_; }

 private:
  bool prints_;
  Warnings all_;
};

}  // namespace wmles
