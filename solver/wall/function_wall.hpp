#pragma once

#include <cmath>

#include "numerics/vector_math.hpp"
#include "solver/core/errors.hpp"
#include "solver/wall/closure.hpp"

namespace wmles {

/// The stress of the user's function, which sees all of a rank's faces at once and no ghosts. The
/// state of a face is its last answer. So a restart does not ask again, and a step in which the
/// function fails can end with the answer before.
template <class Real>
class FunctionWall final : public WallClosure<Real> {
 public:
  FunctionWall(const Block<Real>& block, const Settings& settings)
      : function_(settings.wall.function),
        viscosity_(settings.flow.viscosity),
        greatest_drag_(kGreatestDrag * settings.scales.velocity),
        nx_(block.nx),
        count_(std::size_t(block.ranks.touches(kLower) + block.ranks.touches(kUpper)) * block.nz *
               nx_),
        inputs_(WallCall::kInputs * count_),
        outputs_(WallCall::kOutputs * count_) {
    if (!function_) {
      throw OptionError("wall.function = \"" + settings.wall.function_name +
                        "\" is a wall model written in Python, which only wmles.Simulation can "
                        "run. Give it that function as wall_model, or remove the key.");
    }
    const int first = block.ranks.touches(kLower) ? kLower : kUpper;
    for (std::size_t n = 0; n < count_; ++n) {
      const int row = static_cast<int>(n / nx_), side = first + row / block.nz;
      input(WallCall::kViscosity)[n] = viscosity_;
      input(WallCall::kX)[n] = block.grid.on_wall(block.ranks.x.begin + n % nx_, side).real();
      input(WallCall::kZ)[n] = block.grid.z.centre(row % block.nz);
      input(WallCall::kWall)[n] = side;
    }
  }

  WallMemory memory() const override { return {.size = kParts}; }
  void start(const FaceRow<Real>& faces, StateRow<Real> next) override { advance(faces, 0, next); }

  void advance(const FaceRow<Real>& faces, double /*elapsed*/, StateRow<Real> next) override {
    const auto row = [&](WallCall::Input which) { return input(which) + rows_.size() * nx_; };
    const LayerRow<Real>& layer = faces.layer;
    for (const auto& [which, values] :
         {std::pair{WallCall::kU, faces.u},
          {WallCall::kW, faces.w},
          {WallCall::kHeight, layer.height},
          {WallCall::kShapeFactor, layer.shape_factor},
          {WallCall::kThickness, layer.thickness},
          {WallCall::kDisplacementThickness, layer.displacement_thickness},
          {WallCall::kPressureGradientX, layer.pressure_gradient_x},
          {WallCall::kPressureGradientZ, layer.pressure_gradient_z},
          {WallCall::kRoughness, layer.roughness},
          {WallCall::kTranspiration, faces.transpiration}}) {
      if (values != nullptr) std::copy_n(values, nx_, row(which));
    }
    double *speed = row(WallCall::kSpeed), *gradient = row(WallCall::kPressureGradient);
    const double creeping = 1e-6 * viscosity_;  // so that the speed is never 0
    const std::size_t nx = nx_;
#pragma omp simd
    for (std::size_t i = 0; i < nx; ++i) {
      const double u = faces.u[i], w = faces.w[i];
      speed[i] = std::sqrt(u * u + w * w) + creeping / layer.height[i];
      gradient[i] =
          (layer.pressure_gradient_x[i] * u + layer.pressure_gradient_z[i] * w) / speed[i];
    }
    rows_.push_back(next);
  }

  void complete(double time, std::string& failure) override {
    if (!rows_.empty() && failure.empty()) {
      std::ranges::fill(outputs_, 0);
      failure = function_({count_, time, inputs_.data(), outputs_.data()});
      for (std::size_t n = 0; failure.empty() && n < rows_.size(); ++n) keep_answer(n);
    }
    rows_.clear();
  }

  void stress(const FaceRow<Real>& faces, StressRow<Real> stress) override {
    for (const auto& [part, target] :
         {std::pair{kDrag, stress.drag}, {kX, stress.x}, {kZ, stress.z}})
      std::copy_n(faces.state.row + part * faces.state.plane_stride, faces.count, target);
  }

 private:
  enum Part { kDrag, kX, kZ, kParts };

  /// Of the stress over the speed, in the flow's speed: several times that of the roughest wall. A
  /// drag acts on the neighbours' velocity too, so the rest of a stress that does not vanish with
  /// the speed must be a vector.
  static constexpr double kGreatestDrag = 0.1;

  double* input(WallCall::Input which) { return inputs_.data() + which * count_; }

  void keep_answer(std::size_t row) {
    const auto given = [&](WallCall::Input which) { return input(which) + row * nx_; };
    const auto answer = [&](WallCall::Output which) {
      return &outputs_[which * count_ + row * nx_];
    };
    const double *speed = given(WallCall::kSpeed), *height = given(WallCall::kHeight);
    const double *u = given(WallCall::kU), *w = given(WallCall::kW);
    const double* along = answer(WallCall::kAlongVelocity);
    const double *x = answer(WallCall::kAlongX), *z = answer(WallCall::kAlongZ);
    const StateRow<Real> next = rows_[row];
    const double greatest = greatest_drag_, laminar = 2 * viscosity_;
    const std::size_t nx = nx_;
#pragma omp simd
    for (std::size_t i = 0; i < nx; ++i) {
      const double whole = along[i] / speed[i];
      const double drag = held(whole, 0.0, greatest + laminar / height[i]);
      next(i, kDrag) = drag;
      next(i, kX) = x[i] + (whole - drag) * u[i];
      next(i, kZ) = z[i] + (whole - drag) * w[i];
    }
  }

  WallFunction function_;
  double viscosity_, greatest_drag_;
  std::size_t nx_, count_;
  std::vector<double> inputs_, outputs_;
  std::vector<StateRow<Real>> rows_;  ///< that wait for an answer
};

}  // namespace wmles
