#include "solver/statistics/moments.hpp"

namespace wmles {

void exchange_moments(Archive& archive, const std::string& group, Moments& moments) {
  constexpr std::array<const char*, kMomentCount> kNames = {
      "u", "v", "w", "p", "uu", "vv", "ww", "eddy_viscosity", "face_uv", "face_subgrid"};
  for (int m = 0; m < kMomentCount; ++m)
    archive.values(group + "/" + kNames[m], moments[m].values());
}

template <class Real>
void measure_moments(const Block<Real>& block, Averager<Real>& averager,
                     const Velocity<Real>& velocity, const SubgridStress<Real>& subgrid,
                     Moments& moments) {
  for (Profiles& moment : moments) moment.clear();
  for (int j = 0; j < block.ny; ++j) {
    // `formula` takes the stencils of u, v, w and nu_t, and then i.
    const auto measure = [&](Moment moment, auto formula) {
      averager.add_plane(moments[moment], block.ranks.y.begin + j, [&](int k) {
        return [formula, u = velocity.u.around(j, k), v = velocity.v.around(j, k),
                w = velocity.w.around(j, k), nu_t = subgrid.eddy_viscosity.around(j, k)](int i) {
          return formula(u, v, w, nu_t, i);
        };
      });
    };
    using S = const Stencil<Real>&;
    const auto square = [](double value) { return value * value; };
    measure(kU, [](S u, S, S, S, int i) { return (double{u(i - 1)} + u(i)) / 2; });
    measure(kV, [](S, S v, S, S, int i) { return (v(i, -1) + v(i)) / 2; });
    measure(kW, [](S, S, S w, S, int i) { return w(i); });
    measure(kUU, [=](S u, S, S, S, int i) { return (square(u(i - 1)) + square(u(i))) / 2; });
    measure(kVV, [=](S, S v, S, S, int i) { return (square(v(i, -1)) + square(v(i))) / 2; });
    measure(kWW, [=](S, S, S w, S, int i) { return square(w(i)); });
    measure(kEddyViscosity, [](S, S, S, S nu_t, int i) { return nu_t(i); });
    measure(kFaceUV, [](S u, S v, S, S, int i) {
      return v(i) * (u(i - 1) + u(i) + u(i - 1, 1) + u(i, 1)) / 4;
    });
    averager.add_plane(moments[kFaceSubgrid], block.ranks.y.begin + j, [&](int k) {
      return [on_edge = subgrid.shear_stress(velocity, j, k)](int i) {
        return (on_edge(i - 1) + on_edge(i)) / 2;
      };
    });
  }
  for (Profiles& moment : moments) block.ranks.world.sum(moment.values());
}

template void measure_moments(const Block<float>&, Averager<float>&, const Velocity<float>&,
                              const SubgridStress<float>&, Moments&);
template void measure_moments(const Block<double>&, Averager<double>&, const Velocity<double>&,
                              const SubgridStress<double>&, Moments&);

}  // namespace wmles
