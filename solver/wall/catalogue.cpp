#include "solver/wall/catalogue.hpp"

#include "solver/wall/dynamic_wall.hpp"
#include "solver/wall/plain_wall.hpp"

namespace wmles {
namespace {

/// The laws of the library come first, each under its own name.
std::vector<WallEntry> after_the_laws(std::initializer_list<WallEntry> others) {
  std::vector<WallEntry> all;
  for (const std::string& law : WallModel::names()) {
    const bool dynamic = law == "griffin-fu-dynamic" || law == "duprat" || law == "relaxation";
    all.push_back(dynamic ? WallEntry::of<DynamicWall>(law, law)
                          : WallEntry::of<EquilibriumWall>(law, law));
  }
  all.insert(all.end(), others);
  return all;
}

}  // namespace

std::vector<WallEntry>& wall_closures() {
  static std::vector<WallEntry> table = after_the_laws({
      WallEntry::of<NoSlipWall>(kNoSlip, ""),
      WallEntry::of<FreeSlipWall>(kFreeSlip, ""),
  });
  return table;
}

}  // namespace wmles
