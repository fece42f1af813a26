#include "postprocess/compare/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "postprocess/profile/thicknesses.hpp"

namespace wmles {
namespace {

ReferenceFigures channel_figures(const MeanProfile& dns, ReferenceFigures figures) {
  const MeanProfile filled = with_gap_filled(dns);
  const Curve velocity(filled.y_plus, filled.u_plus);
  const OuterLayer whole = whole_layer("", velocity, dns.re_tau);
  const double bulk = integral(velocity, 0, dns.re_tau) / dns.re_tau;
  figures.cf = dns.family == FlowFamily::kCouette ? 2 / std::pow(velocity(dns.re_tau), 2)
                                                  : dns.skin_friction.value_or(2 / (bulk * bulk));
  figures.shape_factor = whole.displacement_thickness / whole.momentum_thickness;
  figures.profile.clear();
  for (const double height : {0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}) {
    figures.profile.push_back({height, velocity(height * dns.re_tau)});
  }
  return figures;
}

void note_other_re_tau(const StoredStatistics& stored, double reference, Comparison& out) {
  const double re_tau = stored.results.re_tau(0, stored.run.settings.flow.viscosity);
  if (std::abs(re_tau / reference - 1) <= 0.1) return;
  out.notes.push_back(fmt::format("{} is at Re_τ {:.0f}, but the run is at {:.0f}.", out.source,
                                  reference, re_tau));
}

bool walls_differ(const Settings& settings) {
  const auto [lower, upper] = settings.wall_velocities(0);
  return lower.x != upper.x;
}

FlowFamily family_of(const Settings& settings) {
  if (!walls_differ(settings)) return FlowFamily::kChannel;
  const auto [lower, upper] = settings.wall_velocities(0);
  const double offset = settings.scales.bulk_velocity.x - (lower.x + upper.x) / 2;
  return std::abs(offset) < 1e-3 * settings.scales.velocity ? FlowFamily::kCouette
                                                            : FlowFamily::kUnknown;
}

FluctuationProfile stresses_of(const MeanProfile& p) {
  return {p.credit, p.family, p.re_tau, p.y_plus, p.uu_plus, p.vv_plus, p.ww_plus, p.uv_plus};
}

void compare_quoted_stresses(const StoredStatistics& stored, const Rows& rows, Comparison& out) {
  FluctuationProfile stresses;
  stresses.re_tau = 1;
  for (const std::vector<double>& row : rows) {
    auto value = row.begin();
    for (auto* column : {&stresses.y_plus, &stresses.uu_plus, &stresses.vv_plus, &stresses.ww_plus,
                         &stresses.uv_plus})
      column->push_back(*value++);
  }
  compare_stresses(stored, stresses, out, stresses.y_plus);
}

/// Flat plates are alike at equal Re_theta. Under a pressure gradient only x places a profile.
void compare_layer_profile(const StoredStatistics& stored, const MeanProfile& profile,
                           Comparison& out) {
  const auto& top = stored.run.settings.top;
  const std::vector<double>& stations = stored.results.wall.x;
  const bool run_is_plate =
      !top.transpiration && !stored.run.settings.wall.curved &&
      std::ranges::all_of(stations, [&](double x) {
        return !top.edge_velocity || top.edge_velocity(x) == top.edge_velocity(stations.front());
      });
  const bool profile_is_plate = profile.family == FlowFamily::kFlatPlate;
  if (profile.x && !(run_is_plate && profile_is_plate))
    return compare_profile_at(stored, profile, *profile.x, out);
  if (run_is_plate || profile_is_plate)
    return compare_flat_plate(stored, {plate_figures(profile)}, out);
  throw InputError(fmt::format(
      "{} does not say where it was measured, and the run has a pressure gradient. Give its x with "
      "--position, or --flow flat-plate to compare it where the run has its Re_θ.",
      out.source));
}

}  // namespace

std::optional<double> Figure::error() const {
  if (!les) return std::nullopt;
  return (*les - reference) / error_scale();
}

Comparison compare_with_case(const StoredStatistics& stored) {
  const ReferenceFigures& figures = stored.run.reference;
  Comparison result{figures.source.empty() ? "the case" : figures.source};
  if (stored.run.settings.wall.curved) compare_quoted_wall(stored, result);
  if (stored.run.settings.homogeneous_x()) {
    compare_channel(stored, figures, result);
    compare_nusselt(stored, figures.nusselt, result);
    if (!figures.stresses.empty()) compare_quoted_stresses(stored, figures.stresses, result);
  } else {
    compare_stations(stored, figures.stations, figures.cf_basis == "local", result);
    compare_flat_plate(stored, figures.flat_plate, result);
    compare_plate_heat(stored, figures.stanton, result);
  }
  return result;
}

Comparison compare_with_file(const StoredStatistics& stored, const std::filesystem::path& file,
                             ReferenceHints hints, ReadingLog& log) {
  const Settings& settings = stored.run.settings;
  const bool channel = settings.homogeneous_x();
  if (!channel) hints.frame = frame_of(settings);
  Reference reference = read_reference(file, hints, log);
  if (const auto* table = std::get_if<StationTable>(&reference); table && !channel) {
    log.notes.pop_back();
    const auto chosen =
        std::ranges::find(table->stations, hints.dataset.value_or(""), &Station::dataset);
    if (!hints.viscosity) {
      hints.viscosity =
          (chosen == table->stations.end() ? table->stations.front() : *chosen).viscosity *
          hints.length_scale.value_or(1) * hints.velocity_scale.value_or(1);
    }
    reference = read_distributions(file, hints, log);
  }
  // A channel has no inlet at which a table's C_p could tell its reference velocity.
  if (auto* along_x = std::get_if<StreamwiseDistributions>(&reference);
      along_x && settings.is_channel() && !hints.velocity_scale)
    along_x->reference_velocity.reset();
  const auto* profile = std::get_if<MeanProfile>(&reference);
  const auto* stresses = std::get_if<FluctuationProfile>(&reference);
  const auto* distributions = std::get_if<StreamwiseDistributions>(&reference);
  const auto is_of = [](const auto* data, FlowFamily family) {
    return data != nullptr && (data->family == family || data->family == FlowFamily::kUnknown);
  };

  const FlowFamily own = family_of(settings);

  Comparison result{file.filename().string()};
  if (const auto* gaps = std::get_if<GapProfiles>(&reference); gaps && walls_differ(settings)) {
    compare_gap(stored, *gaps, result);
  } else if (const auto* spectra = std::get_if<ChannelSpectra>(&reference);
             spectra && channel && !walls_differ(settings)) {
    compare_spectra(stored, *spectra, result);
    note_other_re_tau(stored, spectra->re_tau, result);
  } else if (channel && is_of(profile, own)) {
    compare_channel(stored, channel_figures(*profile, stored.run.reference), result);
    compare_channel_heat(stored, *profile, result);
    compare_stresses(stored, stresses_of(*profile), result);
    note_other_re_tau(stored, profile->re_tau, result);
  } else if (channel && is_of(stresses, own)) {
    compare_stresses(stored, *stresses, result);
    note_other_re_tau(stored, stresses->re_tau, result);
  } else if (!channel && is_of(profile, FlowFamily::kFlatPlate)) {
    compare_layer_profile(stored, *profile, result);
  } else if (const auto* traverses = std::get_if<Traverses>(&reference); traverses && !channel) {
    compare_traverses(stored, *traverses, result);
  } else if (!channel && distributions != nullptr) {
    compare_distributions(stored, *distributions, result);
  } else if (walls_differ(settings)) {
    throw InputError(fmt::format(
        "{} does not describe a flow between walls that move like these. Give a Couette flow's "
        "profile if nothing else drives the run, and else a Couette-Poiseuille flow's.",
        file.string()));
  } else {
    throw InputError(fmt::format("{} does not describe a {}. Give {}.", file.string(),
                                 channel ? "channel" : "boundary layer along x",
                                 channel ? "the mean profile or the stresses of a channel, in wall "
                                           "units or with --friction-velocity"
                                         : "its profiles, or a table along x"));
  }
  return result;
}

ResultTable tabulate(const std::vector<Comparison>& comparisons) {
  ResultTable table{"figures",
                    "",
                    {{"source", ResultColumn::kNotInText},
                     {"quantity"},
                     {"place"},
                     {"position"},
                     {"les"},
                     {"uncertainty"},
                     {"reference"},
                     {"scale", ResultColumn::kNotInText},
                     {"error", ResultColumn::kPerCent},
                     {"tolerance", ResultColumn::kPerCent},
                     {"verdict"}}};
  for (const Comparison& comparison : comparisons) {
    table.title = "Against " + comparison.source;
    for (const Figure& f : comparison.figures) {
      const std::string verdict = !f.tolerance ? "" : f.passes() ? "pass" : "fail";
      table.rows.push_back({comparison.source, f.quantity, f.place, f.position, f.les,
                            f.uncertainty, f.reference, f.error_scale(), f.error(), f.tolerance,
                            verdict});
    }
  }
  return table;
}

}  // namespace wmles
