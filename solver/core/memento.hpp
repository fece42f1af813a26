#pragma once

#include <algorithm>
#include <functional>
#include <map>

#include "solver/core/archive.hpp"

namespace wmles {

/// Puts a part's state back as it was, when it goes out of scope.
class Memento final : Archive {
 public:
  template <class Part>
  explicit Memento(Part& part) {
    part.exchange_state(*this);
    restore_ = [this, &part] { part.exchange_state(*this); };
  }
  Memento(const Memento&) = delete;
  Memento& operator=(const Memento&) = delete;
  ~Memento() override { restore_(); }

 private:
  void values(const std::string& name, std::span<double> values) override {
    exchange(name, std::as_writable_bytes(values));
  }
  void array(const std::string& name, const ArrayPart& part) override {
    const std::size_t size = part.memory_shape[0] * part.memory_shape[1] * part.memory_shape[2];
    std::visit([&](auto* first) { exchange(name, std::as_writable_bytes(std::span(first, size))); },
               part.memory);
  }
  /// The first call for a name keeps the bytes, and the second gives them back.
  void exchange(const std::string& name, std::span<std::byte> bytes) {
    const auto kept = kept_.try_emplace(name, bytes.begin(), bytes.end()).first;
    std::ranges::copy(kept->second, bytes.begin());
  }

  std::map<std::string, std::vector<std::byte>> kept_;
  std::function<void()> restore_;
};

}  // namespace wmles
