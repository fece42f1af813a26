#pragma once

#include <memory>

#include "solver/flows/boundaries/layer_guess.hpp"
#include "solver/layer/layer.hpp"

namespace wmles {

/// A top condition sets the volume flux Q(x) that stays in the box, for each unit of span. What
/// that loses leaves through the top, so V = -dQ/dx.
class Top {
 public:
  struct Setup {
    const Settings::Top& settings;
    const Grid& grid;
    const Stations& places;
    const InflowProfile& inflow;
    double inlet_flux;
    AddedGrowth growth = {};
    bool curved_wall = false;
  };

  virtual ~Top() = default;

  /// Through the top of one of this rank's cells or ghosts, by its number in the whole grid.
  double velocity(int i) const {
    const int cell = std::clamp(i, 0, grid_.x.cells() - 1);
    return (flux_[cell] - flux_[cell + 1]) / widths_[cell] + (passed_.empty() ? 0 : passed_[cell]);
  }
  double outlet_flux() const { return flux_.back() + kept_; }
  const LayerGuess& guess() const { return guess_; }

  /// Takes the mean flow through the wall of each cell. What the top does not pass on leaves by the
  /// outlet.
  void take_from_wall(const std::vector<double>& transpiration);

  /// Lets a controller respond to the running mean.
  virtual void follow(const Layers& /*stations*/) {}
  virtual void exchange_state(Archive& /*archive*/) {}

 protected:
  /// A condition's own constructor sets the flux, and marches the guess to the outlet.
  explicit Top(const Setup& setup)
      : grid_(setup.grid),
        flux_(grid_.x.cells() + 1, setup.inlet_flux),
        guess_(grid_, setup.inflow, setup.growth) {
    for (int i = 0; i < grid_.x.cells(); ++i)
      widths_.push_back(grid_.wall_scale(i, kUpper) * grid_.x.width(i));
  }

  /// Whether it lets out what the wall blows in, and so keeps the free stream as it is.
  virtual bool follows_wall() const { return false; }

  const Grid& grid_;
  std::vector<double> flux_;  ///< on each face; a controller renews only those that this rank reads
  LayerGuess guess_;
  std::vector<double> widths_;  ///< of the top faces

 private:
  std::vector<double> passed_;
  double kept_ = 0;
};

/// The condition that the settings give; without one, the edge velocity of the inlet is held. Over
/// a curved wall that would undo what the shape does, so the top is closed instead.
std::unique_ptr<Top> make_top(const Top::Setup& setup);

}  // namespace wmles
