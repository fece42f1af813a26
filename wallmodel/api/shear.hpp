// The stress as a vector, for any law. The arguments have been checked.
#pragma once

#include "wallmodel/core/law.hpp"

namespace wmles::wall {

template <class Real>
void advance(const Law& law, const WallFlow<Real>& faces, double elapsed, State<Real> state);

/// Without an array for the drag, its stress is added to the vector.
template <class Real>
void shear(const Law& law, const WallFlow<Real>& faces, State<const Real> state, Shear<Real> out);

}  // namespace wmles::wall
