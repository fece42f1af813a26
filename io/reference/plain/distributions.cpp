// A boundary layer along x.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <fmt/ranges.h>
#include "io/input_error.hpp"
#include "io/reference/plain/readers.hpp"

namespace wmles {
namespace {

const NamedTable::Quantities kEdgeSpeeds = {Quantity::kEdgeVelocity, Quantity::kVelocity,
                                            Quantity::kSpeed};

void require_above(const NamedTable& table, const std::vector<double>& values, double bound,
                   std::string_view name) {
  for (std::size_t row = 0; row < values.size(); ++row) {
    if (values[row] > bound && values[row] < 1e30) continue;
    throw InputError(fmt::format(
        "{}: {} is {:g}, and must be above {:g}. Correct the row, or the name of the column.",
        table.table().where(row), name, values[row], bound));
  }
}

/// Any two of delta*, theta and H give the third.
void complete_thicknesses(const NamedTable& table, StreamwiseDistributions& layer) {
  auto &displacement = layer.displacement_thickness, &theta = layer.momentum_thickness,
       &h = layer.shape_factor;
  require_above(table, displacement, 0, "delta_star");
  require_above(table, theta, 0, "theta");
  if (displacement.empty() + theta.empty() + h.empty() == 1) {
    for (std::size_t row = 0; row < layer.x.size(); ++row) {
      if (h.size() == row) h.push_back(displacement[row] / theta[row]);
      if (theta.size() == row) theta.push_back(displacement[row] / std::max(h[row], 1.0));
      if (displacement.size() == row) displacement.push_back(h[row] * theta[row]);
    }
  }
  require_above(table, h, 1, "H = delta_star/theta");
}

/// A c_f beside U_e may be on that or on the free stream, so the user must say which.
void take_skin_friction(NamedTable& table, const Series& cf, bool finds_basis,
                        StreamwiseDistributions& layer) {
  const ReferenceHints& hints = table.hints();
  const bool is_open = cf.meaning.quantity == Quantity::kSkinFriction;
  const std::string basis = hints.cf_basis.value_or(finds_basis              ? "local"
                                                    : table.has(kEdgeSpeeds) ? ""
                                                                             : "freestream");
  if (is_open && basis != "local" && basis != "freestream") {
    table.refuse(fmt::format(
        "{} may be based on the local Ue or on the free stream. Say which with {} or {}, or name "
        "it cf_local or cf_freestream.",
        cf.label, hints.option("cf_basis", "local"), hints.option("cf_basis", "freestream")));
  }
  if (std::ranges::max(cf.values) > 0.2) {
    table.refuse(fmt::format("{} is too large for a skin friction. Name its factor, as in {}.",
                             cf.label, table.renaming(cf, describe(cf.meaning) + "*1000")));
  }
  layer.skin_friction = cf.values;
  layer.friction_is_local =
      is_open ? basis == "local" : cf.meaning.quantity == Quantity::kLocalFriction;
  if (!finds_basis)
    table.remark(layer.friction_is_local ? "cf is on the local Ue" : "cf is on the free stream");
}

/// Points that were read off a steep curve may share an x. Many such rows mean another layout,
/// which take_x refuses.
void drop_ties(NamedTable& table) {
  const std::vector<double> x = table.take_required({Quantity::kX}, "x=1").values;
  const auto is_new = [&](std::size_t row) { return row == 0 || x[row] != x[row - 1]; };
  std::vector<int> lines;
  for (std::size_t row = 0; row < x.size(); ++row) {
    if (!is_new(row)) lines.push_back(table.table().lines[row]);
  }
  if (lines.empty() || 20 * lines.size() > x.size()) return;
  table.warn(fmt::format("line {} is left out, since it has the x of the row before.",
                         fmt::join(lines, " and line ")));
  table.keep_rows(is_new);
}

}  // namespace

Series take_x(NamedTable& table) {
  const Series own = table.take_rising(table.take_required({Quantity::kX}, "x=1").index);
  Series x = in_case_units(table, own, own);
  table.table().require_increasing(x.values, x.label);
  return x;
}

Series take_edge_velocity(NamedTable& table) {
  using enum Scaling;
  const auto index = table.find(kEdgeSpeeds, {kUnit, kBare, kRatio, kWall});
  const auto cp = table.find({Quantity::kPressureCoefficient});
  if (!index && !cp) table.refuse_missing("Ue or Cp", "x=1,Ue=2");
  Series speed = table.take(index ? *index : cp.value_or(0));
  if (!index) {
    for (double& value : speed.values) value = 1 - value;
    require_above(table, speed.values, 0, "1 - Cp");
    for (double& value : speed.values) value = std::sqrt(value);
    speed.meaning = {.scaling = kRatio, .divisor = "uinf"};
    table.remark("Ue/Uinf = sqrt(1 - Cp)");
  }
  speed.meaning.quantity = Quantity::kEdgeVelocity;
  require_above(table, speed.values, 0, "Ue");
  // A constant may be the speed of the tunnel, beside the column that was meant.
  const auto rival = cp ? cp : table.find({Quantity::kVelocity});
  const auto varies = [](const Series& one) {
    return std::ranges::min(one.values) < std::ranges::max(one.values);
  };
  if (rival && !varies(speed) && varies(table.take(*rival))) {
    table.refuse(fmt::format("{} is constant, but {} varies. Skip one of them, with {} or {}.",
                             speed.label, table.take(*rival).label, table.renaming(speed, "-"),
                             table.renaming({*rival}, "-")));
  }
  return speed;
}

StreamwiseDistributions distributions_in(NamedTable& table, bool finds_basis) {
  using enum Quantity;
  drop_ties(table);
  const Series x = take_x(table);
  const auto values_of = [&](Quantity quantity) {
    const std::optional<Series> column = table.take_if_whole(table.find({quantity}));
    return column ? in_case_units(table, *column, x).values : std::vector<double>();
  };
  StreamwiseDistributions layer;
  layer.x = x.values;
  const std::vector<double>& cp = layer.pressure_coefficient = values_of(kPressureCoefficient);
  if (table.has(kEdgeSpeeds) ? table.take_if_whole(table.find(kEdgeSpeeds)).has_value()
                             : !cp.empty())
    layer.edge_velocity = in_case_units(table, take_edge_velocity(table), x).values;
  if (!cp.empty() && !layer.edge_velocity.empty() && cp.front() < 0.99)
    layer.reference_velocity = layer.edge_velocity.front() / std::sqrt(1 - cp.front());
  layer.thickness = values_of(kThickness);
  layer.displacement_thickness = values_of(kDisplacementThickness);
  layer.momentum_thickness = values_of(kMomentumThickness);
  layer.shape_factor = values_of(kShapeFactor);
  complete_thicknesses(table, layer);
  if (const auto cf =
          table.take_if_whole(table.find({kLocalFriction, kFreestreamFriction, kSkinFriction}))) {
    take_skin_friction(table, *cf, finds_basis, layer);
  } else if (const auto u_tau = table.take_if_whole(table.find({kFrictionVelocity}));
             u_tau && table.hints().frame) {
    const double u = layer.reference_velocity.value_or(table.hints().frame->freestream_velocity);
    for (const double value : in_case_units(table, *u_tau, x).values)
      layer.skin_friction.push_back(2 * std::pow(value / u, 2));
  }
  layer.viscosity = table.hints().viscosity;
  return layer;
}

}  // namespace wmles
