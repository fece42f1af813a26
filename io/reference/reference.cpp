#include "io/reference/reference.hpp"

#include <array>

#include "io/reference/layout.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

constexpr std::array kLayouts = {
    &kLeeMoserMean,
    &kLeeMoserFluctuations,
    &kJimenezChannel,
    &kPirozzoliPipe,
    &kSilleroPlate,
    &kSchlatterPlate,
    &kSchlatterPlateWithoutHeader,
    &kColemanDistributions,
    &kStationTable,
};

}  // namespace

std::string_view family_name(FlowFamily family) {
  constexpr std::array<std::string_view, 4> kNames = {"channel", "pipe", "flat-plate", "unknown"};
  return kNames.at(static_cast<std::size_t>(family));
}

Reference read_reference(const std::filesystem::path& file, const ReferenceHints& hints) {
  const ReferenceFile content{file, with_plain_characters(read_text(file))};
  for (const Layout* layout : kLayouts) {
    if (layout->recognises(content)) return layout->read(content);
  }
  return read_plain_profile(content, hints);
}

}  // namespace wmles
