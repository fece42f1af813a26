// A run's statistics beside reference data.
#pragma once

#include <cmath>
#include <optional>

#include "io/reference/reference.hpp"
#include "io/run/statistics_file.hpp"
#include "postprocess/result_table.hpp"
#include "solver/monitor/bubble.hpp"

namespace wmles {

/// One quantity of the run beside its reference value.
struct Figure {
  std::string quantity;
  std::string place;  ///< what `position` is: "x", "y/delta", "Re_theta", or empty
  std::optional<double> position;
  std::optional<double> les;
  double reference = 0;
  std::optional<double> tolerance = {};    ///< without one, the figure is only reported
  std::optional<double> uncertainty = {};  ///< of `les`, at 95%
  double scale = 0;                        ///< what errors are fractions of; 0 for `reference`

  double error_scale() const { return scale > 0 ? scale : std::abs(reference); }
  std::optional<double> error() const;
  bool passes() const { return !tolerance || (les && std::abs(*error()) <= *tolerance); }
};

struct Comparison {
  std::string source;
  std::vector<Figure> figures = {};
  std::vector<std::string> notes = {};  ///< what was left out or looks wrong
};

/// With the figures in the case's [reference] section.
Comparison compare_with_case(const StoredStatistics& stored);

/// With a file. Throws InputError if it describes another kind of flow.
Comparison compare_with_file(const StoredStatistics& stored, const std::filesystem::path& file,
                             ReferenceHints hints, ReadingLog& log);

ResultTable tabulate(const std::vector<Comparison>& comparisons);

// The comparisons of each kind of flow.
void compare_channel(const StoredStatistics& stored, const ReferenceFigures& figures,
                     Comparison& out);
void compare_stresses(const StoredStatistics& stored, const FluctuationProfile& dns,
                      Comparison& out,
                      const std::vector<double>& heights = {0.1, 0.2, 0.4, 0.6, 0.8});
void compare_spectra(const StoredStatistics& stored, const ChannelSpectra& dns, Comparison& out);
/// With the run of the file that is most like this one.
void compare_gap(const StoredStatistics& stored, const GapProfiles& dns, Comparison& out);
/// A figure of a station that is NaN is left out.
void compare_stations(const StoredStatistics& stored, const Rows& stations, bool friction_is_local,
                      Comparison& out);
void compare_traverses(const StoredStatistics& stored, const Traverses& measured, Comparison& out);
/// A profile in wall units, taken at `x`.
void compare_profile_at(const StoredStatistics& stored, const MeanProfile& measured, double x,
                        Comparison& out);
void compare_flat_plate(const StoredStatistics& stored, const Rows& plates, Comparison& out);
void compare_distributions(const StoredStatistics& stored, const StreamwiseDistributions& dns,
                           Comparison& out);
/// Over a curved wall: with profiles along vertical lines, and with the case's own figures.
void compare_upright_profiles(const StoredStatistics& stored, const Traverses& measured,
                              Comparison& out);
void compare_quoted_wall(const StoredStatistics& stored, Comparison& out);
/// These three leave out what the run or the reference lacks.
void compare_nusselt(const StoredStatistics& stored, double reference, Comparison& out);
void compare_channel_heat(const StoredStatistics& stored, const MeanProfile& dns, Comparison& out);
/// Rows of Re_theta and St.
void compare_plate_heat(const StoredStatistics& stored, const Rows& plates, Comparison& out);
void check_momentum_balance(const StoredStatistics& stored, Comparison& out);

/// The mean of a channel's halves at a fraction of the half height, interpolated in ln y. `parity`
/// is -1 for a quantity that changes sign across the centreline.
double folded(const Results& results, const Profiles& profile, double fraction, double parity = 1);

// What the comparisons of a boundary layer share.
/// The first x clear of the inlet and the outlet that has this Re_theta, with a note if none has.
std::optional<double> place_of_re_theta(const StoredStatistics& stored, double wanted,
                                        Comparison& out);
/// Whether x is clear of the inlet and the outlet, with a note if not.
bool is_compared_at(const StoredStatistics& stored, double x, Comparison& out);
/// Pressure has no datum, so the two are made to agree at x = `from`.
void compare_pressure(const StoredStatistics& stored, const StreamwiseDistributions& dns,
                      const std::vector<double>& positions, double from, Comparison& out);
void compare_bubbles(const StoredStatistics& stored, const Bubble& les, const Bubble& dns,
                     Comparison& out);
/// The run's c_f, on the edge velocity or else on the free stream of the case.
Figure friction_at(const StoredStatistics& stored, double x, double reference, bool is_local);

}  // namespace wmles
