#include "solver/statistics/moments.hpp"

namespace wmles {
namespace {

auto pick(Moments& moments, auto... names) { return std::array{&moments[names]...}; }

/// Adds the stresses of one part of the closure in plane j, and the energy that it takes.
/// Half a cell along x or z makes no difference to a mean, but along y it does.
template <class Real, class Part>
void add_closure_part(const Block<Real>& block, Averager<Real>& averager, Part part, int j,
                      Moments& moments) {
  const int height = block.ranks.y.begin + j;
  // No stress of the closure passes through a wall or the top.
  const Real of_upper = height < block.grid.y.cells() - 1 ? 1 : 0, of_lower = height > 0 ? 1 : 0;
  const auto means = pick(moments, kFaceSubgrid, kFaceSubgridVW, kSubgridUU, kSubgridVV, kSubgridWW,
                          kSubgridDissipation);
  averager.add_plane_of_each(means, height, [&](int k) {
    return [=, own_row = part(j, k), row_below = part(j - 1, k)](int i, auto add) {
      const StressAndStrain<Real> here = own_row(i), below = row_below(i);
      const auto on_face = [](StressAndStrain<Real> s) {
        return s.stress.xy * s.strain.xy + s.stress.yz * s.strain.yz;
      };
      const Real work = here.stress.xx * here.strain.xx + below.stress.yy * below.strain.yy +
                        here.stress.zz * here.strain.zz + 2 * here.stress.xz * here.strain.xz +
                        of_upper * on_face(here) + of_lower * on_face(below);
      add((own_row(i - 1).stress.xy + here.stress.xy) / 2, here.stress.yz, here.stress.xx,
          below.stress.yy, here.stress.zz, -work);
    };
  });
}

template <class Real>
void add_resolved(const Block<Real>& block, Averager<Real>& averager,
                  const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity, int j,
                  Moments& moments) {
  const auto means =
      pick(moments, kU, kV, kW, kUU, kVV, kWW, kEddyViscosity, kFaceUV, kUW, kFaceVW);
  averager.add_plane_of_each(means, block.ranks.y.begin + j, [&](int k) {
    return [u = velocity.u.around(j, k), v = velocity.v.around(j, k), w = velocity.w.around(j, k),
            nu_t = eddy_viscosity.around(j, k)](int i, auto add) {
      const double west = u(i - 1), east = u(i), below = v(i, -1), above = v(i),
                   behind = w(i, 0, -1), ahead = w(i);
      add((west + east) / 2, (below + above) / 2, ahead, (west * west + east * east) / 2,
          (below * below + above * above) / 2, ahead * ahead, nu_t(i),
          above * (west + east + u(i - 1, 1) + u(i, 1)) / 4, (west + east) * (behind + ahead) / 4,
          above * (behind + ahead + w(i, 1, -1) + w(i, 1)) / 4);
    };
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
    add_resolved(block, averager, velocity, subgrid.eddy_viscosity, j, moments);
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
