#include "tests/solver/experiment.hpp"

#include <cmath>

#include "io/case/case.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

class MemoryArchive final : public Archive {
 public:
  MemoryArchive(State& state, bool saves, const Communicator& ranks)
      : state_(state), saves_(saves), ranks_(ranks) {}

  void values(const std::string& name, std::span<double> values) override {
    if (saves_) state_[name].assign(values.begin(), values.end());
    std::copy(state_.at(name).begin(), state_.at(name).end(), values.begin());
  }

  void array(const std::string& name, const ArrayPart& part) override {
    std::vector<double>& whole = state_[name];
    whole.resize(part.whole_shape[0] * part.whole_shape[1] * part.whole_shape[2]);
    std::vector<double> owners(whole.size());
    for (std::int64_t n = 0; n < part.count[0] * part.count[1] * part.count[2]; ++n) {
      const auto place = [&](const ArrayPart::Index& shape, const ArrayPart::Index& start) {
        const std::int64_t row = n / part.count[2];
        return ((start[0] + row / part.count[1]) * shape[1] + start[1] + row % part.count[1]) *
                   shape[2] +
               start[2] + n % part.count[2];
      };
      const std::int64_t in_whole = place(part.whole_shape, part.whole_start);
      owners[in_whole] = 1;
      std::visit(
          [&](auto* memory) {
            auto& value = memory[place(part.memory_shape, part.memory_start)];
            if (saves_) whole[in_whole] = value;
            value = whole[in_whole];
          },
          part.memory);
    }
    if (!saves_) return;
    ranks_.sum(whole);
    ranks_.sum(owners);
    for (std::size_t n = 0; n < whole.size(); ++n) whole[n] /= owners[n];
  }

 private:
  State& state_;
  bool saves_;
  const Communicator& ranks_;
};

}  // namespace

Settings shipped_case(const std::string& name, const Words& overrides) {
  return read_case(source_file("cases/" + name + ".toml"), overrides).settings;
}

Experiment::Experiment(Settings chosen, bool parallel)
    : settings(std::move(chosen)),
      grid(settings),
      ranks_(parallel ? Communicator::world() : Communicator::self()),
      simulation_(make_simulation(settings, ranks_)) {
  simulation_->initialise();
}

Experiment& Experiment::run(std::int64_t most_steps) {
  for (; most_steps > 0 && simulation_->clock().time < settings.time.end; --most_steps)
    simulation_->advance();
  return *this;
}

bool Experiment::warns(const std::string& code) const {
  return std::ranges::count(simulation_->inspect(), code, &Warning::code) > 0;
}

State Experiment::state() const {
  State saved;
  MemoryArchive archive(saved, true, ranks_);
  simulation_->save(archive);
  return saved;
}

void Experiment::restore(State state) const {
  testing::restore(*simulation_, std::move(state), ranks_);
}

void restore(Simulation& simulation, State state, const Communicator& ranks) {
  MemoryArchive archive(state, false, ranks);
  simulation.restore(archive, true);
}

double velocity_difference(const State& a, const State& b) {
  double largest = 0;
  for (const char* name : {"velocity/u", "velocity/v", "velocity/w"}) {
    for (std::size_t n = 0; n < a.at(name).size(); ++n) {
      const double difference = std::abs(a.at(name)[n] - b.at(name).at(n));
      if (std::isnan(difference)) return difference;
      largest = std::max(largest, difference);
    }
  }
  return largest;
}

}  // namespace wmles::testing
