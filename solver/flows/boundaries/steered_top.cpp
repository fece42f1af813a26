#include "solver/flows/boundaries/steered_top.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "solver/mesh/smoothing.hpp"

namespace wmles {

SteeredTop::SteeredTop(const Setup& setup)
    : Top(setup), open_height_(grid_.x.cells()), smoothing_length_(grid_.x.cells()) {
  const Settings::Top& given = setup.settings;
  const Axis& x = grid_.x;
  for (int i = 0; i <= x.cells(); ++i) {
    edge_velocity_.push_back(given.edge_velocity ? given.edge_velocity(x.face(i))
                                                 : setup.inflow.u.back());
  }
  for (int i = 0; i < x.cells(); ++i) {
    guess_.march(edge_velocity_[i + 1], guess_.edge_velocity(i) / edge_velocity_[i + 1]);
    open_height_[i] = guess_.open_height(i);
    if (!given.displacement_thickness) continue;
    displacement_thickness_.push_back(given.displacement_thickness(x.centre(i)));
    open_height_[i] = grid_.y.length() - displacement_thickness_[i];
  }
  steer();
}

void SteeredTop::follow(const std::vector<LocalLayer>& stations) {
  for (int i = 0; i < grid_.x.cells(); ++i) {
    open_height_[i] = stations[i].flux / stations[i].edge_velocity;
    if (!displacement_thickness_.empty()) {
      open_height_[i] += stations[i].displacement_thickness - displacement_thickness_[i];
    }
    smoothing_length_[i] = std::max(1.5 * stations[i].conditions.thickness, grid_.y.length());
  }
  // The wall does not feel features of V that are shorter than the box is tall, so nothing would
  // correct them, and they are smoothed away instead. The smooth part of what that removes is put
  // back, since any loss at longer scales would stay as an error in U_e.
  const auto smooth_twice = [&](std::vector<double>& values) {
    for (int pass = 0; pass < 2; ++pass) smooth(grid_.x, smoothing_length_, values);
  };
  removed_ = open_height_;
  smooth_twice(open_height_);
  std::ranges::transform(removed_, open_height_, removed_.begin(), std::minus<>());
  smooth_twice(removed_);
  std::ranges::transform(open_height_, removed_, open_height_.begin(), std::plus<>());
  straighten_ends();
  steer();
}

// Smoothing has no room there, and the inlet and the outlet would let a spike of V build up.
void SteeredTop::straighten_ends() {
  const Axis& x = grid_.x;
  const double start = x.face(0), end = x.face(x.cells());
  const auto zone = [&](double length) { return std::min(length, x.length() / 4); };
  const int first = std::max(x.centre_before(start + zone(smoothing_length_.front())), 0);
  const int last = x.centre_before(end - zone(smoothing_length_.back()) / 2);
  const double at_inlet = flux_[0] / edge_velocity_[0];
  for (int i = 0; i < first; ++i) {
    open_height_[i] =
        std::lerp(at_inlet, open_height_[first], (x.centre(i) - start) / (x.centre(first) - start));
  }
  const double slope = Window(x, std::max(2 * last - x.cells(), 0), zone(smoothing_length_.back()))
                           .slope([&](int i) { return open_height_[i]; });
  for (int i = last + 1; i < x.cells(); ++i) {
    open_height_[i] = open_height_[last] + slope * (x.centre(i) - x.centre(last));
  }
}

// The flux of the inlet is fixed. Any difference from it fades over one height of the box.
void SteeredTop::steer() {
  const Axis& x = grid_.x;
  const auto wanted = [&](int face) {
    const int cell = std::clamp(face, 1, x.cells() - 1);
    const double share = (x.face(face) - x.centre(cell - 1)) / x.spacing(cell - 1);
    return edge_velocity_[face] * std::lerp(open_height_[cell - 1], open_height_[cell], share);
  };
  const double mismatch = flux_[0] - wanted(0);
  for (int i = 1; i <= x.cells(); ++i) {
    flux_[i] = wanted(i) + mismatch * std::exp((x.face(0) - x.face(i)) / grid_.y.length());
  }
}

void SteeredTop::exchange_state(Archive& archive) {
  const double inlet_flux = flux_[0];
  archive.values("top/flux", flux_);
  flux_[0] = inlet_flux;  // a restart may have changed the inflow
}

}  // namespace wmles
