#include "io/reference/plain/distributions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "io/reference/plain/case_units.hpp"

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

/// The range of the values over the greatest of them.
double spread_of(const std::vector<double>& values) {
  const auto [least, most] = std::ranges::minmax(values);
  return (most - least) / std::abs(most);
}

Series edge_velocity_from(NamedTable& table, Series cp) {
  for (double& value : cp.values) value = 1 - value;
  require_above(table, cp.values, 0, "1 - Cp");
  for (double& value : cp.values) value = std::sqrt(value);
  cp.meaning = {.quantity = Quantity::kEdgeVelocity, .scaling = Scaling::kRatio, .divisor = "uinf"};
  table.remark("Ue/Uinf = sqrt(1 - Cp)");
  return cp;
}

/// Re_theta may be based on the edge velocity or on U_inf. The right one gives a constant.
std::optional<double> viscosity_from_re_theta(NamedTable& table,
                                              const StreamwiseDistributions& layer) {
  if (layer.momentum_thickness.empty()) return std::nullopt;
  const auto re_theta = table.take_if_whole(table.find({Quantity::kReTheta}));
  if (!re_theta) return std::nullopt;
  require_above(table, re_theta->values, 1e-30, re_theta->label);
  std::vector<double> on_edge, on_reference;
  for (std::size_t row = 0; row < layer.x.size(); ++row) {
    on_reference.push_back(layer.momentum_thickness[row] / re_theta->values[row]);
    if (!layer.edge_velocity.empty())
      on_edge.push_back(on_reference.back() * layer.edge_velocity[row]);
  }
  const bool is_on_edge = !on_edge.empty() && spread_of(on_edge) < spread_of(on_reference);
  if (is_on_edge) return spread_of(on_edge) < 0.02 ? std::optional(on_edge.front()) : std::nullopt;
  if (!layer.reference_velocity || spread_of(on_reference) > 0.02) return std::nullopt;
  return on_reference.front() * *layer.reference_velocity;
}

std::optional<double> viscosity_of(NamedTable& table, const StreamwiseDistributions& layer) {
  const ReferenceHints& hints = table.hints();
  if (hints.viscosity) return hints.viscosity;
  const auto nu = table.take_if_whole(table.find({Quantity::kViscosity}, {Scaling::kBare}));
  if (!nu || !(std::abs(spread_of(nu->values)) < 0.02))
    return viscosity_from_re_theta(table, layer);
  return nu->values.front() * hints.length_scale.value_or(1) * hints.velocity_scale.value_or(1);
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

/// U_inf by Bernoulli's equation. That is only approximate at a wall, so a table that is within 2%
/// of 1 is in units of U_inf.
std::optional<double> reference_velocity_of(const StreamwiseDistributions& layer) {
  if (layer.pressure_coefficient.empty() || layer.edge_velocity.empty() ||
      layer.pressure_coefficient.front() > 0.99)
    return std::nullopt;
  const double speed =
      layer.edge_velocity.front() / std::sqrt(1 - layer.pressure_coefficient.front());
  return std::abs(speed - 1) < 0.02 ? 1 : speed;
}

}  // namespace

bool holds_distributions(const NamedTable& table) {
  using enum Quantity;
  return table.has({kX}) && (table.has(kEdgeSpeeds) ||
                             table.has({kPressureCoefficient, kSkinFriction, kShapeFactor,
                                        kThickness, kDisplacementThickness, kMomentumThickness}));
}

Series take_x(NamedTable& table) {
  const auto index = table.find({Quantity::kX});
  if (!index) table.refuse_missing("x", "x=1");
  return table.take_rising(*index);
}

