#include "solver/statistics/moments.hpp"

namespace wmles {
namespace {

/// Adds the stresses of one part of the closure in plane j, and the energy that it takes.
/// Half a cell along x or z makes no difference to a mean, but along y it does.
template <class Real, class Part>
void add_closure_part(const Block<Real>& block, Averager<Real>& averager, Part part, int j,
                      Moments& moments) {
  const int height = block.ranks.y.begin + j;
  const auto measure = [&](Moment moment, auto formula) {
    averager.add_plane(moments[moment], height, [&](int k) {
      return [formula, here = part(j, k), below = part(j - 1, k)](int i) {
        return formula(here(i), below(i));
      };
    });
  };
  averager.add_plane(moments[kFaceSubgrid], height, [&](int k) {
    return [here = part(j, k)](int i) { return (here(i - 1).stress.xy + here(i).stress.xy) / 2; };
  });
  using S = const StressAndStrain<Real>&;
  measure(kFaceSubgridVW, [](S here, S) { return here.stress.yz; });
  measure(kSubgridUU, [](S here, S) { return here.stress.xx; });
  measure(kSubgridVV, [](S, S below) { return below.stress.yy; });
  measure(kSubgridWW, [](S here, S) { return here.stress.zz; });
  // No stress of the closure passes through a wall or the top.
  const Real of_upper = height < block.grid.y.cells() - 1 ? 1 : 0, of_lower = height > 0 ? 1 : 0;
  measure(kSubgridDissipation, [=](S here, S below) {
    const auto on_face = [](S s) { return s.stress.xy * s.strain.xy + s.stress.yz * s.strain.yz; };
    return -(here.stress.xx * here.strain.xx + below.stress.yy * below.strain.yy +
             here.stress.zz * here.strain.zz + 2 * here.stress.xz * here.strain.xz +
             of_upper * on_face(here) + of_lower * on_face(below));
  });
}

}  // namespace

void exchange_moments(Archive& archive, const Stations& stations, const std::string& group,
                      Moments& moments) {
  constexpr std::array<const char*, kMomentCount> kNames = {"u",
                                                            "v",
                                                            "w",
                                                            "p",
                                                            "uu",
                                                            "vv",
                                                            "ww",
                                                            "eddy_viscosity",
                                                            "face_uv",
                                                            "face_subgrid",
                                                            "subgrid_uu",
                                                            "subgrid_vv",
                                                            "subgrid_ww",
                                                            "subgrid_dissipation",
                                                            "spanwise_uw",
                                                            "spanwise_face_vw",
                                                            "spanwise_face_subgrid"};
  for (int m = 0; m < kMomentCount; ++m)
    stations.exchange(archive, group + "/" + kNames[m], moments[m].values());
}

template <class Real>
void measure_moments(const Block<Real>& block, Averager<Real>& averager,
                     const Velocity<Real>& velocity, const Velocity<Real>& stressed,
                     const SubgridStress<Real>& subgrid, Moments& moments) {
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
    measure(kUW, [](S u, S, S w, S, int i) {
      return (double{u(i - 1)} + u(i)) * (w(i, 0, -1) + w(i)) / 4;
    });
    measure(kFaceVW, [](S, S v, S w, S, int i) {
      return v(i) * (w(i, 0, -1) + w(i) + w(i, 1, -1) + w(i, 1)) / 4;
    });
    subgrid.for_each_part(stressed, velocity,
                          [&](auto part) { add_closure_part(block, averager, part, j, moments); });
  }
  for (Profiles& moment : moments) block.stations.sum_shares(moment.values());
}

template void measure_moments(const Block<float>&, Averager<float>&, const Velocity<float>&,
                              const Velocity<float>&, const SubgridStress<float>&, Moments&);
template void measure_moments(const Block<double>&, Averager<double>&, const Velocity<double>&,
                              const Velocity<double>&, const SubgridStress<double>&, Moments&);

}  // namespace wmles
