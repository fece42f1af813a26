#include "io/run/summary.hpp"

#include <nlohmann/json.hpp>

namespace wmles {

std::string summary_json(const RunSummary& summary, const Settings& settings,
                         const Results* results) {
  nlohmann::ordered_json json = {{"status", summary.status},
                                 {"steps", summary.clock.step},
                                 {"time", summary.clock.time},
                                 {"ranks", summary.ranks},
                                 {"pressure_solver", settings.uses_petsc() ? "petsc" : "fftw"},
                                 {"ns_per_cell_step", summary.ns_per_cell_step},
                                 {"max_divergence", summary.max_divergence}};
  if (results != nullptr) {
    json["averaging_time"] = results->averaging_time;
    json["outside_range"] = results->share_outside_range();
  }
  if (results != nullptr && settings.is_channel()) {
    const Results::Wall& wall = results->wall;
    json["cf"] = wall.cf[0];
    json["cf_error"] = wall.cf_error[0];
    json["re_tau"] = results->re_tau(0, settings.flow.viscosity);
    json["shape_factor"] = wall.shape_factor[0];
    json["damping_length"] = wall.damping_length[0];
    json["bulk_velocity"] = results->reference_velocity;
  }
  return json.dump(2) + "\n";
}

std::string status_in(const std::string& summary) {
  auto json = nlohmann::ordered_json::parse(summary, nullptr, /*allow_exceptions=*/false);
  return json.is_object() && json["status"].is_string() ? json["status"].get<std::string>() : "";
}

}  // namespace wmles
