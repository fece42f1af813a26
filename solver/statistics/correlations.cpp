#include "solver/statistics/correlations.hpp"

#include <numbers>

namespace wmles {

MeanSpectra correlate(const MeanSpectra& spectra, std::span<const double> variances, double length,
                      int cells) {
  MeanSpectra result{spectra.averaging_time, spectra.stations, {}, {}};
  for (int n = 0; 2 * n <= cells; ++n) result.abscissae.push_back(length * n / cells);
  const std::size_t modes = spectra.abscissae.size();
  std::vector<double> cosines;
  for (const double separation : result.abscissae) {
    for (const double k : spectra.abscissae) cosines.push_back(std::cos(k * separation));
  }
  const double spacing = 2 * std::numbers::pi / length;
  for (std::size_t row = 0; row < variances.size(); ++row) {
    const auto first = spectra.values.begin() + row * modes;
    const double of_waves = spacing * std::accumulate(first, first + modes, 0.0);
    const double variance = std::max(variances[row], of_waves);
    for (std::size_t n = 0; n < result.abscissae.size(); ++n) {
      const double sum = std::inner_product(first, first + modes, cosines.begin() + n * modes, 0.0);
      result.values.push_back(variance > 0 ? 1 + (spacing * sum - of_waves) / variance : 0);
    }
  }
  return result;
}

}  // namespace wmles
