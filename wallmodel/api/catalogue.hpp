// The wall laws, by name.
#pragma once

#include <span>
#include <string_view>

#include "wallmodel/core/law.hpp"

namespace wmles::wall {

struct CatalogueEntry {
  std::string_view name;
  LawPointer (*make)(const WallModelOptions&);
};

std::span<const CatalogueEntry> catalogue();

/// Throws std::invalid_argument for an unknown name or bad options.
LawPointer make_law(std::string_view name, const WallModelOptions& options);

}  // namespace wmles::wall
