#pragma once

#include <optional>

#include "solver/core/views.hpp"
#include "solver/mesh/aligned_vector.hpp"
#include "solver/pressure/fft.hpp"
#include "solver/simulation.hpp"
#include "solver/statistics/sample_timer.hpp"

namespace wmles {

/// One-sided spanwise spectra of u, v and w, averaged over time. Every rank holds them all. Without
/// output.spectra there are no stations.
class Spectra {
 public:
  explicit Spectra(const Settings& settings);

  /// Call it after each step, on all ranks together. It samples when the profiles do.
  void record(Simulation& simulation, const Communicator& world);
  /// Takes in a field that stands for the time `duration`.
  void add(const Views& fields, double duration, const Communicator& world);

  double averaging_time() const { return duration_; }
  const std::vector<double>& stations() const { return x_; }
  const std::vector<double>& wavenumbers() const { return wavenumbers_; }
  /// As [station][y][wavenumber].
  std::span<const double> of(int component) const {
    return std::span(means_).subspan(component * means_.size() / 3, means_.size() / 3);
  }

  void exchange_state(Archive& archive);

 private:
  /// A cell along x of this rank, and the station that it counts for.
  struct Column {
    int cell;
    int station;
  };

  void plan(const ArrayPart& field);
  void add_plane(const ArrayPart& field, int component, std::int64_t j);

  const Settings& settings_;
  std::vector<double> x_;
  std::vector<double> wavenumbers_;
  std::vector<Column> columns_;
  std::optional<Fft<double>> fft_;
  AlignedVector<std::complex<double>> signal_, transform_;
  std::vector<double> sample_, means_;
  double duration_ = 0;
  SampleTimer timer_;
};

}  // namespace wmles
