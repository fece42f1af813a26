// U+ = 8.3 y+^(1/7) above y+ = 11.81. It holds at a point here, and is not averaged over a cell.
#include <cmath>

#include "wallmodel/families/two_layer_law.hpp"

namespace wmles::wall {
namespace {

struct PowerLayer {
  static constexpr double kFactor = 8.3;

  static double velocity_plus(double y_plus) { return kFactor * std::pow(y_plus, 1. / 7); }

  // Re = 8.3 y+^(8/7) gives y+/U+ = (Re / 8.3)^(3/4) / 8.3.
  template <class Real>
  static Real gain(Real reynolds) {
    const Real root = std::sqrt(reynolds * Real(1 / kFactor));
    return root * std::sqrt(root) * Real(1 / kFactor);
  }
};

}  // namespace

LawPointer werner_wengle(const WallModelOptions& /*options*/) {
  return std::make_unique<TwoLayerLaw<PowerLayer>>(PowerLayer{});
}

}  // namespace wmles::wall
