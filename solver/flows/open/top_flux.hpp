#pragma once

#include "solver/inflow/profile.hpp"
#include "solver/wall/layer.hpp"

namespace wmles {

/// The volume flux Q(x) that stays in the box, for each unit of span. What it loses leaves through
/// the top, so V = -dQ/dx.
///
/// A transpiration gives Q directly. An edge velocity gives Q = U_e h, where the open height
/// h = Q / U_e is measured from the running mean. That allows for the displacement of the layer and
/// for the curvature of the free stream, and at its fixed point the edge velocity is the one asked
/// for.
///
/// An attached and a separated layer can have almost the same edge velocity, and steering to it
/// settles on the attached one. So a displacement thickness may be given too. It takes the place of
/// the measured one in h, which fixes the flux and leaves the edge velocity free to respond.
class TopFlux {
 public:
  TopFlux(const Settings& settings, const Grid& grid, const InflowProfile& inflow,
          double inlet_flux);

  /// Through the top of cell i, which may be a ghost.
  double velocity(int i) const;
  double outlet_flux() const { return flux_.back(); }

  /// A first guess of the layer on each face along x, from the momentum integral.
  struct Guess {
    std::vector<double> edge_velocity;
    std::vector<double> growth;  ///< thickness over that at the inlet
  };
  const Guess& guess() const { return guess_; }

  void follow(const Profiles& mean_u, const std::vector<LocalLayer>& stations);
  void exchange_state(Archive& archive);

 private:
  void guess_layer(const InflowProfile& inflow);
  void straighten_ends();
  void steer();

  const Grid& grid_;
  std::vector<double> edge_velocity_;           ///< wanted on each face; empty under transpiration
  std::vector<double> displacement_thickness_;  ///< given in each cell, or empty
  std::vector<double> flux_;                    ///< on each face
  std::vector<double> open_height_;             ///< in each cell
  std::vector<double> smoothing_length_;
  std::vector<double> removed_;
  Guess guess_;
};

}  // namespace wmles
