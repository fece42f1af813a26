#include "io/case/wall_slots.hpp"

#include "io/wall_fit.hpp"

namespace wmles {

Slot wall_fit(WallModelOptions& target) {
  const auto read = [&target](const CaseValue& value) {
    const auto* file = std::get_if<FileValue>(&value.content);
    const auto* json = std::get_if<std::string>(&value.content);
    if (file == nullptr && (json == nullptr || !json->starts_with('{'))) throw BadValue();
    if (file != nullptr && !file->options.empty()) throw BadValue();
    const bool extrapolate = target.extrapolate;
    target = file != nullptr ? read_wall_fit(file->path) : parse_wall_fit(*json, "wall.fit");
    target.extrapolate = target.extrapolate || extrapolate;
  };
  return {"{ file = \"name\" }", read, [&target] { return toml_string(wall_fit_text(target)); }};
}

}  // namespace wmles
