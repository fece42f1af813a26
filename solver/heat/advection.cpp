#include "solver/heat/advection.hpp"

#include <cmath>

#include "numerics/vector_math.hpp"

namespace wmles {
namespace {

/// Only a flow that has blown up would need more.
constexpr double kMostPasses = 16;
/// A sweep may take at most 2/3 of a cell's fluid without giving it back.
constexpr double kWeightOfStrain = 1.5;

/// The heat through a face, less what its fluid would carry at the temperature of the cell before
/// the face, and of the cell after it. A temperature that is the same everywhere thus stays so.
template <class Real>
struct Carried {
  Real from_before, to_after;
};

/// The fluid moves by `distance`. The temperature changes by `rise` across the face, and by
/// `before` and `after` across its neighbours. Leonard's QUICKEST scheme, with his universal
/// limiter.
template <class Real>
Carried<Real> through_face(Real distance, Real width, Real per_width, Real before, Real rise,
                           Real after) {
  const Real size = std::abs(distance), courant = size * per_width;
  const Real upwind = distance > 0 ? before : after;
  const Real third_order = size * (Real(1. / 6) - Real(1. / 6) * courant) *
                           (2 * rise + upwind + courant * (upwind - rise));
  const Real correction = least_of_one_sign(third_order, size * rise, (width - size) * upwind);
  const Real from_before = correction + (distance > 0 ? 0 : distance * rise);
  return {from_before, from_before - distance * rise};
}

/// A row of cells, as a sweep along y or z meets it.
template <class Real>
struct CrossRow {
  Real* own;
  std::ptrdiff_t onward;  ///< to the next row of the sweep
  const Real* speed;      ///< on the far faces
  Real frame, dt, narrower;
  Real *rise, *entering;  ///< of the near faces, and then of the far ones

  void advance(std::ptrdiff_t nx, Real per_width, auto density) const {
    const CrossRow row = *this;
    const Real *next = own + onward, *beyond = next + onward, per_narrower = 1 / narrower;
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < nx; ++i) {
      const Real across = next[i] - row.own[i];
      const Carried<Real> face =
          through_face((row.speed[i] - row.frame) * row.dt, row.narrower, per_narrower, row.rise[i],
                       across, beyond[i] - next[i]);
      row.own[i] -= (face.from_before - row.entering[i]) * per_width / density(i);
      row.rise[i] = across, row.entering[i] = face.to_after;
    }
  }

  /// For the ghosts before the first row.
  void start(std::ptrdiff_t nx) const {
    for (std::ptrdiff_t i = 0; i < nx; ++i) rise[i] = own[i] - own[i - onward], entering[i] = 0;
    advance(nx, 0, [](std::ptrdiff_t /*i*/) { return Real{1}; });
  }
};

template <class Real>
auto full() {
  return [](int /*k*/) { return [](std::ptrdiff_t /*i*/) { return Real{1}; }; };
}

/// 1 + time du/dx
template <class Real>
auto strained_along_x(const Block<Real>& block, const Field<Real>& u, int j, Real time) {
  return [&u, j, time, per_dx = block.x.per_width.data()](int k) {
    return [=, row = u.row(j, k)](std::ptrdiff_t i) {
      return 1 + time * per_dx[i] * (row[i] - row[i - 1]);
    };
  };
}

/// 1 + time dv/dy
template <class Real>
auto strained_along_y(const Block<Real>& block, const Field<Real>& v, int j, Real time) {
  return [&v, j, rate = time * block.y.per_width[j]](int k) {
    return [rate, above = v.row(j, k), below = v.row(j - 1, k)](std::ptrdiff_t i) {
      return 1 + rate * (above[i] - below[i]);
    };
  };
}

auto narrower_cell(const Axis& axis, double power) {
  return
      [&axis, power](int i) { return std::pow(std::min(axis.width(i), axis.width(i + 1)), power); };
}

}  // namespace

template <class Real>
HeatAdvection<Real>::HeatAdvection(const Block<Real>& block, Temperature<Real>& temperature,
                                   WallHeat<Real>& walls, Crossing<Real>& crossing)
    : block_(block),
      temperature_(temperature),
      walls_(walls),
      crossing_(crossing),
      narrower_x_(block.ranks.x, 1, narrower_cell(block.grid.x, 1)),
      per_narrower_x_(block.ranks.x, 1, narrower_cell(block.grid.x, -1)),
      narrower_y_(block.ranks.y, 1, narrower_cell(block.grid.y, 1)),
      kept_(block.make_sheets(2)) {}

template <class Real>
double HeatAdvection<Real>::courant_number(const Pass& pass) {
  const Real largest = vectorised([&] {
    const std::ptrdiff_t nx = block_.nx;
    const Real *per_dx = per_narrower_x_.data(), per_dz = block_.per_dz;
    Real* most = kept_.row(0, 0);
    std::fill_n(most, nx, Real{0});
    for (int j = 0; j < block_.ny; ++j) {
      const Real per_dy = 1 / narrower_y_[j];
      for (int k = 0; k < block_.nz; ++k) {
        const auto u = pass.velocity.u.around(j, k), v = pass.velocity.v.around(j, k),
                   w = pass.velocity.w.around(j, k);
        const auto speed = [](Real far, Real near, Real frame) {
          return at_least(std::abs(far - frame), Real(kWeightOfStrain) * std::abs(far - near));
        };
#pragma omp simd
        for (std::ptrdiff_t i = 0; i < nx; ++i) {
          const Real across = at_least(speed(v(i), v(i, -1), 0) * per_dy,
                                       speed(w(i), w(i, 0, -1), pass.frame_z) * per_dz);
          most[i] = at_least(at_least(speed(u(i), u(i - 1), pass.frame_x) * per_dx[i], across),
                             Real{most[i]});
        }
      }
    }
    return *std::max_element(most, most + nx);
  });
  return pass.dt * block_.ranks.world.maximum(largest);
}

