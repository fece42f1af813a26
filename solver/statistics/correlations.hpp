#pragma once

#include "solver/statistics/results.hpp"

namespace wmles {

/// Two-point correlations along a periodic direction, up to half its length, from the spectra along
/// it. `variances` are [component][station][y]. What the waves leave of them belongs to motions
/// that are uniform in that direction.
MeanSpectra correlate(const MeanSpectra& spectra, std::span<const double> variances, double length,
                      int cells);

}  // namespace wmles
