#pragma once

#include <optional>

#include "io/case/case.hpp"
#include "io/case/slots.hpp"

namespace wmles {

/// What happens when a case leaves a key out. By default, the member keeps its first value.
struct Fallback {
  enum Kind { kFixed, kDerived, kRequired, kUnset };

  Kind kind = kFixed;
  std::string description = {};
  std::function<void()> derive = {};  ///< may use the keys before it
};

struct Key {
  std::string name;
  OnRestart on_restart;
  Slot slot;
  std::string help;
  Fallback fallback = {};
  std::optional<FlowKind> only_for = {};

  bool applies_to(const Settings& settings) const {
    return !only_for || *only_for == settings.flow.kind;
  }
};

/// Of two values as a Slot writes them. A derived default may differ in its last digits from one
/// build or machine to the next.
bool same_value(const std::string& one, const std::string& other);

/// Every key of a case file, tied to the members of `target`.
std::vector<Key> declare_keys(Case& target);

}  // namespace wmles
