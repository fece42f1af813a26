#include "app/run/admission.hpp"

#include <fmt/format.h>

#include "io/case/resources.hpp"
#include "io/input_error.hpp"
#include "io/run/together.hpp"

namespace wmles {
namespace {

/// Ranks with different cases would wait for each other for ever.
void require_same_case(const Case& run, const std::string& file, const Communicator& world) {
  std::string of_root = run.resolved;
  world.broadcast(of_root);
  together(world, [&] {
    if (of_root == run.resolved) return;
    throw InputError(
        fmt::format("{} reads differently on ranks 0 and {}. Give all ranks the same case.", file,
                    world.rank()));
  });
}

}  // namespace

Case admit_case(const std::string& name, const std::function<Case(const Admission&)>& read,
                const Communicator& world) {
  const double share_here = 1.0 * world.count_on_this_machine() / world.size();
  Case run;
  together(world, [&] {
    run = read([&](const Settings& keys) { enforce_memory(keys, share_here); });
    enforce_pressure_solver(run.settings);
    enforce_layout(run.settings, world.size());
  });
  require_same_case(run, name, world);
  return run;
}

}  // namespace wmles