Series take_edge_velocity(NamedTable& table) {
  using enum Scaling;
  const auto index = table.find(kEdgeSpeeds, {kUnit, kBare, kRatio, kWall});
  if (!index) {
    const auto cp = table.find({Quantity::kPressureCoefficient});
    if (!cp) table.refuse_missing("Ue or Cp", "x=1,Ue=2");
    return edge_velocity_from(table, table.take(*cp));
  }
  Series speed = table.take(*index);
  speed.meaning.quantity = Quantity::kEdgeVelocity;
  if (spread_of(speed.values) != 0) return speed;
  // A constant may be the speed of the tunnel, beside the column that was meant.
  for (const Quantity quantity : {Quantity::kPressureCoefficient, Quantity::kVelocity}) {
    const auto rival = table.take_if_whole(table.find({quantity}));
    if (!rival) continue;
    const auto [least, most] = std::ranges::minmax(rival->values);
    if (most - least <= 0.02 * (quantity == Quantity::kVelocity ? std::abs(most) : 1)) continue;
    table.refuse(fmt::format(
        "{} is constant, but {} says that the edge velocity varies. Skip one of them, with {} or "
        "{}.",
        speed.label, rival->label, table.renaming(speed, "-"), table.renaming(*rival, "-")));
  }
  return speed;
}

Series take_displacement_thickness(NamedTable& table) {
  using enum Quantity;
  if (const auto index = table.find({kDisplacementThickness})) return table.take(*index);
  const auto theta = table.find({kMomentumThickness}), h = table.find({kShapeFactor});
  if (!theta || !h)
    table.refuse_missing("delta_star (theta gives it only beside H)", "x=1,delta_star=2");
  Series thickness = table.take(*theta);
  const std::vector<double> shape_factor = table.take(*h).values;
  require_above(table, shape_factor, 1, "H");
  for (std::size_t row = 0; row < shape_factor.size(); ++row)
    thickness.values[row] *= shape_factor[row];
  thickness.meaning.quantity = kDisplacementThickness;
  table.remark("delta_star = H theta");
  return thickness;
}

StreamwiseDistributions distributions_in(NamedTable& table) {
  using enum Quantity;
  const auto optional = [&](Quantity quantity) {
    return table.take_if_whole(table.find({quantity}));
  };
  Series x = take_x(table);
  std::optional<Series> cp = optional(kPressureCoefficient), edge;
  if (table.has(kEdgeSpeeds) ? table.take_if_whole(table.find(kEdgeSpeeds)).has_value()
                             : cp.has_value())
    edge = take_edge_velocity(table);
  std::optional<Series> thickness = optional(kThickness),
                        displacement = optional(kDisplacementThickness),
                        theta = optional(kMomentumThickness);
  const std::optional<Series> cf = optional(kSkinFriction);
  std::optional<Series> u_tau =
      cf || !table.hints().frame ? std::nullopt : optional(kFrictionVelocity);
  std::vector<Series*> columns = {&x};
  for (std::optional<Series>* column : {&edge, &thickness, &displacement, &theta, &u_tau}) {
    if (*column) columns.push_back(&**column);
  }
  to_case_units(table, columns);

  const auto values = [](const std::optional<Series>& column) {
    return column ? column->values : std::vector<double>();
  };
  StreamwiseDistributions layer;
  layer.x = x.values;
  layer.pressure_coefficient = values(cp);
  layer.edge_velocity = values(edge);
  layer.thickness = values(thickness);
  layer.displacement_thickness = values(displacement);
  layer.momentum_thickness = values(theta);
  layer.shape_factor = values(optional(kShapeFactor));
  layer.skin_friction = values(cf);
  require_above(table, layer.edge_velocity, 0, "Ue");
  complete_thicknesses(table, layer);
  layer.reference_velocity = reference_velocity_of(layer);
  if (const auto& frame = table.hints().frame; frame && u_tau) {
    const double speed = layer.reference_velocity.value_or(frame->freestream_velocity);
    for (const double value : u_tau->values)
      layer.skin_friction.push_back(2 * std::pow(value / speed, 2));
  }
  if (!layer.skin_friction.empty()) {
    table.remark(layer.reference_velocity
                     ? fmt::format("cf is on Uinf = {:g}", *layer.reference_velocity)
                     : "cf is on the case's free stream");
    if (cf && std::ranges::max(cf->values) > 0.2) {
      table.refuse(fmt::format(
          "{} reaches {:g}, which no skin friction does. If it has a factor, name it, as in {}.",
          cf->label, std::ranges::max(cf->values), table.renaming(*cf, "cf*1000")));
    }
  }
  layer.viscosity = viscosity_of(table, layer);
  return layer;
}

}  // namespace wmles
