#include "app/new/measured_layer.hpp"

#include <cmath>

#include "io/reference/plain/readers.hpp"
#include "postprocess/compare/foresight.hpp"

namespace wmles {
namespace {

constexpr const char* kExample = "x=1,Ue=2,theta=3,H=4,cf_local=5";
/// Of a turbulent layer that the inlet can start from, and the wall model can follow.
constexpr double kLeastReTheta = 670;

double viscosity_of(NamedTable& table, const StreamwiseDistributions& layer) {
  const ReferenceHints& hints = table.hints();
  if (hints.viscosity) return *hints.viscosity;
  // A column needs no unit, and so suits any scaling of the table.
  if (const auto reynolds = table.take_if_whole(table.find({Quantity::kReTheta}))) {
    table.remark("nu = Ue theta / Re_theta");
    return layer.edge_velocity.back() * layer.momentum_thickness.back() / reynolds->values.back();
  }
  const bool is_rescaled = hints.length_scale || hints.velocity_scale;
  if (const auto stated = is_rescaled ? std::nullopt : stated_viscosity(table, 1)) return *stated;
  table.refuse(
      "it gives no viscosity. Add --viscosity, in the units of the case: m²/s if the "
      "table names its own.");
}

/// The r.m.s. of the logarithm of c_f over that of Ludwieg and Tillmann's law.
double misfit(const MeasuredLayer& layer, const std::vector<double>& local_friction) {
  double sum = 0;
  for (std::size_t n = 0; n < layer.x.size(); ++n) {
    const double re_theta = layer.edge_velocity[n] * layer.momentum_thickness[n] / layer.viscosity;
    const double law =
        0.246 * std::pow(10, -0.678 * layer.shape_factor[n]) * std::pow(re_theta, -0.268);
    sum += std::pow(std::log(std::max(local_friction[n] / law, 0.1)), 2);
  }
  return std::sqrt(sum / layer.x.size());
}

/// A table seldom says on which speed its c_f is based. Where the two differ by much, its own H and
/// Re_theta leave no doubt.
void take_friction(const NamedTable& table, const StreamwiseDistributions& given, bool is_open,
                   MeasuredLayer& layer) {
  const double stream = given.reference_velocity.value_or(given.edge_velocity.front());
  std::vector<double> rebased = given.skin_friction;
  double widest = 0;
  for (std::size_t n = 0; n < rebased.size(); ++n) {
    const double factor = std::pow(stream / given.edge_velocity[n], 2);
    rebased[n] *= factor;
    widest = std::max(widest, std::abs(factor - 1));
  }
  bool is_local = given.friction_is_local;
  if (is_open && widest > 0.02) {
    const double if_local = misfit(layer, given.skin_friction), if_not = misfit(layer, rebased);
    is_local = if_local < if_not;
    const auto [better, worse] = std::minmax(if_local, if_not);
    if (better > 0.15 || worse < std::max(3 * better, 0.1)) {
      table.refuse(
          "its cf may be based on the local Ue or on the free stream. Say which with "
          "--cf-basis local or --cf-basis freestream.");
    }
    layer.remarks.push_back(fmt::format(
        "c_f is taken as based on {}: so it is within {:.0f}% of Ludwieg and Tillmann's law, and "
        "otherwise {:.0f}% off. --cf-basis overrules that.",
        is_local ? "the local U_e" : "the first U_e", 100 * better, 100 * worse));
  }
  layer.skin_friction = is_local ? given.skin_friction : rebased;
}

void drop_early_stations(const NamedTable& table, MeasuredLayer& layer) {
  std::ptrdiff_t first = 0;
  while (first < std::ssize(layer.x) &&
         layer.edge_velocity[first] * layer.momentum_thickness[first] <
             kLeastReTheta * layer.viscosity)
    ++first;
  if (std::ssize(layer.x) - first < 2) {
    table.refuse(
        fmt::format("a case needs two stations with Re_θ of {} or more, and the viscosity "
                    "is {:g}. Check its units, and those of theta.",
                    kLeastReTheta, layer.viscosity));
  }
  if (first > 0) {
    layer.remarks.push_back(
        fmt::format("The stations before x = {:g} are left out: Re_θ is under {}.", layer.x[first],
                    kLeastReTheta));
  }
  for (auto* column : {&layer.x, &layer.edge_velocity, &layer.momentum_thickness,
                       &layer.shape_factor, &layer.skin_friction})
    column->erase(column->begin(), column->begin() + first);
}

/// An LES keeps to von Kármán's integral, and a wind tunnel with side walls need not.
void judge_momentum_balance(MeasuredLayer& layer) {
  double theta = layer.momentum_thickness.front();
  for (std::size_t n = 1; n < layer.x.size(); ++n) {
    const auto mean = [n](const std::vector<double>& of) { return (of[n - 1] + of[n]) / 2; };
    const double half_gain = mean(layer.skin_friction) / 4 * (layer.x[n] - layer.x[n - 1]);
    const double slowing = layer.edge_velocity[n - 1] / layer.edge_velocity[n];
    theta = (theta + half_gain) * std::pow(slowing, mean(layer.shape_factor) + 2) + half_gain;
    if (std::abs(layer.momentum_thickness[n] / theta - 1) <= 0.1) continue;
    layer.remarks.push_back(fmt::format(
        "At x = {:g} the table's θ is more than 10% off its own momentum integral. That "
        "flow is not plane, so the LES cannot follow it from there on.",
        layer.x[n]));
    return;
  }
}

}  // namespace

double MeasuredLayer::thickness(std::size_t station) const {
  return thickness_from(momentum_thickness[station], shape_factor[station]);
}

MeasuredLayer read_measured_layer(const std::filesystem::path& file, const ReferenceHints& hints,
                                  ReadingLog& log) {
  NamedTable table(read_table(file), hints);
  const bool is_open =
      !hints.cf_basis && !table.has({Quantity::kLocalFriction, Quantity::kFreestreamFriction});
  const StreamwiseDistributions given = distributions_in(table, is_open);
  if (given.edge_velocity.empty()) table.refuse_missing("Ue", kExample);
  if (given.momentum_thickness.empty()) table.refuse_missing("theta", kExample);
  if (given.shape_factor.empty()) table.refuse_missing("H", kExample);
  if (given.skin_friction.empty()) table.refuse_missing("cf", kExample);
  MeasuredLayer layer{.name = file.filename(),
                      .viscosity = viscosity_of(table, given),
                      .x = given.x,
                      .edge_velocity = given.edge_velocity,
                      .momentum_thickness = given.momentum_thickness,
                      .shape_factor = given.shape_factor,
                      .skin_friction = {},
                      .remarks = {}};
  if (!(layer.viscosity > 0 && std::isfinite(layer.viscosity)))
    table.refuse(
        fmt::format("the viscosity is {:g}. Give one above 0, with --viscosity.", layer.viscosity));
  take_friction(table, given, is_open, layer);
  drop_early_stations(table, layer);
  if (const auto reversed = std::ranges::min_element(layer.skin_friction); *reversed <= 0) {
    table.refuse(
        fmt::format("the layer is separated at x = {:g}, which U_e alone cannot hold. Leave "
                    "out those rows, or write a case with top.displacement_thickness.",
                    layer.x[reversed - layer.skin_friction.begin()]));
  }
  judge_momentum_balance(layer);
  table.report(log);
  return layer;
}

}  // namespace wmles
