#include "postprocess/profile/thicknesses.hpp"

#include <fmt/format.h>

#include "io/input_error.hpp"

namespace wmles {

OuterLayer layer_above(double height, const Curve& velocity, double re_tau) {
  const Curve& u = velocity;
  const double edge = u(re_tau);
  return {u(height), edge, integral([&](double y) { return 1 - u(y) / edge; }, height, re_tau),
          integral([&](double y) { return u(y) / edge * (1 - u(y) / edge); }, height, re_tau)};
}

OuterLayer whole_layer(const std::string& file, const Curve& velocity, double re_tau) {
  const OuterLayer whole = layer_above(0, velocity, re_tau);
  if (whole.displacement_thickness > 0 && whole.momentum_thickness > 0) return whole;
  throw InputError(
      fmt::format("{}: the velocity does not rise to its edge value at y+ = {:g}, so the profile "
                  "has no shape factor; check --re-tau or --thickness",
                  file, re_tau));
}

}  // namespace wmles
