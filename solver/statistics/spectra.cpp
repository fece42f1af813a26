#include "solver/statistics/spectra.hpp"

#include <numbers>

#include "solver/mesh/grid.hpp"

namespace wmles {

Spectra::Spectra(const Settings& settings, const Decomposition& ranks, int axis)
    : settings_(settings),
      ranks_(ranks),
      axis_(axis),
      group_(axis == 0 ? "streamwise_spectra" : "spectra"),
      timer_(settings.statistics) {
  if (!settings.samples_spectra(axis)) return;
  const Grid grid(settings);
  std::vector<double>& stations = means_.stations = settings.output.spectra_x;
  if (stations.empty()) stations = {grid.x.face(0) + grid.x.length() / 2};
  if (!settings.homogeneous_x()) {
    for (double& x : stations) x = grid.on_wall(grid.wall_cell_at(x)).real();
  }
  const Axis& line = grid.along(axis);
  for (int m = axis == 0 ? 0 : 1; 2 * m <= line.cells(); ++m)
    means_.abscissae.push_back(2 * std::numbers::pi * m / line.length());
  means_.values.resize(3 * stations.size() * grid.y.cells() * means_.abscissae.size());
  last_sample_ = means_.values;
}

void Spectra::record(const Views& velocity, const Clock& clock, double elapsed) {
  if (means_.values.empty()) return;
  timer_.pass(elapsed);
  if (!timer_.due(clock, means_.averaging_time > 0)) return;
  add(means_, velocity, timer_.since_sample(clock));
  std::swap(last_sample_, sample_);
  timer_.note_sample();
}

MeanSpectra Spectra::means(const Views& velocity, const Clock& clock) {
  MeanSpectra until_now = means_;
  const Stretch rest = timer_.since_sample(clock);
  if (rest.duration > 0) add(until_now, velocity, rest);
  return until_now;
}

void Spectra::plan(const ArrayPart& field) {
  if (axis_ == 0) {
    const auto [nx, ny, nz] = settings_.grid.cells;
    const auto stride = whole_lines<std::complex<double>>(nx);
    fft_.emplace(nx, 1, FftLayout{1, stride}, FftLayout{1, stride});
    signal_.resize(stride * nz);
    return transform_.resize(stride);
  }
  const Grid grid(settings_);
  for (int station = 0; station < std::ssize(means_.stations); ++station) {
    for (int i = 0; i < grid.x.cells(); ++i) {
      if (holds(field, 0, i) &&
          (settings_.homogeneous_x() || grid.on_wall(i).real() == means_.stations[station]))
        columns_.push_back({i, station});
    }
  }
  const int nz = settings_.grid.cells[2], count = static_cast<int>(columns_.size());
  fft_.emplace(nz, count, FftLayout{count, 1}, FftLayout{count, 1});
  signal_.resize(columns_.size() * nz);
  transform_.resize(signal_.size());
}

void Spectra::add(MeanSpectra& means, const Views& velocity, Stretch stretch) {
  if (!fft_) plan(velocity.at("u"));
  sample_.assign(means.values.size(), 0.0);
  for (const auto& [name, field] : velocity) {
    for (std::int64_t j = 0; j < field.count[0]; ++j)
      (this->*(axis_ == 0 ? &Spectra::add_rows : &Spectra::add_columns))(
          field, staggered_axis(name), field.whole_start[0] + j);
  }
  ranks_.world.sum(sample_);
  if (stretch.duration == 0) return;
  means.averaging_time += stretch.duration;
  for (std::size_t n = 0; n < sample_.size(); ++n) {
    const double between = std::lerp(last_sample_[n], sample_[n], stretch.of_newer);
    means.values[n] += stretch.duration / means.averaging_time * (between - means.values[n]);
  }
}

// Like the variances, a cell gets the mean of the spectra on its two faces. One transform gives it:
// with Z that of a + ib, |Z(m)|^2 + |Z(-m)|^2 = 2 |A(m)|^2 + 2 |B(m)|^2.
void Spectra::add_columns(const ArrayPart& field, int component, std::int64_t j) {
  const auto [nx, ny, nz] = settings_.grid.cells;
  const std::size_t count = columns_.size(), modes = means_.abscissae.size();
  for (int k = 0; k < nz; ++k) {
    for (std::size_t n = 0; n < count; ++n) {
      const auto [near, far] = on_both_faces(field, component, {columns_[n].cell, j, k});
      signal_[k * count + n] = {near, far};
    }
  }
  fft_->forward(signal_.data(), transform_.data());
  const double scale = 0.5 / nz / nz / means_.abscissae[0] / (settings_.homogeneous_x() ? nx : 1);
  for (int m = 1; m < nz; ++m) {
    for (std::size_t n = 0; n < count; ++n) {
      const std::size_t row = (component * means_.stations.size() + columns_[n].station) * ny + j;
      sample_[row * modes + std::min(m, nz - m) - 1] +=
          scale * std::norm(transform_[m * count + n]);
    }
  }
}

// The ranks along x put the plane together, and share out its rows. Mode 0 holds what is uniform
// along x, less the mean of the plane.
void Spectra::add_rows(const ArrayPart& field, int component, std::int64_t j) {
  const auto [nx, ny, nz] = settings_.grid.cells;
  const std::size_t stride = transform_.size(), modes = means_.abscissae.size();
  std::ranges::fill(signal_, 0);
  for (int k = 0; k < nz; ++k) {
    for (const int i : ranks_.x.each()) {
      const auto [near, far] = on_both_faces(field, component, {i, j, k});
      signal_[k * stride + i] = {near, far};
    }
  }
  ranks_.along_x.sum({parts(signal_.data()), 2 * signal_.size()});
  const auto mean = std::reduce(signal_.begin(), signal_.end()) / (1.0 * nx * nz);
  const double scale = 0.5 / nx / nx / means_.abscissae[1] / nz;
  double* spectrum = &sample_[(component * ny + j) * modes];
  for (const int k : share_of(nz, ranks_.layout.x, ranks_.along_x.rank()).each()) {
    for (int i = 0; i < nx; ++i) signal_[k * stride + i] -= mean;
    fft_->forward(&signal_[k * stride], transform_.data());
    for (int m = 0; m < nx; ++m) spectrum[std::min(m, nx - m)] += scale * std::norm(transform_[m]);
  }
}

void Spectra::exchange_state(Archive& archive) {
  if (means_.values.empty()) return;
  archive.values(group_ + "/means", means_.values);
  archive.number(group_ + "/duration", means_.averaging_time);
  archive.values(group_ + "/last_sample/values", last_sample_);
  timer_.exchange_state(archive, group_);
}

}  // namespace wmles
