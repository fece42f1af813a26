// Every model, with its usual options and with extreme ones.
#pragma once

#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "wmles/wallmodel.hpp"

namespace wmles::testing {

struct Variant {
  std::string name;
  WallModel model;
};

inline const std::vector<Variant>& variants() {
  static const std::vector<Variant> all = [] {
    std::vector<Variant> list;
    for (const std::string& name : WallModel::names()) {
      list.push_back({name, WallModel(name)});
      if (!name.starts_with("griffin-fu")) continue;
      WallModelOptions options;
      options.extrapolate = true;
      list.push_back({name + ", extrapolated", WallModel(name, options)});
    }
    // The corners of what the options allow.
    const std::pair<const char*, WallModelOptions> corners[] = {
        {"custom", {.kappa = 0.6, .wall_exponent = 3, .blend_exponent = 0.5, .damping_length = 1}},
        {"custom", {.kappa = 0.6, .wall_exponent = 3, .blend_exponent = 0.5, .damping_length = 99}},
        {"custom", {.kappa = 0.2, .wall_exponent = 1, .blend_exponent = 4, .damping_length = 30}},
        {"custom", {.kappa = 0.6, .wall_exponent = 1, .blend_exponent = 4, .damping_length = 1}},
        {"custom",
         {.kappa = 0.6,
          .wall_exponent = 3,
          .blend_exponent = 0.5,
          .damping_length = 30.1,
          .damping_terms = {{"log-re-tau", -1, 0, 16}}}},
        {"custom",
         {.kappa = 0.2, .damping_length = 14.1, .damping_terms = {{"log-re-tau", 1, 0, 16}}}},
        {"spalding", {.kappa = 0.6, .intercept = 8}},
        {"log-law", {.kappa = 0.2, .intercept = 3, .roughness = 0.009}},
        {"log-law", {.kappa = 0.6, .intercept = 8, .roughness = 0.001}}};
    for (const auto& [name, options] : corners) {
      list.push_back({name + std::to_string(list.size()), WallModel(name, options)});
    }
    return list;
  }();
  return all;
}

inline double stress_of(const WallModel& model, double speed, const WallConditions& conditions) {
  return std::pow(model.solve(speed, conditions).friction_velocity, 2);
}

}  // namespace wmles::testing
