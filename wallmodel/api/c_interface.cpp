#include <array>
#include <cstdio>
#include <stdexcept>

#include "numerics/quiet_arithmetic.hpp"
#include "wallmodel/api/option_text.hpp"
#include "wallmodel/core/faces.hpp"
#include "wmles/wallmodel.h"
#include "wmles/wallmodel.hpp"

struct wmles_wall_model {
  wmles::WallModel model;
};

struct wmles_thermal_model {
  wmles::ThermalWallModel model;
};

namespace {

// Of fixed size, so that reporting a lack of memory needs none.
thread_local std::array<char, 512> last_error{};

/// No exception may cross into C.
template <class Call>
int status_of(const Call& call) noexcept {
  try {
    call();
    return WMLES_OK;
  } catch (const std::exception& error) {
    std::snprintf(last_error.data(), last_error.size(), "%s", error.what());
    return dynamic_cast<const std::invalid_argument*>(&error) ? WMLES_BAD_ARGUMENT : WMLES_FAILURE;
  }
}

template <class T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr)
    throw std::invalid_argument(std::string(name) + " is null, but is needed");
  return *pointer;
}

wmles::WallConditions from_c(const wmles_wall_conditions* conditions) {
  const wmles_wall_conditions& c = required(conditions, "conditions");
  return {c.height,    c.viscosity,         c.shape_factor,
          c.thickness, c.pressure_gradient, c.displacement_thickness};
}

wmles_wall_solution to_c(const wmles::WallSolution& wall) {
  return {wall.friction_velocity, wall.damping_length, wall.outside_range ? 1 : 0};
}

template <class Real>
int batch_stress(const wmles_wall_model* model, const wmles::WallBatch<Real>& faces, Real* stress) {
  return status_of([&] { required(model, "model").model.stress(faces, stress); });
}

}  // namespace

const char* wmles_wall_error() { return last_error.data(); }

int wmles_wall_create(const char* name, const char* options, wmles_wall_model** model) {
  return status_of([&] {
    const wmles::QuietArithmetic quiet;
    required(model, "model") = nullptr;
    *model = new wmles_wall_model{wmles::WallModel(
        &required(name, "name"), wmles::wall::parse_options(options != nullptr ? options : ""))};
  });
}

void wmles_wall_destroy(wmles_wall_model* model) { delete model; }

int wmles_wall_solve(const wmles_wall_model* model, double velocity,
                     const wmles_wall_conditions* conditions, wmles_wall_solution* solution) {
  return status_of([&] {
    required(solution, "solution") =
        to_c(required(model, "model").model.solve(velocity, from_c(conditions)));
  });
}

int wmles_wall_join(const wmles_wall_model* model, const wmles_outer_layer* outer,
                    const wmles_wall_conditions* conditions, wmles_joined_layer* layer) {
  return status_of([&] {
    const wmles_outer_layer& o = required(outer, "outer");
    const wmles::JoinedLayer joined =
        required(model, "model")
            .model.join({o.matching_velocity, o.edge_velocity, o.displacement_thickness,
                         o.momentum_thickness},
                        from_c(conditions));
    required(layer, "layer") = {joined.shape_factor,          joined.displacement_thickness,
                                joined.momentum_thickness,    joined.inner_velocity_integral,
                                joined.inner_square_integral, to_c(joined.wall)};
  });
}

int wmles_wall_stress(const wmles_wall_model* model, size_t count, double viscosity,
                      const double* speed, const double* height, const double* shape_factor,
                      const double* thickness, const double* pressure_gradient,
                      const double* displacement_thickness, double* stress) {
  return batch_stress(model,
                      {count, viscosity, speed, height, shape_factor, thickness, pressure_gradient,
                       displacement_thickness},
                      stress);
}

int wmles_wall_stress_single(const wmles_wall_model* model, size_t count, double viscosity,
                             const float* speed, const float* height, const float* shape_factor,
                             const float* thickness, const float* pressure_gradient,
                             const float* displacement_thickness, float* stress) {
  return batch_stress(model,
                      {count, viscosity, speed, height, shape_factor, thickness, pressure_gradient,
                       displacement_thickness},
                      stress);
}

int wmles_wall_state_size(const wmles_wall_model* model) {
  return model != nullptr ? model->model.memory().size : 0;
}

int wmles_wall_shear(const wmles_wall_model* model, size_t count, double viscosity, double elapsed,
                     const double* velocity, const double* height, const double* shape_factor,
                     const double* thickness, const double* pressure_gradient,
                     const double* displacement_thickness, double* state, double* stress) {
  return status_of([&] {
    const auto along_z = [count](auto* x) { return wmles::wall::onward(x, count); };
    const wmles::WallFlow<double> faces{{count, viscosity, nullptr, height, shape_factor, thickness,
                                         nullptr, displacement_thickness},
                                        velocity,
                                        along_z(velocity),
                                        pressure_gradient,
                                        along_z(pressure_gradient)};
    required(model, "model").model.advance(faces, elapsed, state, count);
    model->model.shear(faces, state, count, stress, along_z(stress));
  });
}

int wmles_wall_surface_stress(const wmles_wall_model* model, size_t count, double viscosity,
                              const double* speed, const double* height, const double* shape_factor,
                              const double* thickness, const double* pressure_gradient,
                              const double* displacement_thickness, const double* roughness,
                              const double* transpiration, double* stress) {
  return batch_stress(model,
                      {count, viscosity, speed, height, shape_factor, thickness, pressure_gradient,
                       displacement_thickness, roughness, transpiration},
                      stress);
}

int wmles_thermal_create(const wmles_wall_model* model, double prandtl,
                         wmles_thermal_model** thermal) {
  return status_of([&] {
    required(thermal, "thermal") = nullptr;
    *thermal = new wmles_thermal_model{{required(model, "model").model, prandtl}};
  });
}

void wmles_thermal_destroy(wmles_thermal_model* thermal) { delete thermal; }

int wmles_thermal_conductance(const wmles_thermal_model* thermal, size_t count, double viscosity,
                              const double* speed, const double* height, const double* shape_factor,
                              const double* thickness, const double* pressure_gradient,
                              const double* displacement_thickness, const double* roughness,
                              const double* transpiration, double* conductance) {
  return status_of([&] {
    required(thermal, "thermal")
        .model.conductance<double>(
            {count, viscosity, speed, height, shape_factor, thickness, pressure_gradient,
             displacement_thickness, roughness, transpiration},
            conductance);
  });
}
