/* The C interface to the wall models. wallmodel.hpp describes each member and call. A model may be
 * shared between threads. */
#ifndef WMLES_WALLMODEL_H
#define WMLES_WALLMODEL_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What each call returns. After a failure its outputs mean nothing. */
enum { WMLES_OK = 0, WMLES_BAD_ARGUMENT = 1, WMLES_FAILURE = 2 };

/* Why the last call that failed on this thread did so. */
const char* wmles_wall_error(void);

typedef struct wmles_wall_model wmles_wall_model;

typedef struct {
  double height, viscosity, shape_factor, thickness, pressure_gradient, displacement_thickness;
} wmles_wall_conditions;

typedef struct {
  double friction_velocity, damping_length;
  int outside_range;
} wmles_wall_solution;

typedef struct {
  double matching_velocity, edge_velocity, displacement_thickness, momentum_thickness;
} wmles_outer_layer;

typedef struct {
  double shape_factor, displacement_thickness, momentum_thickness;
  double inner_velocity_integral, inner_square_integral;
  wmles_wall_solution wall;
} wmles_joined_layer;

/* `options` is null, or words such as "extrapolate=1 kappa=0.4" that name members of
 * WallModelOptions. A damping term is "predictor=coefficient", or with its range
 * "predictor=coefficient,lowest,highest". *model is null after a failure. */
int wmles_wall_create(const char* name, const char* options, wmles_wall_model** model);
void wmles_wall_destroy(wmles_wall_model* model);

int wmles_wall_solve(const wmles_wall_model* model, double velocity,
                     const wmles_wall_conditions* conditions, wmles_wall_solution* solution);

int wmles_wall_join(const wmles_wall_model* model, const wmles_outer_layer* outer,
                    const wmles_wall_conditions* conditions, wmles_joined_layer* layer);

/* Each array has `count` values. Those that the model ignores may be null. */
int wmles_wall_stress(const wmles_wall_model* model, size_t count, double viscosity,
                      const double* speed, const double* height, const double* shape_factor,
                      const double* thickness, const double* pressure_gradient,
                      const double* displacement_thickness, double* stress);
int wmles_wall_stress_single(const wmles_wall_model* model, size_t count, double viscosity,
                             const float* speed, const float* height, const float* shape_factor,
                             const float* thickness, const float* pressure_gradient,
                             const float* displacement_thickness, float* stress);

/* The values of state for each face; 0 for a model that remembers nothing, or a null one. */
int wmles_wall_state_size(const wmles_wall_model* model);

/* Moves the state on by the time `elapsed`, and writes the stress as a vector. Start with INFINITY.
 * Each vector holds `count` values along x and then `count` along z, and `state` holds `count` of
 * each of its values in turn. */
int wmles_wall_shear(const wmles_wall_model* model, size_t count, double viscosity, double elapsed,
                     const double* velocity, const double* height, const double* shape_factor,
                     const double* thickness, const double* pressure_gradient,
                     const double* displacement_thickness, double* state, double* stress);

/* wmles_wall_stress over a wall that may be rough, or let fluid through. Either array may be null.
 */
int wmles_wall_surface_stress(const wmles_wall_model* model, size_t count, double viscosity,
                              const double* speed, const double* height, const double* shape_factor,
                              const double* thickness, const double* pressure_gradient,
                              const double* displacement_thickness, const double* roughness,
                              const double* transpiration, double* stress);

typedef struct wmles_thermal_model wmles_thermal_model;

/* The thermal model may outlive the wall model. *thermal is null after a failure. */
int wmles_thermal_create(const wmles_wall_model* model, double prandtl,
                         wmles_thermal_model** thermal);
void wmles_thermal_destroy(wmles_thermal_model* thermal);

/* The wall conducts the flux conductance * (T_w - T_m) into the fluid. */
int wmles_thermal_conductance(const wmles_thermal_model* thermal, size_t count, double viscosity,
                              const double* speed, const double* height, const double* shape_factor,
                              const double* thickness, const double* pressure_gradient,
                              const double* displacement_thickness, const double* roughness,
                              const double* transpiration, double* conductance);

#ifdef __cplusplus
}
#endif
#endif
