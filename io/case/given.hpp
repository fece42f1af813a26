#pragma once

#include <fmt/format.h>

#include "io/case/document.hpp"
#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {

/// The keys that a case gives, and how to refuse one.
class Given {
 public:
  Given(const CaseDocument& document, const std::filesystem::path& file)
      : document_(document), file_(file) {}

  bool has(const std::string& key) const { return document_.contains(key); }

  [[noreturn]] void refuse(const std::string& key, const std::string& reason) const {
    if (!has(key)) throw InputError(fmt::format("{}: {} {}", file_.string(), key, reason));
    const CaseEntry& entry = document_.at(key);
    throw InputError(fmt::format("{}: {} = {} {}", entry.origin, key, excerpt(entry.text), reason));
  }

  void exclusive(const std::string& first, const std::string& second) const {
    if (!has(first) || !has(second)) return;
    refuse(second, fmt::format("conflicts with {} ({}). Keep one of the two.", first,
                               document_.at(first).origin));
  }

 private:
  const CaseDocument& document_;
  const std::filesystem::path& file_;
};

}  // namespace wmles