template <class Real>
void HeatAdvection<Real>::sweep_x(const Pass& pass, int j, auto density) {
  temperature_.fill_x(pass.velocity.u, j);
  vectorised([&, frame = pass.frame_x, dt = pass.dt, nx = std::ptrdiff_t{block_.nx}] {
    const Real *width = narrower_x_.data(), *per_width = per_narrower_x_.data();
    const Real* per_dx = block_.x.per_width.data();
    Real *leaving = kept_.row(0, 0), *entering = kept_.row(1, 0);
    for (int k = 0; k < block_.nz; ++k) {
      Real* t = temperature_.field.row(j, k);
      const Real* u = pass.velocity.u.row(j, k);
      const auto find = [=](std::ptrdiff_t i) {
        const Carried<Real> face =
            through_face((u[i] - frame) * dt, width[i], per_width[i], t[i] - t[i - 1],
                         t[i + 1] - t[i], t[i + 2] - t[i + 1]);
        leaving[i] = face.from_before, entering[i] = face.to_after;
      };
      find(-1);
#pragma omp simd
      for (std::ptrdiff_t i = 0; i < nx; ++i) find(i);
      const auto held = density(k);
#pragma omp simd
      for (std::ptrdiff_t i = 0; i < nx; ++i)
        t[i] -= (leaving[i] - entering[i - 1]) * per_dx[i] / held(i);
    }
  });
}

template <class Real>
void HeatAdvection<Real>::sweep_z(const Pass& pass, int j, auto density) {
  temperature_.fill_z(j);
  Field<Real>& t = temperature_.field;
  const auto row = [&](int k) {
    return CrossRow<Real>{t.row(j, k), t.row_stride(), pass.velocity.w.row(j, k), pass.frame_z,
                          pass.dt,     block_.dz,      kept_.row(0, 0),           kept_.row(1, 0)};
  };
  vectorised([&] {
    row(-1).start(block_.nx);
    for (int k = 0; k < block_.nz; ++k) row(k).advance(block_.nx, block_.per_dz, density(k));
  });
}

template <class Real>
void HeatAdvection<Real>::sweep_y(const Pass& pass, bool is_first) {
  temperature_.fill_y(2);
  walls_.note_advection(temperature_.field, pass.velocity.v, pass.dt);
  Field<Real>& t = temperature_.field;
  const auto row = [&](int j, int k) {
    return CrossRow<Real>{
        t.row(j, k), t.plane_stride(), pass.velocity.v.row(j, k), 0,
        pass.dt,     narrower_y_[j],   kept_.row(0, k),           kept_.row(1, k)};
  };
  vectorised([&] {
    for (int k = 0; k < block_.nz; ++k) row(-1, k).start(block_.nx);
  });
  for (int j = 0; j < block_.ny; ++j) {
    const auto sweep = [&](auto density) {
      for (int k = 0; k < block_.nz; ++k)
        row(j, k).advance(block_.nx, block_.y.per_width[j], density(k));
    };
    vectorised([&] {
      is_first ? sweep(strained_along_y(block_, pass.velocity.v, j, -pass.dt))
               : sweep(full<Real>());
    });
    crossing_.add(j, [&](int k) {
      return [entering = kept_.row(1, k), v = pass.velocity.v.row(j, k), above = t.row(j + 1, k),
              dt = pass.dt, datum = temperature_.datum()](int i) {
        return entering[i] + dt * v[i] * (above[i] - datum);
      };
    });
  }
}

// What two axes have done to a cell's fluid, the third undoes.
template <class Real>
void HeatAdvection<Real>::forward_pass(const Pass& pass) {
  for (int j = 0; j < block_.ny; ++j) {
    sweep_x(pass, j, strained_along_x(block_, pass.velocity.u, j, -pass.dt));
    sweep_z(pass, j, strained_along_y(block_, pass.velocity.v, j, pass.dt));
  }
  sweep_y(pass, false);
}

template <class Real>
void HeatAdvection<Real>::backward_pass(const Pass& pass) {
  sweep_y(pass, true);
  for (int j = 0; j < block_.ny; ++j) {
    sweep_z(pass, j, strained_along_x(block_, pass.velocity.u, j, pass.dt));
    sweep_x(pass, j, full<Real>());
  }
}

template <class Real>
void HeatAdvection<Real>::advance(const Velocity<Real>& velocity, Planar frame, double duration,
                                  bool backward) {
  Pass pass{velocity, Real(frame.x), Real(frame.z), Real(duration)};
  const int passes = static_cast<int>(std::ceil(held(courant_number(pass), 1.0, kMostPasses)));
  pass.dt = duration / passes;
  for (int n = 0; n < passes; ++n, backward = !backward)
    backward ? backward_pass(pass) : forward_pass(pass);
}

template class HeatAdvection<float>;
template class HeatAdvection<double>;

}  // namespace wmles
