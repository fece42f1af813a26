#include "io/run/state_in_memory.hpp"

#include <cstring>

#include "io/run/summary.hpp"

namespace wmles {
namespace {

/// Passes each stretch of memory to `copy`, in the order in which the solver lists its state.
class Tape final : public Archive {
 public:
  explicit Tape(std::function<void(std::span<std::byte>)> copy) : copy_(std::move(copy)) {}

  void values(const std::string& /*name*/, std::span<double> values) override {
    if (!values.empty()) copy_(std::as_writable_bytes(values));
  }

  void array(const std::string& /*name*/, const ArrayPart& part) override {
    for_each_row(part, [&](auto row) { copy_(std::as_writable_bytes(row)); });
  }

 private:
  std::function<void(std::span<std::byte>)> copy_;
};

}  // namespace

std::string pack_state(RunState& state) {
  std::string bytes;
  Tape tape([&](std::span<std::byte> part) {
    bytes.append(reinterpret_cast<const char*>(part.data()), part.size());
  });
  state.simulation->save(tape);
  tape.number("", state.max_divergence);
  return bytes.append(warnings_json(state.findings));
}

void unpack_state(std::string_view bytes, RunState& state) {
  Tape tape([&](std::span<std::byte> part) {
    if (bytes.size() < part.size()) throw std::length_error("the saved state is cut short");
    std::memcpy(part.data(), bytes.data(), part.size());
    bytes.remove_prefix(part.size());
  });
  state.simulation->restore(tape, true);
  tape.number("", state.max_divergence);
  state.findings = warnings_in(std::string(bytes));
}

}  // namespace wmles
