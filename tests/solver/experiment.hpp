// A simulation for tests, with its state in plain arrays.
#pragma once

#include <map>

#include "solver/mesh/grid.hpp"
#include "solver/simulation.hpp"
#include "tests/support/words.hpp"

namespace wmles::testing {

/// Whole-domain arrays by their names in a checkpoint, the same on every rank.
using State = std::map<std::string, std::vector<double>>;

/// A shipped case, by its name.
Settings shipped_case(const std::string& name, const Words& overrides = {});

class Experiment {
 public:
  /// Initialises the flow. Unless `parallel`, each rank runs the whole of it alone.
  explicit Experiment(Settings chosen, bool parallel = false);

  Experiment& run(std::int64_t most_steps = INT64_MAX);
  /// Whether the present field earns the warning with this code.
  bool warns(const std::string& code) const;
  State state() const;
  void restore(State state) const;

  Simulation* operator->() const { return simulation_.get(); }

  const Settings settings;
  const Grid grid;

 private:
  Communicator ranks_;
  std::unique_ptr<Simulation> simulation_;
};

void restore(Simulation& simulation, State state, const Communicator& ranks);

/// The largest difference in any component of the velocity.
double velocity_difference(const State& a, const State& b);

}  // namespace wmles::testing
