#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace wmles {

/// Finds the encoding of a file's bytes, and returns them as UTF-8 with no byte-order mark.
/// `file` is for messages.
std::string decode_to_utf8(std::string_view bytes, const std::filesystem::path& file);

}  // namespace wmles
