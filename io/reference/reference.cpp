#include "io/reference/reference.hpp"

#include <array>

#include "io/reference/plain/distributions.hpp"
#include "io/reference/plain/mean_profile.hpp"
#include "io/reference/published/layout.hpp"

namespace wmles {
namespace {

Reference read_plain(NamedTable& table) {
  using enum Quantity;
  if (table.has({kY})) {
    if (table.has({kVelocity, kSpeed})) return mean_profile_in(table);
    if (table.has({kUU, kVV, kWW, kUV})) return fluctuations_in(table);
  }
  if (holds_distributions(table)) return distributions_in(table);
  table.refuse_missing(table.has({kY})   ? "U or a Reynolds stress"
                       : table.has({kX}) ? "Ue, Cp, cf or a thickness"
                                         : "a height (y+, y/delta or y) or x",
                       "y+=1,U+=2");
}

}  // namespace

std::string_view family_name(FlowFamily family) {
  constexpr std::array<std::string_view, 5> kFamilies = {"channel", "pipe", "flat-plate", "couette",
                                                         "unknown"};
  return kFamilies.at(static_cast<std::size_t>(family));
}

Reference read_reference(const std::filesystem::path& file, const ReferenceHints& hints,
                         ReadingLog& log) {
  const ReferenceFile content(file);
  if (auto published = read_published(content, log)) return std::move(*published);
  NamedTable table(content.table(), hints);
  Reference reference = read_plain(table);
  table.report(log);
  return reference;
}

Reference read_reference(const std::filesystem::path& file, const ReferenceHints& hints) {
  ReadingLog unread;
  return read_reference(file, hints, unread);
}

StreamwiseDistributions read_distributions(const std::filesystem::path& file,
                                           const ReferenceHints& hints, ReadingLog& log) {
  NamedTable table(read_table(file), hints);
  StreamwiseDistributions layer = distributions_in(table);
  table.report(log);
  return layer;
}

}  // namespace wmles
