// A rank's arrays, packed as NumPy wants them.
#pragma once

#include "app/run/session.hpp"

namespace wmles {

/// As JSON: the case, the ranks, and the positions of this rank's cells and walls.
std::string describe_session(Session& session, const Communicator& world);

/// u, v and w in turn, each as [y][z][x].
void read_velocity(Simulation& simulation, double* values);
void write_velocity(Simulation& simulation, const double* values);

/// Along x and then along z, each as [wall][z][x].
void read_wall_stress(Simulation& simulation, double* values);
/// As [y][z][x]. The case must have heat.
void read_temperature(Simulation& simulation, double* values);

}  // namespace wmles
