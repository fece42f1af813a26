// The types that a key can have. A slot ties one to a member of the settings.
#pragma once

#include <array>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <stdexcept>

#include "io/case/document.hpp"

namespace wmles {

/// Thrown by a slot, to add a reason to the message about a bad value. It may be empty.
struct BadValue : std::runtime_error {
  explicit BadValue(const std::string& reason = "") : std::runtime_error(reason) {}
};

struct Slot {
  std::string expected;  ///< the type and range, in words
  std::function<void(const CaseValue&)> read;
  std::function<std::string()> write;  ///< as TOML
};

struct Interval {
  double low = -kHuge;
  double high = kHuge;
  bool above_low = false;  ///< leaves out `low` itself

  /// Squares of anything larger overflow, and no unit needs it.
  static constexpr double kHuge = 1e30;
};
inline constexpr Interval kAnyNumber{};
inline constexpr Interval kPositive{0, Interval::kHuge, true};
inline constexpr Interval kNotNegative{0};

double read_number(const CaseValue& value, Interval interval = kAnyNumber);
std::string write_number(double number);
std::string write_numbers(std::span<const double> numbers);

template <class Row>
std::string write_rows(const std::vector<Row>& rows) {
  std::string lines = "[\n";
  for (const Row& row : rows) lines += "  " + write_numbers(row) + ",\n";
  return lines + "]";
}

Slot number(double& target, Interval interval);
Slot number(std::optional<double>& target, Interval interval);
/// Also takes the word "auto", which leaves a negative number. So the interval may have none.
Slot number_or_auto(double& target, Interval interval);
Slot count(std::int64_t& target, std::int64_t least);
Slot boolean(bool& target);
Slot text(std::string& target);
Slot lengths(std::array<double, 3>& target);
Slot counts(std::array<int, 3>& target, std::array<int, 3> least);
Slot positions(std::vector<double>& target);
Slot points(std::vector<std::array<double, 3>>& target);
Slot one_of(std::string& target, const std::vector<std::string>& names);

/// The place of a string among `names`, in any letter case.
std::size_t read_choice(const CaseValue& value, const std::vector<std::string>& names);
std::string describe_choices(const std::vector<std::string>& names);

/// `names` are in the order of the enumerators.
template <class Enum>
Slot one_of(Enum& target, const std::vector<std::string>& names) {
  return {describe_choices(names),
          [&target, names](const CaseValue& value) { target = Enum(read_choice(value, names)); },
          [&target, names] { return toml_string(names[static_cast<std::size_t>(target)]); }};
}

}  // namespace wmles
