#pragma once

#include "wallmodel/core/law.hpp"
#include "wallmodel/surface/roughness.hpp"

namespace wmles::wall {

/// Extends a steady law of a smooth, solid wall to rough walls and to flow through the wall. A face
/// that has neither keeps that law's result to the bit. No face is smoother than `least_roughness`.
LawPointer over_any_surface(LawPointer plain, double least_roughness, double kappa = kUsualKappa);

}  // namespace wmles::wall
