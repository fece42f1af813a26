#include "io/case/rules.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "io/input_error.hpp"
#include "io/text.hpp"
#include "solver/parallel/decomposition.hpp"
#include "solver/scales.hpp"
#include "solver/simulation.hpp"

namespace wmles {
namespace {

class Rules {
 public:
  Rules(const Settings& settings, const CaseDocument& given, const std::filesystem::path& file)
      : s_(settings), given_(given), file_(file) {}

  void channel() const {
    exclusive("flow.bulk_velocity", "flow.pressure_gradient");
    if (!has("flow.bulk_velocity") && !has("flow.pressure_gradient")) {
      refuse("flow.bulk_velocity", "is missing. A channel needs it, or flow.pressure_gradient.");
    }
    if (s_.flow.bulk_velocity == 0 && s_.flow.pressure_gradient == 0 &&
        s_.initial.field == InitialField::kTurbulent) {
      refuse("flow.pressure_gradient",
             "drives no flow. Give another value, or choose an initial.field that is to decay.");
    }
    if (s_.initial.field == InitialField::kTaylorGreen && s_.flow.bulk_velocity != 0) {
      refuse("initial.field", "has no flow rate. Replace flow.bulk_velocity by "
                              "flow.pressure_gradient = 0.");
    }
  }

  void any_flow() const {
    if (s_.flow.viscosity == 0 &&
        (s_.wall.model != kFreeSlip || s_.initial.field == InitialField::kTurbulent)) {
      refuse("flow.viscosity",
             "must be above 0. Only free-slip walls with an initial.field other than \"turbulent\" "
             "allow 0.");
    }
    // Vreman's model takes the fourth power of a speed, and the square of a gradient.
    const Scales scales = estimate_scales(s_);
    const auto extreme = [](double value) { return value < 1e-6 || value > 1e6; };
    if (s_.solver.precision == Precision::kSingle &&
        (extreme(scales.velocity) || extreme(scales.thickness))) {
      refuse("solver.precision", "needs units in which the speed and the thickness lie between "
                                 "1e-6 and 1e6. Rescale the case, or use \"double\".");
    }
  }

 private:
  bool has(const std::string& key) const { return given_.contains(key); }

  [[noreturn]] void refuse(const std::string& key, const std::string& reason) const {
    if (!has(key)) throw InputError(fmt::format("{}: {} {}", file_.string(), key, reason));
    const CaseEntry& entry = given_.at(key);
    throw InputError(fmt::format("{}: {} = {} {}", entry.origin, key, excerpt(entry.text), reason));
  }

  void exclusive(const std::string& first, const std::string& second) const {
    if (!has(first) || !has(second)) return;
    refuse(second, fmt::format("conflicts with {} ({}). Keep one of the two.", first,
                               given_.at(first).origin));
  }

  const Settings& s_;
  const CaseDocument& given_;
  const std::filesystem::path& file_;
};

}  // namespace

void enforce_rules(const Settings& settings, const CaseDocument& given,
                   const std::filesystem::path& file) {
  const Rules rules(settings, given, file);
  if (settings.is_channel()) rules.channel();
  rules.any_flow();
}

void enforce_layout(const Settings& settings, int ranks) {
  if (!choose_layout(settings, ranks)) {
    const std::int64_t x_ranks = settings.solver.x_ranks;
    throw InputError(fmt::format(
        "grid.cells = [{}] has no room for {} ranks{}. The count must be a product of ranks along x and along y, "
        "with at least {} cells along x and 1 along y for each. Use another number of ranks.",
        fmt::join(settings.grid.cells, ", "), ranks, x_ranks > 0 ? fmt::format(" with solver.x_ranks = {}", x_ranks) : "", kGhostsX));
  }
}

void enforce_memory(const Settings& settings, double share) {
  const double needed = estimate_memory(settings) * share;
  const double present = 1.0 * sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  if (needed > present) {
    throw InputError(fmt::format(
        "grid.cells = [{}] needs {:.3g} GB of memory on this machine, which has {:.3g} GB. Use fewer cells, more "
        "machines, or solver.precision = \"single\".",
        fmt::join(settings.grid.cells, ", "), needed / 1e9, present / 1e9));
  }
}

}  // namespace wmles
