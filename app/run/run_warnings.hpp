#pragma once

#include <algorithm>

#include "app/run/console.hpp"
#include "solver/core/warning.hpp"

namespace wmles {

/// Every warning of a run, for the screen and for its summary.
class RunWarnings {
 public:
  explicit RunWarnings(const Console& console) : console_(console) {}

  void print(const Warning& warning) const {
    console_.write(Console::kErrors, "warning: " + warning.message + "\n");
  }
  void add(const Warning& warning) {
    print(warning);
    all_.push_back(warning);
  }
  bool has(const std::string& code) const {
    return std::ranges::count(all_, code, &Warning::code) > 0;
  }
  const Warnings& all() const { return all_; }

 private:
  const Console& console_;
  Warnings all_;
};

}  // namespace wmles
