#include "wallmodel/api/arguments.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

#include "numerics/vectorised.hpp"
#include "wallmodel/core/bounds.hpp"
#include "wallmodel/options.hpp"
#include "wallmodel/profile/formula_predictor.hpp"

namespace wmles::wall {
namespace {

template <class Real>
void check_array(std::string_view name, const Real* values, std::size_t count, double lowest) {
  if (values == nullptr) {
    throw std::invalid_argument("the array " + std::string(name) + " is null, but is needed");
  }
  const Real low = lowest;
  const Real high = kLargest;
  const bool any_bad = vectorised([=] {
    std::conditional_t<sizeof(Real) == 4, int, long> bad = 0;  // as wide as a lane
#pragma omp simd reduction(| : bad)
    for (std::size_t i = 0; i < count; ++i) bad |= !((values[i] >= low) & (values[i] <= high));
    return bad != 0;
  });
  for (std::size_t i = 0; any_bad && i < count; ++i) {
    if (values[i] >= low && values[i] <= high) continue;
    reject(std::string(name) + " of face " + std::to_string(i), values[i], lowest, kLargest);
  }
}

void check_surface(double roughness, double transpiration, double height, WallInputs inputs) {
  if (!inputs.surface && (roughness != 0 || transpiration != 0)) {
    throw std::invalid_argument(
        "this model takes no roughness or transpiration. Use another, such as griffin-fu-dynamic");
  }
  require_between("roughness", roughness, 0, height);
  require_finite("transpiration", transpiration);
}

template <class Real>
void check_surfaces(const WallBatch<Real>& faces, WallInputs inputs) {
  if (faces.transpiration != nullptr)
    check_array("transpiration", faces.transpiration, faces.count, -kLargest);
  if (faces.roughness == nullptr && (faces.transpiration == nullptr || inputs.surface)) return;
  for (std::size_t i = 0; i < faces.count; ++i) {
    const Real roughness = faces.roughness != nullptr ? faces.roughness[i] : 0;
    if (!inputs.surface || !(roughness >= 0 && roughness <= faces.height[i])) {
      check_surface(roughness, faces.transpiration != nullptr ? faces.transpiration[i] : 0,
                    faces.height[i], inputs);
    }
  }
}

template <class Real>
void check_layer(const WallBatch<Real>& faces, WallInputs inputs) {
  const std::size_t count = faces.count;
  require_between("viscosity", faces.viscosity, kSmallest, kLargest);
  check_array("height", faces.height, count, std::max(kSmallest, inputs.lowest_height));
  if (inputs.shape_factor) check_array("shape_factor", faces.shape_factor, count, -kLargest);
  if (inputs.thickness) check_array("thickness", faces.thickness, count, kSmallest);
  if (inputs.pressure_gradient) {
    check_array("pressure_gradient", faces.pressure_gradient, count, -kLargest);
  }
  if (inputs.displacement_thickness) {
    check_array("displacement_thickness", faces.displacement_thickness, count, -kLargest);
  }
  check_surfaces(faces, inputs);
}

}  // namespace

void check_options(std::string_view model, const WallModelOptions& options) {
  for (const Option& option : option_table()) {
    if (!option.is_read_by(model)) continue;
    try {
      if (option.formula != nullptr && !(options.*option.formula).empty())
        make_predictor(options.*option.formula);
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument(option.name + " " + error.what());
    }
    // Beside the terms of a fit, the damping length is one more coefficient, and no length.
    const bool fitted = option.name == "damping_length" && !options.damping_terms.empty();
    require_between(option.name, option.value(options),
                    fitted ? -kLargestCoefficient : option.lowest,
                    fitted ? kLargestCoefficient : option.highest);
  }
}

void check_face(double velocity, const WallConditions& conditions, WallInputs inputs) {
  require_finite("velocity", velocity);
  require_between("height", conditions.height, std::max(kSmallest, inputs.lowest_height), kLargest);
  require_between("viscosity", conditions.viscosity, kSmallest, kLargest);
  if (inputs.shape_factor) require_finite("shape_factor", conditions.shape_factor);
  if (inputs.thickness) require_between("thickness", conditions.thickness, kSmallest, kLargest);
  if (inputs.pressure_gradient) require_finite("pressure_gradient", conditions.pressure_gradient);
  if (inputs.displacement_thickness) {
    require_finite("displacement_thickness", conditions.displacement_thickness);
  }
  check_surface(conditions.roughness, conditions.transpiration, conditions.height, inputs);
}

template <class Real>
void check_batch(const WallBatch<Real>& faces, const Real* stress, WallInputs inputs) {
  if (stress == nullptr) throw std::invalid_argument("the array stress is null, but is needed");
  check_array("speed", faces.speed, faces.count, -kLargest);
  check_layer(faces, inputs);
}

template <class Real>
void check_flow(const WallFlow<Real>& faces, WallInputs inputs,
                std::initializer_list<const Real*> arrays) {
  const std::size_t count = faces.layer.count;
  if (std::ranges::count(arrays, nullptr) > 0)
    throw std::invalid_argument("an array for the state or the stress is null, but is needed");
  check_array("u", faces.u, count, -kLargest);
  check_array("w", faces.w, count, -kLargest);
  if (std::exchange(inputs.pressure_gradient, false)) {
    check_array("pressure_gradient_x", faces.pressure_gradient_x, count, -kLargest);
    check_array("pressure_gradient_z", faces.pressure_gradient_z, count, -kLargest);
  }
  check_layer(faces.layer, inputs);
}

template <class Real>
void check_stress(const Real* stress, std::size_t count) {
  check_array("the resulting stress", stress, count, 0);
}

template void check_flow(const WallFlow<float>&, WallInputs, std::initializer_list<const float*>);
template void check_flow(const WallFlow<double>&, WallInputs, std::initializer_list<const double*>);
template void check_stress(const float*, std::size_t);
template void check_stress(const double*, std::size_t);
template void check_batch(const WallBatch<float>&, const float*, WallInputs);
template void check_batch(const WallBatch<double>&, const double*, WallInputs);

}  // namespace wmles::wall
