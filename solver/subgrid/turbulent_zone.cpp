#include "solver/subgrid/turbulent_zone.hpp"

namespace wmles {
namespace {

/// Energy under this share of the mean flow's is rounding.
constexpr double kRounding = 1e-12;

}  // namespace

template <class Real>
TurbulentZone<Real>::TurbulentZone(const Block<Real>& block)
    : block_(block),
      averager_(block),
      energy_(block.make_profiles()),
      sample_(energy_),
      mean_(energy_),
      smoother_(block.grid, block.stations),
      heights_(smoother_.make_curve()),
      speeds_(heights_),
      windows_(block.stations.own()) {}

template <class Real>
void TurbulentZone<Real>::sample(const Velocity<Real>& velocity, double weight) {
  averager_.average(sample_, [&](int j, int k) {
    return
        [u = velocity.u.row(j, k), v = velocity.v.around(j, k), w = velocity.w.row(j, k)](int i) {
          const double x = u[i], y = (v(i) + v(i, -1)) / 2, z = w[i];
          return (1 - kRounding) * (x * x + y * y + z * z);
        };
  });
  const auto remove_mean = [&](auto row) {
    averager_.average(mean_, row);
    for (std::size_t n = 0; n < mean_.values().size(); ++n)
      sample_.values()[n] -= mean_.values()[n] * mean_.values()[n];
  };
  for (const Field<Real>* field : {&velocity.u, &velocity.w})
    remove_mean([&](int j, int k) { return [row = field->row(j, k)](int i) { return row[i]; }; });
  remove_mean([&](int j, int k) {
    return [v = velocity.v.around(j, k)](int i) { return (v(i) + v(i, -1)) / 2; };
  });
  for (double& energy : sample_.values()) energy = std::max(energy, 0.0);
  energy_.blend(sample_, weight);
  measure();
}

template <class Real>
void TurbulentZone<Real>::measure() {
  for (const int i : energy_.stretch().each()) {
    const Axis& y = block_.grid.normal(i);
    double integral = 0, of_square = 0;
    for (int j = 0; j < energy_.heights(); ++j) {
      const double part = energy_(i, j) * y.width(j);
      integral += part;
      of_square += part * energy_(i, j);
    }
    const auto under = [&](double share) {
      double left = share * integral;
      for (int j = 0; j < energy_.heights(); ++j) {
        const double part = energy_(i, j) * y.width(j);
        if (left < part) return y.face(j) + left / energy_(i, j);
        left -= part;
      }
      return 0.0;
    };
    heights_[i] = under(0.95) - under(0.05);
    speeds_[i] = of_square > 0 ? std::sqrt(of_square / integral) : 0;
    windows_[i] = 2 * heights_[i] / block_.grid.wall_scale(i);
  }
  if (block_.ranks.homogeneous_x) return;
  for (PerStation<double>* curve : {&heights_, &speeds_}) {
    smoother_.smooth(windows_, *curve);
    block_.stations.fill_margins(*curve);
  }
}

template <class Real>
void TurbulentZone<Real>::exchange_state(Archive& archive) {
  block_.stations.exchange(archive, "subgrid/mean_energy", energy_.values());
  measure();
}

template class TurbulentZone<float>;
template class TurbulentZone<double>;

}  // namespace wmles
