// wmles reference: what the readers make of a file. wmles-plot gets its DNS data this way.
#include <fmt/format.h>

#include <memory>

#include "app/reference_flags.hpp"
#include "postprocess/reference_json.hpp"

namespace wmles {

Action reference_command(Arguments& arguments) {
  const auto file = std::make_shared<std::string>();
  const auto hints = std::make_shared<ReferenceHints>();
  arguments.required("file", *file, "A file of DNS data, or your own table");
  declare_reference_flags(arguments, *hints);
  return [file, hints] {
    ReadingLog log;
    fmt::print("{}", as_json(read_reference(*file, *hints, log)));
    print_reading_log(log);
    return kSuccess;
  };
}

}  // namespace wmles
