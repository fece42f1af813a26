// The quantities that a column can hold, and the words by which people name them and their scales.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace wmles {

enum class Quantity {
  kUnknown,
  kEmpty,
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
  kSkinFriction,  ///< a c_f whose name does not say on which velocity it is based
  kLocalFriction,
  kFreestreamFriction,
  kFrictionVelocity,
  kShapeFactor,
  kThickness,
  kDisplacementThickness,
  kMomentumThickness,
  kReTheta,
  kRoughness,
  kWallHeight,
  kTemperature,
  kHeatFlux,  ///< kinematic
  kStanton,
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

enum class Dimension { kNone, kLength, kVelocity, kVelocitySquared, kViscosity, kOther };

struct Unit {
  Dimension dimension = Dimension::kNone;
  double size = 1;  ///< in SI, of the length or the velocity in it: 0.001 for mm^2/s^2
  std::string text = {};
};

/// Reads "mm", "ft/s", "m s^-1", "(m/s)^2", "Pa" and the like.
std::optional<Unit> unit_named(std::string_view text);

/// The form in which words are looked up: lower case, no spaces or markup, one spelling for a sign.
std::string plain_name(std::string_view name);

struct Term {
  Quantity quantity;
  double power;  ///< 0.5 for the r.m.s. value of a variance
  int rank;      ///< the lower, the more usual the spelling
};

std::optional<Term> term_named(std::string_view word);

/// What dividing the quantity by `divisor` makes of it. Nothing, if that is another quantity.
std::optional<Scaling> scaling_by(std::string_view divisor, Quantity quantity);

/// Whether a word, such as "mean" or "DNS", leaves the meaning of a name as it is.
bool is_qualifier(std::string_view word);

/// As messages write it.
std::string_view symbol_of(Quantity quantity);

Dimension dimension_of(Quantity quantity);

}  // namespace wmles
