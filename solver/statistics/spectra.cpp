#include "solver/statistics/spectra.hpp"

#include <numbers>

#include "solver/mesh/grid.hpp"

namespace wmles {

Spectra::Spectra(const Settings& settings) : settings_(settings) {
  if (!settings.output.spectra) return;
  const Grid grid(settings);
  x_ = settings.output.spectra_x;
  if (x_.empty()) x_ = {grid.x.face(0) + grid.x.length() / 2};
  if (!settings.periodic_x()) {
    for (double& x : x_) x = grid.x.centre(grid.x.cell_at(x));
  }
  for (int m = 1; 2 * m <= grid.z.cells(); ++m)
    wavenumbers_.push_back(2 * std::numbers::pi * m / grid.z.length());
  means_.resize(3 * x_.size() * grid.y.cells() * wavenumbers_.size());
}

void Spectra::record(Simulation& simulation, const Communicator& world) {
  if (x_.empty()) return;
  const double duration = timer_.tick(settings_.statistics, simulation.clock(), duration_ > 0);
  if (duration > 0) add(simulation.fields(), duration, world);
}

void Spectra::plan(const ArrayPart& field) {
  const Axis x = Grid(settings_).x;
  for (int station = 0; station < std::ssize(x_); ++station) {
    for (int i = 0; i < x.cells(); ++i) {
      if (holds(field, 0, i) && (settings_.periodic_x() || x.centre(i) == x_[station]))
        columns_.push_back({i, station});
    }
  }
  const int nz = settings_.grid.cells[2], count = static_cast<int>(columns_.size());
  fft_.emplace(nz, count, FftLayout{count, 1}, FftLayout{count, 1});
  signal_.resize(columns_.size() * nz);
  transform_.resize(signal_.size());
}

void Spectra::add(const Views& fields, double duration, const Communicator& world) {
  if (!fft_) plan(fields.at("u"));
  sample_.assign(means_.size(), 0.0);
  for (const char* name : {"u", "v", "w"}) {
    const ArrayPart& field = fields.at(name);
    for (std::int64_t j = 0; j < field.count[0]; ++j)
      add_plane(field, staggered_axis(name), field.whole_start[0] + j);
  }
  world.sum(sample_);
  duration_ += duration;
  for (std::size_t n = 0; n < means_.size(); ++n)
    means_[n] += duration / duration_ * (sample_[n] - means_[n]);
}

// Like the variances, a cell gets the mean of the spectra on its two faces. One transform gives it:
// with Z that of a + ib, |Z(m)|^2 + |Z(-m)|^2 = 2 |A(m)|^2 + 2 |B(m)|^2.
void Spectra::add_plane(const ArrayPart& field, int component, std::int64_t j) {
  const auto [nx, ny, nz] = settings_.grid.cells;
  const std::size_t count = columns_.size(), modes = wavenumbers_.size();
  for (int k = 0; k < nz; ++k) {
    for (std::size_t n = 0; n < count; ++n) {
      const auto [near, far] = on_both_faces(field, component, {columns_[n].cell, j, k});
      signal_[k * count + n] = {near, far};
    }
  }
  fft_->forward(signal_.data(), transform_.data());
  const double scale = 0.5 / nz / nz / wavenumbers_[0] / (settings_.periodic_x() ? nx : 1);
  for (int m = 1; m < nz; ++m) {
    for (std::size_t n = 0; n < count; ++n) {
      const std::size_t row = (component * x_.size() + columns_[n].station) * ny + j;
      sample_[row * modes + std::min(m, nz - m) - 1] +=
          scale * std::norm(transform_[m * count + n]);
    }
  }
}

void Spectra::exchange_state(Archive& archive) {
  if (x_.empty()) return;
  archive.values("spectra/means", means_);
  archive.number("spectra/duration", duration_);
  archive.number("spectra/unsampled_time", timer_.unsampled_time);
}

}  // namespace wmles
