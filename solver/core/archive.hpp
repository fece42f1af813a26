#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace wmles {

/// One rank's part of a three-dimensional array that is spread over the ranks, slowest index first.
struct ArrayPart {
  using Index = std::array<std::int64_t, 3>;
  std::variant<float*, double*> memory;
  Index memory_shape;
  Index memory_start;
  Index whole_shape;
  Index whole_start;
  Index count;
  bool flat = false;       ///< the whole array is stored with one dimension
  bool duplicate = false;  ///< another rank holds the same values, and writes them
};

/// Calls `visit` with each row of the part, as a span of float or double.
void for_each_row(const ArrayPart& part, auto visit) {
  const ArrayPart::Index &shape = part.memory_shape, &start = part.memory_start;
  for (std::int64_t row = 0; part.count[2] > 0 && row < part.count[0] * part.count[1]; ++row) {
    const std::int64_t plane = start[0] + row / part.count[1];
    const std::int64_t first =
        (plane * shape[1] + start[1] + row % part.count[1]) * shape[2] + start[2];
    std::visit([&](auto* values) { visit(std::span(values + first, part.count[2])); }, part.memory);
  }
}

/// Saves state or restores it. Each part of the solver lists its state once, for both directions.
/// All ranks call each function together.
class Archive {
 public:
  virtual ~Archive() = default;

  /// Values that are the same on every rank.
  virtual void values(const std::string& name, std::span<double> values) = 0;
  virtual void array(const std::string& name, const ArrayPart& part) = 0;

  template <class Number>
  void number(const std::string& name, Number& value) {
    auto stored = static_cast<double>(value);
    values(name, {&stored, 1});
    value = static_cast<Number>(stored);
  }
};

}  // namespace wmles
