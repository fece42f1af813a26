#include "app/run/on_all_ranks.hpp"

#include <fmt/format.h>

#include <csignal>
#include <cstdlib>

#include "app/run/launcher.hpp"
#include "io/input_error.hpp"
#include "io/run/together.hpp"
#include "solver/core/errors.hpp"

namespace wmles {

ExitStatus on_all_ranks(const std::function<ExitStatus(const Communicator&)>& work) {
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is then reported like a full disk
  const std::string complaint = complaint_if_alone();
  const MpiSession session;
  const Communicator world = Communicator::world();
  const auto shared_error = [&](const std::exception& error, ExitStatus status) {
    if (world.is_root()) fmt::print(stderr, "error: {}\n", error.what());
    return status;
  };
  try {
    if (world.size() == 1 && !complaint.empty()) throw InputError(complaint);
    return work(world);
  } catch (const InputError& error) {
    return shared_error(error, kBadInput);
  } catch (const OptionError& error) {
    return shared_error(error, kBadInput);
  } catch (const DivergenceError& error) {
    return shared_error(error, kDiverged);
  } catch (const SharedFailure& error) {
    // HDF5 crashes inside MPI_Finalize once a file has failed to close, so that is skipped. The
    // ranks first wait for the message.
    shared_error(error, kFailure);
    std::fflush(nullptr);
    world.any(true);
    std::_Exit(kFailure);
  } catch (const std::exception& error) {  // the other ranks would wait for this one for ever
    const bool no_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
    fmt::print(stderr, "error: on rank {}: {}\n", world.rank(),
               no_memory ? "out of memory. Ask for more, or use more machines." : error.what());
    if (world.size() > 1) world.abort(kFailure);
    return kFailure;
  }
}

}  // namespace wmles
