#include "solver/flows/boundaries/inlet.hpp"

#include <numeric>

namespace wmles {
namespace {

// Heights are fractions of the thickness.
constexpr double kBandLow = 0.2, kBandHigh = 0.8;  // where the shear stress is controlled
constexpr double kTaperLow = 1.2, kTaperHigh = 1.6;
constexpr int kBandPoints = 12;
constexpr double kGreatestGain = 2;

/// In cells. It takes back an eddy's drift along z on its way to the source, and 3/8 of the span
/// more, which keeps the eddy from meeting itself for eight passes.
int span_shift(const Settings& settings, const Grid& grid, int source_cell) {
  const auto& edge_velocity = settings.top.edge_velocity;
  double drift = 0;
  for (int i = 0; i <= source_cell; ++i) {
    drift += grid.wall_width(i) * settings.flow.spanwise_velocity /
             (edge_velocity ? edge_velocity(grid.x.centre(i)) : settings.flow.freestream_velocity);
  }
  const double spans = 0.375 + drift / grid.z.length();
  return static_cast<int>((spans - std::floor(spans)) * grid.z.cells());
}

template <class Function>
double band_mean(double thickness, Function of_height) {
  double sum = 0;
  for (int n = 0; n < kBandPoints; ++n) {
    sum += of_height(thickness * std::lerp(kBandLow, kBandHigh, (n + 0.5) / kBandPoints));
  }
  return sum / kBandPoints;
}

/// Linear interpolation between cell centres, or between upper faces.
struct Between {
  Between(const Axis& y, double height, bool on_faces) {
    const auto position = [&](int j) { return y.position(j, on_faces); };
    lower = std::clamp(y.centre_before(height), 0, y.cells() - 2);
    if (lower > 0 && position(lower) > height) --lower;
    weight =
        std::clamp((height - position(lower)) / (position(lower + 1) - position(lower)), 0.0, 1.0);
  }
  int lower;
  double weight;
};

}  // namespace

template <class Real>
Inlet<Real>::Inlet(const Block<Real>& block, const Settings& settings, const InflowProfile& profile)
    : block_(block),
      section_(block.grid.section(0)),
      recycles_(settings.inflow.state == InflowState::kTurbulent),
      thickness_(profile.thickness()),

