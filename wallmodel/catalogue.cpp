#include "wallmodel/catalogue.hpp"

#include <stdexcept>
#include <string>

namespace wmles::wall {

// Each is defined in laws/.
using Maker = LawPointer(const WallModelOptions&);
Maker griffin_fu, cabot;

std::span<const CatalogueEntry> catalogue() {
  static constexpr CatalogueEntry kLaws[] = {
      {"griffin-fu", griffin_fu},
      {"cabot", cabot},
  };
  return kLaws;
}

LawPointer make_law(std::string_view name, const WallModelOptions& options) {
  std::string known;
  for (const CatalogueEntry& entry : catalogue()) {
    if (entry.name == name) return entry.make(options);
    known.append(known.empty() ? "" : ", ").append(entry.name);
  }
  throw std::invalid_argument("there is no wall model '" + std::string(name) + "'; choose from " +
                              known);
}

}  // namespace wmles::wall
