// Checks of the library's arguments. Each throws std::invalid_argument with the name and the value.
#pragma once

#include <string_view>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// Checks those options that the model reads.
void check_options(std::string_view model, const WallModelOptions& options);

/// Checks the velocity, the height, the viscosity and those other conditions that a law reads.
void check_face(double velocity, const WallConditions& conditions, WallInputs inputs);

template <class Real>
void check_batch(const WallBatch<Real>& faces, const Real* stress, WallInputs inputs);

/// Arguments that are each in range can still give a stress that overflows.
template <class Real>
void check_stress(const Real* stress, std::size_t count);

/// `arrays` are all the others that the call needs, its state included.
template <class Real>
void check_flow(const WallFlow<Real>& faces, WallInputs inputs,
                std::initializer_list<const Real*> arrays);

}  // namespace wmles::wall
