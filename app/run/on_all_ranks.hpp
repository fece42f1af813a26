#pragma once

#include <functional>

#include "app/command.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

/// Starts MPI and runs `work`. An error on any rank ends all, with one message and its exit status.
ExitStatus on_all_ranks(const std::function<ExitStatus(const Communicator&)>& work);

}  // namespace wmles
