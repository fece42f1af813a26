// Numbers as spreadsheets, C and Fortran write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace wmles {

/// Reads a whole cell as a finite number, with a decimal point or comma and an exponent E or D.
std::optional<double> parse_number(std::string_view cell);

/// Whether a cell is meant as a value, be it mistyped ("1.O") or missing ("n/a"), and not as a
/// name.
bool resembles_number(std::string_view cell);

/// Whether a text starts with a spreadsheet's error value, such as #N/A, which is no comment.
bool starts_with_error_value(std::string_view text);

/// Whether a valid number has the form "1,234".
bool might_group_thousands(std::string_view number);

/// Watches the numbers of one file, because "1,234" can be told from a thousand only by the others.
class DecimalMarks {
 public:
  void note(std::string_view number, int line);

  /// Throws InputError if the marks are mixed, or if every comma might group thousands.
  /// Semicolons between the cells settle that: they are used where the comma is the decimal mark.
  void check(const std::string& file, bool semicolons) const;

 private:
  struct Sighting {
    std::string number;
    int line = 0;
  };
  Sighting point_;
  Sighting comma_;
  bool comma_is_decimal_ = false;
};

}  // namespace wmles
