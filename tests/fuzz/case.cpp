// Case files, with their formulas, lists and wall fits.
#include "io/case/warnings.hpp"
#include "io/text.hpp"
#include "tests/fuzz/harness.hpp"

namespace wmles::testing {

void try_input(const std::filesystem::path& file) {
  const std::string text = read_text(file, kMaxCaseBytes);
  for (const auto& item : parse_document(text, file)) {
    // A made-up path could name any file of the machine.
    if (std::holds_alternative<FileValue>(item.second.value.content)) return;
  }
  const Case run = parse_case(text, file, {}, [](const Settings& settings) {
    for (const int cells : settings.grid.cells) {
      if (cells > 2000) throw InputError("a long axis would only slow the search");
    }
  });
  list_warnings(run);
  require_round_trip(run);
}

}  // namespace wmles::testing
