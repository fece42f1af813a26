#include "postprocess/reference_json.hpp"

#include <nlohmann/json.hpp>

namespace wmles {
namespace {

using ReferenceJson = nlohmann::ordered_json;

ReferenceJson if_given(const std::optional<double>& value) {
  return value ? ReferenceJson(*value) : ReferenceJson();
}

ReferenceJson describe(const MeanProfile& profile) {
  return {{"kind", "profile"},
          {"credit", profile.credit},
          {"flow", family_name(profile.family)},
          {"re_tau", profile.re_tau},
          {"x", if_given(profile.x)},
          {"re_theta", if_given(profile.re_theta)},
          {"cf", if_given(profile.skin_friction)},
          {"shape_factor", if_given(profile.shape_factor)},
          {"alpha", if_given(profile.pressure_gradient_plus)},
          {"y_plus", profile.y_plus},
          {"U_plus", profile.u_plus},
          {"dU_dy_plus", profile.du_dy_plus},
          {"uu_plus", profile.uu_plus},
          {"vv_plus", profile.vv_plus},
          {"ww_plus", profile.ww_plus},
          {"uv_plus", profile.uv_plus},
          {"T_plus", profile.t_plus}};
}

ReferenceJson describe(const FluctuationProfile& stresses) {
  return {{"kind", "stresses"},
          {"credit", stresses.credit},
          {"flow", family_name(stresses.family)},
          {"re_tau", stresses.re_tau},
          {"y_plus", stresses.y_plus},
          {"uu_plus", stresses.uu_plus},
          {"vv_plus", stresses.vv_plus},
          {"ww_plus", stresses.ww_plus},
          {"uv_plus", stresses.uv_plus}};
}

ReferenceJson describe(const StreamwiseDistributions& layer) {
  return {{"kind", "distributions"},
          {"credit", layer.credit},
          {"viscosity", if_given(layer.viscosity)},
          {"reference_velocity", if_given(layer.reference_velocity)},
          {"x", layer.x},
          {layer.friction_is_local ? "cf_local" : "cf", layer.skin_friction},
          {"cf_spanwise", layer.spanwise_friction},
          {"Cp", layer.pressure_coefficient},
          {"edge_velocity", layer.edge_velocity},
          {"thickness", layer.thickness},
          {"displacement_thickness", layer.displacement_thickness},
          {"momentum_thickness", layer.momentum_thickness},
          {"shape_factor", layer.shape_factor}};
}

ReferenceJson describe(const StationTable& table) {
  ReferenceJson rows = ReferenceJson::array();
  for (const Station& station : table.stations) {
    std::vector<std::array<double, 2>> samples;
    samples.reserve(station.samples.size());
    for (const auto& [height, velocity] : station.samples) samples.push_back({height, velocity});
    rows.push_back({{"dataset", station.dataset},
                    {"position", station.position},
                    {"x", station.x},
                    {"viscosity", station.viscosity},
                    {"friction_velocity", station.friction_velocity},
                    {"edge_velocity", station.edge_velocity},
                    {"thickness", station.thickness},
                    {"displacement_thickness", station.displacement_thickness},
                    {"momentum_thickness", station.momentum_thickness},
                    {"pressure_gradient", station.pressure_gradient},
                    {"samples", samples}});
  }
  return {{"kind", "stations"}, {"stations", rows}};
}

ReferenceJson describe(const Traverses& traverses) {
  ReferenceJson stations = ReferenceJson::array();
  for (const Traverse& station : traverses.stations) {
    stations.push_back({{"x", station.x},
                        {"y", station.y},
                        {"U", station.u},
                        {"edge_velocity", if_given(station.edge_velocity)}});
  }
  return {{"kind", "traverses"}, {"stations", stations}};
}

ReferenceJson describe(const GapProfiles& flows) {
  ReferenceJson runs = ReferenceJson::array();
  for (const GapProfile& run : flows.runs) {
    runs.push_back({{"name", run.name},
                    {"reynolds", run.reynolds},
                    {"lower_stress", run.lower_stress},
                    {"upper_stress", run.upper_stress},
                    {"y", run.y},
                    {"U", run.u}});
  }
  return {{"kind", "gap-profiles"}, {"credit", flows.credit}, {"runs", runs}};
}

ReferenceJson describe(const ChannelSpectra& spectra) {
  return {{"kind", "spectra"},
          {"credit", spectra.credit},
          {"flow", family_name(FlowFamily::kChannel)},
          {"direction", spectra.streamwise ? "x" : "z"},
          {"re_tau", spectra.re_tau},
          {"height", spectra.height},
          {"wavenumber", spectra.wavenumber},
          {"uu", spectra.uu},
          {"vv", spectra.vv},
          {"ww", spectra.ww}};
}

}  // namespace

std::string as_json(const Reference& reference) {
  ReferenceJson object = std::visit([](const auto& data) { return describe(data); }, reference);
  for (auto item = object.begin(); item != object.end();) {
    item = item->empty() ? object.erase(item) : std::next(item);
  }
  return object.dump() + "\n";
}

}  // namespace wmles
