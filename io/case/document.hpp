// The keys of a case as the user wrote them, before any has a meaning.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <variant>
#include <vector>

namespace wmles {

/// A key that stands beside `file`. A list of strings is joined by commas.
struct FileOption {
  std::string name;
  std::variant<std::monostate, double, std::string> value;
};

/// `{ file = "name" }`, made relative to the folder of the case.
struct FileValue {
  std::filesystem::path path;
  std::vector<FileOption> options = {};
};

struct CaseValue {
  using List = std::vector<CaseValue>;
  /// std::monostate stands for a kind of value that no key takes, such as a date.
  std::variant<std::monostate, bool, std::int64_t, double, std::string, List, FileValue> content;
};

struct CaseEntry {
  CaseValue value;
  std::string text;    ///< the value, to quote
  std::string origin;  ///< "file:line", or "--set"
};

/// By "section.key".
using CaseDocument = std::map<std::string, CaseEntry>;

inline constexpr std::size_t kMaxCaseBytes = std::size_t{4} << 20;

/// `file` names the text in messages, and locates the files that it refers to.
CaseDocument parse_document(const std::string& text, const std::filesystem::path& file);

/// Applies "section.key=value". The value is TOML, or else a bare word that counts as a string.
void apply_override(CaseDocument& document, const std::string& assignment,
                    const std::filesystem::path& file);

/// A TOML string that holds the text.
std::string toml_string(const std::string& text);

}  // namespace wmles
