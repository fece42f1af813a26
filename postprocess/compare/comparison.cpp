#include "postprocess/compare/comparison.hpp"

#include <fmt/format.h>

#include "io/input_error.hpp"
#include "postprocess/apriori/flow.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

ReferenceFigures channel_figures(const MeanProfile& dns, ReferenceFigures figures) {
  const apriori::Flow flow = apriori::flow_of("", dns);
  const double bulk = apriori::integral(*flow.velocity, 0, dns.re_tau) / dns.re_tau;
  figures.cf = dns.skin_friction.value_or(2 / (bulk * bulk));
  figures.shape_factor = flow.shape_factor;
  figures.profile.clear();
  for (const double height : {0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}) {
    figures.profile.push_back({height, (*flow.velocity)(height * dns.re_tau)});
  }
  return figures;
}

/// Re_theta, c_f and H: the file's own where it gives them, and else integrated to its free stream.
std::vector<double> plate_figures(const MeanProfile& dns) {
  const InflowProfile profile{dns.y_plus, dns.u_plus, {}};
  const double theta = profile.momentum_thickness(), u_e = dns.u_plus.back();
  return {dns.re_theta.value_or(theta * u_e), dns.skin_friction.value_or(2 / (u_e * u_e)),
          dns.shape_factor.value_or(profile.displacement_thickness() / theta)};
}

}  // namespace

std::optional<double> Figure::error() const {
  if (!les) return std::nullopt;
  return (*les - reference) / error_scale();
}

Comparison compare_with_case(const StoredStatistics& stored) {
  const ReferenceFigures& figures = stored.run.reference;
  Comparison result{figures.source.empty() ? "the case" : figures.source};
  if (stored.run.settings.is_channel()) {
    compare_channel(stored, figures, result);
  } else {
    compare_stations(stored, figures.stations, result);
    compare_flat_plate(stored, figures.flat_plate, result);
  }
  return result;
}

Comparison compare_with_file(const StoredStatistics& stored, const std::filesystem::path& file,
                             const ReferenceHints& hints) {
  const Reference reference = read_reference(file, hints);
  const Settings& settings = stored.run.settings;
  const bool channel = settings.is_channel();
  const auto* profile = std::get_if<MeanProfile>(&reference);
  const auto* stresses = std::get_if<FluctuationProfile>(&reference);
  const auto* distributions = std::get_if<StreamwiseDistributions>(&reference);
  const auto is_profile_of = [&](FlowFamily family) {
    return profile != nullptr &&
           (profile->family == family || profile->family == FlowFamily::kUnknown);
  };

  Comparison result{file.filename().string()};
  if (channel && is_profile_of(FlowFamily::kChannel)) {
    compare_channel(stored, channel_figures(*profile, stored.run.reference), result);
    const double re_tau = stored.results.re_tau(0, settings.flow.viscosity);
    if (std::abs(re_tau / profile->re_tau - 1) > 0.1) {
      result.notes.push_back(fmt::format("{} is at Re_τ {:.0f}, but the run is at {:.0f}.",
                                         file.string(), profile->re_tau, re_tau));
    }
  } else if (channel && stresses != nullptr) {
    compare_stresses(stored, *stresses, result);
  } else if (!channel && is_profile_of(FlowFamily::kFlatPlate)) {
    compare_flat_plate(stored, {plate_figures(*profile)}, result);
  } else if (!channel && distributions != nullptr) {
    compare_distributions(stored, *distributions, result);
  } else {
    throw InputError(fmt::format("{} does not describe a {}. Give {}.", file.string(),
                                 channel ? "channel" : "boundary layer along x",
                                 channel
                                     ? "the mean profile or the stresses of a channel"
                                     : "a flat-plate profile, or distributions such as Coleman's"));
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
