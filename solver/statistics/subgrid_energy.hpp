#pragma once

namespace wmles {

/// The kinetic energy of the eddies that cells of this width do not hold, if the resolved ones hand
/// them energy at the rate `flux`. It is the integral of Pao's spectrum from k = pi / width up.
double subgrid_energy(double flux, double width, double viscosity);

}  // namespace wmles
