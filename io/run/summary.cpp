#include "io/run/summary.hpp"

#include <nlohmann/json.hpp>

#include "solver/monitor/bubble.hpp"

namespace wmles {
namespace {

nlohmann::ordered_json as_list(const Warnings& warnings) {
  auto list = nlohmann::ordered_json::array();
  for (const auto& [code, message] : warnings)
    list.push_back({{"code", code}, {"message", message}});
  return list;
}

nlohmann::ordered_json or_null(const std::optional<double>& value) {
  return value ? nlohmann::ordered_json(*value) : nlohmann::ordered_json();
}

/// A message may quote a path that is not UTF-8.
std::string as_text(const nlohmann::ordered_json& json) {
  return json.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string summary_json(const RunSummary& summary, const Settings& settings,
                         const Results* results) {
  nlohmann::ordered_json json = {{"status", summary.status},
                                 {"steps", summary.clock.step},
                                 {"time", summary.clock.time},
                                 {"ranks", summary.ranks},
                                 {"pressure_solver", settings.uses_petsc() ? "petsc"
                                                     : settings.wall.shape ? "cholesky"
                                                                           : "fftw"},
                                 {"ns_per_cell_step", summary.ns_per_cell_step},
                                 {"max_divergence", summary.max_divergence}};
  if (results != nullptr) {
    json["averaging_time"] = results->averaging_time;
    json["outside_range"] = results->share_outside_range();
  }
  if (results != nullptr && settings.homogeneous_x()) {
    const Results::Wall& wall = results->wall;
    json["cf"] = wall.cf[0];
    json["cf_error"] = wall.cf_error[0];
    json["re_tau"] = results->re_tau(0, settings.flow.viscosity);
    json["shape_factor"] = wall.shape_factor[0];
    json["damping_length"] = wall.damping_length[0];
    json["bulk_velocity"] = results->bulk_velocity;
    const auto& [lower, upper] = results->sides.stress;
    json["wall_stress"] = {{"lower", {lower.x, lower.z}}, {"upper", {upper.x, upper.z}}};
    if (settings.has_heat()) {
      json["stanton"] = wall.stanton[0];
      json["stanton_error"] = wall.stanton_error[0];
      json["nusselt"] = results->nusselt_per_stanton(settings) * wall.stanton[0];
      json["nusselt_error"] = results->nusselt_per_stanton(settings) * wall.stanton_error[0];
      json["bulk_temperature"] = results->bulk_temperature;
    }
  }
  if (results != nullptr && settings.wall.curved) {
    json["wall_force"] = {{"friction", results->force.friction},
                          {"pressure", results->force.pressure}};
    if (settings.is_channel())
      json["bulk_velocity"] = results->bulk_velocity, json["pressure_gradient"] = results->drive;
  }
  if (results != nullptr) {
    const auto [separation, reattachment] = find_bubble(settings, results->wall);
    json["separation"] = or_null(separation);
    json["reattachment"] = or_null(reattachment);
  }
  json["warnings"] = as_list(summary.warnings);
  return as_text(json);
}

std::string warnings_json(const Warnings& warnings) { return as_text(as_list(warnings)); }

Warnings warnings_in(const std::string& json) {
  Warnings warnings;
  for (const auto& item : nlohmann::ordered_json::parse(json))
    warnings.push_back({item.at("code"), item.at("message")});
  return warnings;
}

std::string status_in(const std::string& summary) {
  auto json = nlohmann::ordered_json::parse(summary, nullptr, /*allow_exceptions=*/false);
  return json.is_object() && json["status"].is_string() ? json["status"].get<std::string>() : "";
}

}  // namespace wmles
