// Flow through the wall at the speed V. The inner layer then obeys (nu + nu_t) dU/dy = tau_w + V U.
// With its resistance R, the integral of dy / (nu + nu_t), that gives tau_w = (U_m / R) B(V R).
#pragma once

#include <cmath>
#include <functional>

#include "wallmodel/surface/bilinear_table.hpp"

namespace wmles::wall {

/// B(z) = z / (exp(z) - 1)
inline double bernoulli(double z) { return z == 0 ? 1 : z / std::expm1(z); }

/// A resistance, over that of a solid wall under the same speed. It is tabulated from the equation
/// above, in which Cabot's eddy viscosity and its damping follow the stress at each height.
class ResistanceRatio {
 public:
  /// `diffusivity` is that of what is carried, over nu, as a function of nu_t / nu.
  explicit ResistanceRatio(const std::function<double(double)>& diffusivity);
  static const ResistanceRatio& of_momentum();

  /// The solid wall has this y+ at the matching height, and `blowing` is V U_m over its stress.
  double operator()(double height_plus, double blowing) const {
    return table_(std::log1p(height_plus), std::asinh(blowing));
  }

 private:
  BilinearTable table_;
};

}  // namespace wmles::wall
