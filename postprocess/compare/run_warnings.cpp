#include "postprocess/compare/run_warnings.hpp"

#include <nlohmann/json.hpp>

#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {

ResultTable read_run_warnings(const std::filesystem::path& folder) {
  ResultTable table{"warnings", "Warnings of the run", {{"code"}, {"message"}}};
  const std::filesystem::path file = folder / "summary.json";
  if (!std::filesystem::exists(file)) return table;
  const auto note_damage = [&] {
    table.rows.push_back(
        {"summary", file.string() + " cannot be read, so the warnings of the run are unknown."});
  };
  try {
    const auto summary = nlohmann::ordered_json::parse(read_text(file));
    for (const auto& warning : summary.value("warnings", nlohmann::ordered_json::array())) {
      table.rows.push_back(
          {warning.at("code").get<std::string>(), warning.at("message").get<std::string>()});
    }
  } catch (const nlohmann::json::exception&) {
    note_damage();
  } catch (const InputError&) {
    note_damage();
  }
  return table;
}

}  // namespace wmles
