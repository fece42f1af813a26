// Errors that all ranks know of, so that a run can end in good order with one message.
#pragma once

#include <functional>
#include <stdexcept>

#include "solver/parallel/communicator.hpp"

namespace wmles {

/// A failure outside the input, such as a full disk, that all ranks throw together.
class SharedFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Runs `work`, which must not communicate. If it throws on any rank, all ranks throw its message,
/// as an InputError if it was one and as a SharedFailure otherwise.
void together(const Communicator& ranks, const std::function<void()>& work);

/// The same for work that only the first rank does.
inline void on_root(const Communicator& ranks, const std::function<void()>& work) {
  together(ranks, [&] {
    if (ranks.is_root()) work();
  });
}

}  // namespace wmles
