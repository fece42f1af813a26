#include "solver/flows/boundaries/transpiration.hpp"

#include <fmt/format.h>

#include "solver/core/errors.hpp"

namespace wmles {
namespace {

bool varies_with_time(const WallCurves& curves) {
  return curves[0].varies_with_time || curves[1].varies_with_time;
}

}  // namespace

template <class Real>
Transpiration<Real>::Transpiration(const Block<Real>& block, const Settings& settings)
    : block_(block),
      settings_(settings),
      halo_(block.ranks),
      given_(block.nx, block.ranks.walls, block.nz, {block.ghosts.x, 0, block.ghosts.z}),
      present_(given_),
      spare_(given_),
      mean_(block.grid.x.cells()) {}

template <class Real>
void Transpiration<Real>::evaluate(Field<Real>& walls, auto value) const {
  const Grid& grid = block_.grid;
  for (int side = 0; side < walls.ny(); ++side) {
    const WallCurve& curve = settings_.wall.transpiration[side];
    for (int k = 0; k < block_.nz; ++k) {
      for (int i = 0; i < block_.nx; ++i) {
        walls.row(side, k)[i] =
            k > 0 && !curve.varies_with_z
                ? walls.row(side, 0)[i]
                : value(curve, grid.x.centre(block_.ranks.x.begin + i), grid.z.centre(k));
      }
    }
  }
}

template <class Real>
double Transpiration<Real>::measure(const Field<Real>& walls) {
  std::ranges::fill(mean_, 0);
  double* own = &mean_[block_.ranks.x.begin];
  for (int row = 0; row < walls.ny() * block_.nz; ++row) {
    const Real* values = walls.row(row / block_.nz, row % block_.nz);
    for (int i = 0; i < block_.nx; ++i) own[i] += values[i];
  }
  block_.ranks.along_x.sum(mean_);
  const Axis& x = block_.grid.x;
  double flux = 0;
  for (int i = 0; i < x.cells(); ++i) flux += (mean_[i] /= walls.ny() * block_.nz) * x.width(i);
  return flux / x.length();
}

template <class Real>
std::string Transpiration<Real>::fault_of(const Field<Real>& walls) {
  double size = 0;
  for (int row = 0; row < walls.ny() * block_.nz; ++row) {
    for (int i = 0; i < block_.nx; ++i)
      size += std::abs(walls.row(row / block_.nz, row % block_.nz)[i]);
  }
  size = block_.ranks.along_x.sum(size) / (1.0 * walls.ny() * block_.nz * block_.grid.x.cells());
  if (!std::isfinite(size)) return "is not finite. Correct it.";
  const double net = settings_.is_channel() ? measure(walls) : 0;
  if (std::abs(net) <= settings_.greatest_net_transpiration(size)) return "";
  return fmt::format(
      "has the mean {:.3g} over both walls, but a channel has no room for a net flux. Subtract "
      "that mean.",
      net);
}

template <class Real>
void Transpiration<Real>::remove_mean(Field<Real>& walls) {
  const auto mean = static_cast<Real>(measure(walls));
  std::for_each(walls.plane(0), walls.plane(walls.ny()), [mean](Real& value) { value -= mean; });
}

template <class Real>
void Transpiration<Real>::fill_ghosts(Field<Real>& walls) {
  const int nx = block_.nx, width = block_.ghosts.x;
  for (int row = 0; row < walls.ny() * block_.nz; ++row) {
    Real* values = walls.row(row / block_.nz, row % block_.nz);
    if (block_.ranks.at_inlet()) std::fill_n(values - width, width, values[0]);
    if (block_.ranks.at_outlet()) std::fill_n(values + nx, width, values[nx - 1]);
  }
  halo_.fill_planes({&walls}, {0, walls.ny()});
}

template <class Real>
void Transpiration<Real>::set_time(double time, Shift travel) {
  const bool is_stale =
      std::isnan(time_) || (time != time_ && varies_with_time(settings_.wall.transpiration));
  time_ = time;
  if (is_stale && !is_prescribed_) {
    evaluate(given_,
             [time](const WallCurve& curve, double x, double z) { return curve.at(x, z, time); });
    if (const std::string fault = fault_of(given_); !fault.empty())
      throw OptionError(fmt::format("at t = {:.6g}, wall.transpiration {}", time, fault));
    if (settings_.is_channel()) remove_mean(given_);
  }
  fill_ghosts(given_);
  present_ = given_;
  if (!travel.is_zero()) carry(travel);
  if (!settings_.is_channel()) measure(present_);
}

// Half of an odd shift lies between two whole ones.
template <class Real>
void Transpiration<Real>::carry(Shift travel) {
  spare_ = given_;
  translate(halo_, present_, {-travel.x / 2, -travel.z / 2});
  translate(halo_, spare_, {travel.x / 2 - travel.x, travel.z / 2 - travel.z});
  std::transform(present_.plane(0), present_.plane(present_.ny()), spare_.plane(0),
                 present_.plane(0), [](Real near, Real far) { return (near + far) / 2; });
  fill_ghosts(present_);
}

template <class Real>
void Transpiration<Real>::prescribe(const double* values) {
  const Decomposition& ranks = block_.ranks;
  const std::size_t count = std::size_t(block_.nz) * block_.nx;
  std::vector<double> all(ranks.walls * count);
  for (const Side side : {kLower, kUpper}) {
    if (ranks.touches(side))
      std::copy_n(std::exchange(values, values + count), count, &all[side * count]);
  }
  ranks.along_y.sum(all);
  for (int row = 0; row < ranks.walls * block_.nz; ++row)
    std::copy_n(&all[row * std::size_t(block_.nx)], block_.nx,
                spare_.row(row / block_.nz, row % block_.nz));
  if (const std::string fault = fault_of(spare_); !fault.empty())
    throw RefusedCall("the transpiration " + fault);
  if (settings_.is_channel()) remove_mean(spare_);
  given_ = spare_;
  is_prescribed_ = true;
}

template <class Real>
void Transpiration<Real>::apply_rate(Field<Real>& rate, double factor) {
  const double interval = 1e-5 * settings_.scales.time();
  const bool varies = !is_prescribed_ && varies_with_time(settings_.wall.transpiration);
  evaluate(spare_, [&](const WallCurve& curve, double x, double z) {
    return varies ? factor * (curve.at(x, z, time_ + interval) - curve.at(x, z, time_)) / interval
                  : 0;
  });
  const std::vector<double> mean = mean_;
  remove_mean(spare_);
  mean_ = mean;
  copy_to_walls(spare_, rate);
}

template <class Real>
void Transpiration<Real>::copy_to_walls(const Field<Real>& walls, Field<Real>& v) const {
  if (block_.ranks.touches(kLower)) std::copy_n(walls.plane(kLower), v.plane_stride(), v.plane(-1));
  if (block_.ranks.touches(kUpper))
    std::transform(walls.plane(kUpper), walls.plane(kUpper + 1), v.plane(block_.ny - 1),
                   std::negate<>());
}

template <class Real>
void Transpiration<Real>::exchange_state(Archive& archive) {
  archive.number("transpiration/is_prescribed", is_prescribed_);
  ArrayPart part = block_.part_of(given_);
  part.whole_shape[0] = given_.ny(), part.whole_start[0] = 0;
  part.duplicate = !block_.ranks.at_bottom();
  if (is_prescribed_) archive.array("transpiration/velocity", part);
  time_ = NAN;
}

template class Transpiration<float>;
template class Transpiration<double>;

}  // namespace wmles
