// A channel's spectra beside those of a DNS, octave by octave.
#include <fmt/format.h>

#include "io/input_error.hpp"
#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"

namespace wmles {
namespace {

/// The integral of a density over a band. Each mode stands for the wavenumbers nearest to it.
double energy_in(const std::vector<double>& k, const std::vector<double>& density, double from,
                 double to) {
  const double spacing = k[1] - k[0];
  double sum = 0;
  for (std::size_t n = 0; n < k.size(); ++n)
    sum += density[n] *
           std::max(std::min(k[n] + spacing / 2, to) - std::max(k[n] - spacing / 2, from), 0.0);
  return sum;
}

/// The mean of both halves of the channel at one height, for each wavenumber.
std::vector<double> spectrum_at(const Results& results, const MeanSpectra& spectra, int component,
                                double height) {
  const std::size_t modes = spectra.abscissae.size(), heights = results.y.size();
  const std::span<const double> values = spectra.of(component);
  std::vector<double> spectrum(modes), column(heights);
  for (std::size_t m = 0; m < modes; ++m) {
    for (std::size_t j = 0; j < heights; ++j)
      column[j] = (values[j * modes + m] + values[(heights - 1 - j) * modes + m]) / 2;
    spectrum[m] = interpolate(results.y, column, height);
  }
  return spectrum;
}

}  // namespace

// An LES is not meant to match them near its cut-off, so none is judged.
void compare_spectra(const StoredStatistics& stored, const ChannelSpectra& dns, Comparison& out) {
  const Results& les = stored.results;
  const MeanSpectra& spectra = dns.streamwise ? les.streamwise_spectra : les.spectra;
  if (spectra.abscissae.size() < 2) {
    throw InputError(fmt::format(
        "{} holds spectra that the run has not sampled. Run it on with output.{}spectra = true.",
        out.source, dns.streamwise ? "streamwise_" : ""));
  }
  const double delta = les.wall.thickness[0], stress = std::pow(les.wall.friction_velocity[0], 2);
  const std::vector<double>& k = spectra.abscissae;
  const double longest = std::max(delta * (k[1] - k[0]), dns.wavenumber[1]);
  const double shortest = std::min(delta * k.back(), dns.wavenumber.back());
  int component = 0;
  for (const auto& [name, reference] :
       {std::pair{"uu", &dns.uu}, {"vv", &dns.vv}, {"ww", &dns.ww}}) {
    const std::vector<double> own = spectrum_at(les, spectra, component++, dns.height * delta);
    for (double from = std::exp2(std::ceil(std::log2(longest))); 2 * from <= shortest; from *= 2) {
      const double expected = energy_in(dns.wavenumber, *reference, from, 2 * from);
      if (expected <= 0) continue;
      out.figures.push_back({fmt::format("{}+ in the octave", name),
                             dns.streamwise ? "k_x delta" : "k_z delta", from,
                             energy_in(k, own, from / delta, 2 * from / delta) / stress, expected});
    }
  }
}

}  // namespace wmles