      source_cell_(block.grid.x.centre_before(
          settings.grid.x_start + settings.inflow.recycle_distance / block.grid.wall_scale(0))),
      span_shift_(recycles_ ? span_shift(settings, block.grid, source_cell_) : 0),
      recycled_(std::size_t{3} * block.grid.y.cells() * block.nz),
      eddies_(block.nz),
      plane_(block, block.ranks.at_inlet()),
      source_thickness_(thickness_) {
  while (recycles_ &&
         share_of(block.grid.x.cells(), block.ranks.layout.x, source_rank_).end() <= source_cell_) {
    ++source_rank_;
  }
  target_stress_ = -band_mean(thickness_, [&](double y) { return profile.shear_stress(y); });
  mean_stress_ = target_stress_;

  // V is that of a self-similar layer, which grows as the momentum integral says.
  const double u_e = profile.u.back(), theta = profile.momentum_thickness();
  const double acceleration = inlet_acceleration(settings) / u_e;
  const double blowing =
      settings.wall.transpiration[0].mean_along_z(settings.grid.x_start, settings.grid.size[2]);
  const double growth = (std::pow(profile.friction_velocity / u_e, 2) + blowing / u_e) / theta -
                        (profile.displacement_thickness() / theta + 2) * acceleration;
  const double sweep = settings.flow.spanwise_velocity / settings.flow.freestream_velocity;
  const Axis& y = section_;
  for (int j = 0; j < y.cells(); ++j) {
    const double face = y.face(j + 1), below = profile.flux(face);
    mean_u_.push_back(profile.velocity(y.centre(j)));
    mean_w_.push_back(sweep * mean_u_[j]);
    // Ahead of a bump, a free stream without vorticity goes as 1/h.
    mean_u_[j] *= block.grid.scale(kFaceOfU, -1, 0) / block.grid.scale(kFaceOfU, -1, j);
    mean_v_.push_back(growth * (face * profile.velocity(face) - below) - acceleration * below +
                      blowing);
    flux_ += mean_u_[j] * y.width(j);
  }
}

template <class Real>
void Inlet<Real>::renew(const Velocity<Real>& velocity) {
  if (recycles_) gather_fluctuations(velocity);
  if (!plane_.owned()) return;
  const double gain = recycles_ ? std::sqrt(target_stress_ / mean_stress_) : 0;
  for (int j = 0; j < block_.ny; ++j) {
    for (int component = 0; component < 3; ++component) compose(component, j, gain);
  }
}

template <class Real>
void Inlet<Real>::gather_fluctuations(const Velocity<Real>& velocity) {
  const Decomposition& ranks = block_.ranks;
  const bool is_source = ranks.along_x.rank() == source_rank_;
  if (is_source) {
    std::fill(recycled_.begin(), recycled_.end(), 0.0);
    const std::array fields = {&velocity.u, &velocity.v, &velocity.w};
    const int i = source_cell_ - ranks.x.begin;
    for (int c = 0; c < 3; ++c) {
      for (int j = 0; j < block_.ny; ++j) {
        double* row = &recycled(c, ranks.y.begin + j, 0);
        for (int k = 0; k < block_.nz; ++k) row[k] = fields[c]->row(j, k)[i];
        const double mean = std::accumulate(row, row + block_.nz, 0.0) / block_.nz;
        for (int k = 0; k < block_.nz; ++k) row[k] -= mean;
      }
    }
    ranks.along_y.sum(recycled_);
  }
  if (source_rank_ == 0) return;
  ranks.along_x.shift(recycled_.data(), is_source ? 0 : Communicator::kNobody, recycled_.data(),
                      plane_.owned() ? source_rank_ : Communicator::kNobody, recycled_.size());
}

template <class Real>
void Inlet<Real>::compose(int component, int j, double gain) {
  const Axis& y = section_;
  const int cell = block_.ranks.y.begin + j, nz = block_.nz;
  const double eta = y.position(cell, component == 1) / thickness_;
  const double fade = std::clamp((eta - kTaperLow) / (kTaperHigh - kTaperLow), 0.0, 1.0);
  const double strength = gain * (1 - fade * fade * (3 - 2 * fade));
  const double mean = (component == 0 ? mean_u_ : component == 1 ? mean_v_ : mean_w_)[cell];
  const Between source(block_.grid.normal(source_cell_), eta * source_thickness_, component == 1);
  const double* lower = &recycled(component, source.lower, 0);
  // Eddies shrink along z as along y, or they would grow wider with each pass. The nearest cell
  // keeps the energy of the narrowest.
  const double shrinking = source_thickness_ / thickness_;
  for (int k = 0; k < nz; ++k) {
    const int from = (static_cast<int>(std::lround(k * shrinking)) + span_shift_) % nz;
    eddies_[k] = lower[from] + source.weight * (lower[from + nz] - lower[from]);
  }
  const double offset = std::accumulate(eddies_.begin(), eddies_.end(), 0.0) / nz;
  for (int k = 0; k < nz; ++k) plane_(component, j, k) = mean + strength * (eddies_[k] - offset);
}

template <class Real>
double Inlet<Real>::recycled_stress() {
  return band_mean(source_thickness_, [&](double height) {
    const Between faces(block_.grid.normal(source_cell_), height, true);
    const auto on_face = [&](int face) {
      double sum = 0;
      const int above = std::min(face + 1, block_.grid.y.cells() - 1);
      for (int k = 0; k < block_.nz; ++k) {
        sum -= recycled(1, face, k) * (recycled(0, face, k) + recycled(0, above, k)) / 2;
      }
      return sum / block_.nz;
    };
    return std::lerp(on_face(faces.lower), on_face(faces.lower + 1), faces.weight);
  });
}

template <class Real>
void Inlet<Real>::follow(const Velocity<Real>& velocity, const RunningMean<Real>& mean,
                         double elapsed) {
  if (!recycles_) return;
  source_thickness_ = block_.stations.at(std::array{source_cell_}, [&](int station) {
    return mean.stations()[station].conditions.thickness;
  })[0];
  gather_fluctuations(velocity);
  const Communicator& world = block_.ranks.world;
  const double stress = world.sum(world.is_root() ? recycled_stress() : 0);
  mean_stress_ = std::max(std::lerp(mean_stress_, stress, mean.weight(elapsed)),
                          target_stress_ / (kGreatestGain * kGreatestGain));
}

template <class Real>
void Inlet<Real>::fill_ghosts(Velocity<Real>& velocity) {
  plane_.for_each(velocity, [width = block_.ghosts.x](Real value, Real* row) {
    std::fill_n(row - width, width, value);
  });
}

template <class Real>
void Inlet<Real>::exchange_state(Archive& archive) {
  plane_.exchange_state(archive, "inlet/velocity");
  archive.number("inlet/source_thickness", source_thickness_);
  archive.number("inlet/recycled_stress", mean_stress_);
}

template class Inlet<float>;
template class Inlet<double>;

}  // namespace wmles
