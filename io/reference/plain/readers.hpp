// The readers of a user's own tables: profiles, in wall units or any others, and tables along x.
#pragma once

#include "io/columns/named_table.hpp"
#include "io/reference/reference.hpp"

namespace wmles {

/// The rows of one wall, in order from that wall.
struct PlainProfile {
  NamedTable& table;
  // The distance from the wall, in each scaling that the table has. There is at least one.
  std::optional<Series> outer = {};   ///< over delta, h or 2h
  std::optional<Series> length = {};  ///< with a unit, with none, or over some other length
  std::optional<Series> inner = {};   ///< y+
  /// Where the rows show the centre to be, in the scaling of the first of the three.
  std::optional<double> centre = {};
  bool is_mirrored = false;  ///< the table's y points to the wall, which reverses uv and dU/dy
  /// A table of stresses alone has one in wall units, with no values.
  Series velocity = {.meaning = {.quantity = Quantity::kVelocity, .scaling = Scaling::kWall}};
};

/// A table may run from wall to wall, from the centre to a wall, or have its origin on the
/// centreline. Call it before any other column is taken.
PlainProfile measure_from_wall(NamedTable& table, bool needs_velocity = true);

/// u_tau in the unit of a velocity or a stress that is not in wall units, if the user or the text
/// above the rows gives it.
std::optional<double> friction_velocity_for(NamedTable& table, const Series& column);

/// The user's viscosity, or else that which the text above the rows states. `unit` is the size in
/// SI of that in which it is wanted, if that is known.
std::optional<double> stated_viscosity(NamedTable& table, std::optional<double> unit);

/// Throws InputError if nothing gives u_tau.
double friction_velocity_of(const PlainProfile& profile);

struct ScaledHeights {
  std::vector<double> outer;  ///< y/delta
  std::vector<double> inner;  ///< y+; empty if Re_tau is unknown, and was not needed
  double re_tau = 0;
};

/// Throws InputError if the sources of Re_tau disagree, or if a scale is missing.
ScaledHeights scale_heights(const PlainProfile& profile, bool needs_re_tau);

/// A variance, or uv with the sign that it has above a lower wall, in the square of the unit of the
/// velocity. Empty if the table lacks it, or if it has no scale and is not `needed`.
std::vector<double> take_stress(const PlainProfile& profile, Quantity quantity, bool needed);

MeanProfile mean_profile_in(NamedTable& table);

/// For a table that has stresses and no mean velocity.
FluctuationProfile fluctuations_in(NamedTable& table);

/// All that a table along x has, and what follows from it. A c_f whose basis is open is refused,
/// unless the caller `finds_basis` itself. It then counts as local.
StreamwiseDistributions distributions_in(NamedTable& table, bool finds_basis = false);

/// A table of x, y and U, with a row for each point.
Traverses traverses_in(NamedTable& table);

/// Keeps the rows at the user's position. Returns the x of the profile, if there is just one.
std::optional<double> choose_position(NamedTable& table);

/// In the units of the case. Take it first, since it may turn the table over.
Series take_x(NamedTable& table);
/// From its own column, or else from C_p by Bernoulli's equation. In the table's own units.
Series take_edge_velocity(NamedTable& table);

/// A length or a velocity in the units of the case: times the user's scale, or else in SI. `x` is
/// the table's. Throws InputError if the names leave that open.
Series in_case_units(NamedTable& table, Series column, const Series& x);

}  // namespace wmles
