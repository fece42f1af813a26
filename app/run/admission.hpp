#pragma once

#include "io/case/case.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

/// Has each rank read a case, and refuses it on all of them unless they can run it together.
/// `name` is for messages.
Case admit_case(const std::string& name, const std::function<Case(const Admission&)>& read,
                const Communicator& world);

}  // namespace wmles
