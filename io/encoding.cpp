#include "io/encoding.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <array>
#include <cstdint>
#include <optional>
#include <stdexcept>

#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  const char* name;
  std::string_view mark;  ///< as long as one code unit
  std::size_t low_byte;   ///< where in a code unit an ASCII character lies
};

// UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
constexpr std::array<WideEncoding, 4> kWideEncodings = {{
    {"UTF-32LE", "\xFF\xFE\0\0"sv, 0},
    {"UTF-32BE", "\0\0\xFE\xFF"sv, 3},
    {"UTF-16LE", "\xFF\xFE"sv, 0},
    {"UTF-16BE", "\xFE\xFF"sv, 1},
}};

/// Without a mark, a wide encoding shows in the zeros that pad its ASCII characters.
bool is_mostly_ascii(std::string_view bytes, const WideEncoding& encoding) {
  const std::size_t width = encoding.mark.size();
  const std::string_view sample = bytes.substr(0, 4096);
  std::size_t padded = 0;
  for (std::size_t at = 0; at + width <= sample.size(); at += width) {
    const std::string_view unit = sample.substr(at, width);
    padded += unit.find_first_not_of('\0') == encoding.low_byte &&
              unit.find_last_not_of('\0') == encoding.low_byte;
  }
  return 2 * padded * width > sample.size();
}

const char* wide_encoding_of(std::string_view bytes) {
  for (const WideEncoding& encoding : kWideEncodings) {
    if (bytes.starts_with(encoding.mark)) return encoding.name;
  }
  for (const WideEncoding& encoding : kWideEncodings) {
    if (is_mostly_ascii(bytes, encoding)) return encoding.name;
  }
  return nullptr;
}

/// Gives nothing if the bytes are not valid in the encoding.
std::optional<std::string> convert(std::string_view bytes, const char* encoding) {
  std::string text(3 * bytes.size() + 1, '\0');  // one byte becomes at most three
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw std::runtime_error(fmt::format("this system's iconv cannot read {}", encoding));
  }
  char* input = const_cast<char*>(bytes.data());  // iconv does not write to it
  char* output = text.data();
  std::size_t input_left = bytes.size();
  std::size_t output_left = text.size();
  iconv(converter, &input, &input_left, &output, &output_left);
  iconv_close(converter);
  if (input_left > 0) return std::nullopt;
  text.resize(text.size() - output_left);
  return text;
}

}  // namespace

std::string decode_to_utf8(std::string_view bytes, const std::filesystem::path& file) {
  // Files that were joined end to end hold marks in the middle too.
  constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
  if (const char* wide = wide_encoding_of(bytes)) {
    if (const auto text = convert(bytes, wide)) return replace_all(*text, kUtf8Mark, "");
    throw InputError(fmt::format(
        "{}: the file starts as {} text, but is binary, cut short or damaged. Save it as UTF-8.",
        file.string(), wide));
  }
  const std::string unmarked = replace_all(bytes, kUtf8Mark, "");
  // Legacy code pages differ only in letters, so a wrong one cannot change a number.
  for (const char* encoding : {"UTF-8", "WINDOWS-1252"}) {
    if (auto text = convert(unmarked, encoding)) return std::move(*text);
  }
  return convert(unmarked, "ISO-8859-1").value_or("");  // every byte is valid in Latin-1
}

}  // namespace wmles
