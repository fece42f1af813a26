#pragma once

#include "solver/flows/boundaries/top.hpp"

namespace wmles {

/// Steers the flux to a given edge velocity, as Q = U_e h + C. C is what the curvature of a
/// potential flow adds. The open height h is measured from the running mean. That allows for the
/// displacement of the layer, and at its fixed point the edge velocity is the one asked for.
///
/// An attached and a separated layer can have almost the same edge velocity, and steering to it
/// settles on the attached one. So a displacement thickness may be given too. It takes the place of
/// the measured one in h, which fixes the flux and leaves the edge velocity free to respond.
class SteeredTop final : public Top {
 public:
  explicit SteeredTop(const Setup& setup);

  void follow(const Layers& stations) override;
  void exchange_state(Archive& archive) override;

 private:
  bool follows_wall() const override { return true; }
  void straighten_ends();
  /// What is wanted on a face along x.
  struct Face {
    double edge_velocity, flux_of_curvature;
  };

  void steer();

  const Stations& places_;
  std::vector<double> displacement_thickness_;  ///< given in each cell, or empty
  Smoother smoother_;
  PerStation<double> open_height_;
  PerStation<double> smoothing_length_;
  PerStation<double> removed_;
  PerStation<Face> faces_;
  double inlet_height_;  ///< the open height there
};

}  // namespace wmles
