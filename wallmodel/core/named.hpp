// Tables whose entries have a name.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace wmles::wall {

template <class Entry>
std::vector<std::string> names_in(std::span<const Entry> table) {
  std::vector<std::string> names;
  for (const Entry& entry : table) names.emplace_back(entry.name);
  return names;
}

/// Throws std::invalid_argument, with the names that exist, if there is no such `kind` of thing.
template <class Entry>
const Entry& find_named(std::span<const Entry> table, std::string_view name,
                        std::string_view kind) {
  std::string known;
  for (const Entry& entry : table) {
    if (entry.name == name) return entry;
    known.append(known.empty() ? "" : ", ").append(entry.name);
  }
  throw std::invalid_argument("there is no " + std::string(kind) + " '" + std::string(name) +
                              "'; choose from " + known);
}

}  // namespace wmles::wall
