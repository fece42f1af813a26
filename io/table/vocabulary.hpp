// The quantities that a column can hold, and the words by which people name them and their scales.
// Words are looked up in lower case, without spaces or markup.
#pragma once

#include <optional>
#include <string_view>

#include "io/table/units.hpp"

namespace wmles {

enum class Quantity {
  kUnknown,  ///< the name says nothing
  kOther,    ///< the name says that it is something that no job reads
  kX,
  kY,
  kVelocity,
  kEdgeVelocity,
  kNormalVelocity,
  kSpeed,  ///< a velocity whose name gives no direction
  kSlope,
  kUU,
  kVV,
  kWW,
  kUV,
  kPressureCoefficient,
  kSkinFriction,
  kFrictionVelocity,
  kShapeFactor,
  kThickness,
  kDisplacementThickness,
  kMomentumThickness,
  kReTheta,
  kViscosity,
};

enum class Scaling {
  kBare,        ///< the name gives none
  kUnit,        ///< a unit of measure
  kWall,        ///< wall units
  kDelta,       ///< over delta: the half height, the radius or delta_99
  kHeight,      ///< over h or H, which some use for the half height and some for the full one
  kFullHeight,  ///< over 2 delta
  kRatio,       ///< over some other length or velocity
};

struct Term {
  Quantity quantity;
  double power;  ///< 0.5 for the r.m.s. value of a variance
  int rank;      ///< the lower, the more usual the spelling
};

std::optional<Term> term_named(std::string_view word);

/// What dividing the quantity by `divisor` makes of it. Nothing, if that is another quantity.
std::optional<Scaling> scaling_by(std::string_view divisor, Quantity quantity);

/// Whether a divisor is the velocity of the free stream or the centreline.
bool is_peak_velocity(std::string_view divisor);

/// Whether a word, such as "mean" or "DNS", leaves the meaning of a name as it is.
bool is_qualifier(std::string_view word);

/// As messages write it.
std::string_view symbol_of(Quantity quantity);

Dimension dimension_of(Quantity quantity);

}  // namespace wmles
