// The options of the wall models. Offered to the rest of this project, and not installed.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// A formula for A+ is not a number at some face.
struct UndefinedFormula : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// One member of WallModelOptions. Its case key, its flag, its word in the C interface and its
/// check all come from this.
struct Option {
  using Switch = bool WallModelOptions::*;
  using Number = double WallModelOptions::*;

  std::string name;
  std::variant<Switch, Number> member;
  double lowest = 0;
  double highest = 1;
  std::string help;
  std::vector<std::string> models;                   ///< those that read it
  bool in_saved_fit = false;                         ///< the format of those files fixes which are
  std::string WallModelOptions::*formula = nullptr;  ///< that may stand in for the number

  bool is_switch() const { return std::holds_alternative<Switch>(member); }
  bool is_read_by(std::string_view model) const { return std::ranges::count(models, model) > 0; }
  /// The models that read it, or those that do not if they are fewer.
  std::string readers(std::string_view quote) const;
  /// A switch may still be turned on over a saved fit.
  bool conflicts_with_fit() const { return in_saved_fit && !is_switch(); }

  /// A switch counts as 0 or 1.
  double value(const WallModelOptions& options) const {
    return std::visit([&](auto pointer) -> double { return options.*pointer; }, member);
  }
  void set(WallModelOptions& options, double number) const {
    std::visit([&](auto pointer) { options.*pointer = number; }, member);
  }
  /// Takes a number, or else a formula if it may have one. Returns whether it did.
  bool set_from_text(WallModelOptions& options, std::string_view text) const;
};

/// All members but the damping terms, which only a fit gives.
const std::vector<Option>& option_table();

/// The names of the options that have no effect on a model. Any name that is not in
/// WallModel::names(), such as that of a plain wall, ignores them all.
std::vector<std::string> options_ignored_by(std::string_view model);

}  // namespace wmles::wall
