// A wall model that the program around the solver supplies.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace wmles {

/// All of one rank's wall faces, in the order [wall][z][x].
struct WallCall {
  /// python/wmles/faces.py lists them in this order.
  enum Input {
    kSpeed,
    kU,
    kW,
    kHeight,
    kViscosity,
    kShapeFactor,
    kThickness,
    kDisplacementThickness,
    kPressureGradient,
    kPressureGradientX,
    kPressureGradientZ,
    kX,
    kZ,
    kWall,
    kRoughness,
    kTranspiration,
    kInputs
  };
  /// The stress is the sum of these. They are 0 before the call.
  enum Output { kAlongVelocity, kAlongX, kAlongZ, kOutputs };

  std::size_t count;
  double time;
  const double* inputs;  ///< [input][face]
  double* outputs;       ///< [output][face]
};

/// Returns why it has failed, or nothing.
using WallFunction = std::function<std::string(const WallCall&)>;

}  // namespace wmles
