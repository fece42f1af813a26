#include "io/run/checkpoint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/case/formats.hpp"
#include "io/input_error.hpp"
#include "io/run/regrid.hpp"
#include "io/run/summary.hpp"

namespace wmles {
namespace {

constexpr const char* kMaxDivergence = "history/max_divergence";
constexpr const char* kFindings = "warnings";

/// By the start of a dataset's name. The first that fits counts.
constexpr std::pair<const char*, const char*> kStateDescriptions[] = {
    {"velocity/", "velocity on the far face of each cell, as [y][z][x]"},
    {"temperature", "at the centre of each cell, as [y][z][x]"},
    {"transpiration/",
     "whether a script has set the flow through the walls, and that as [wall][z][x]"},
    {"clock/step", "steps taken"},
    {"clock/time", "time reached"},
    {"clock/dt", "length of the last step"},
    {"history/", "largest divergence in the rows of the history"},
    {"running_mean/updated_at", "time of the last sample of the running mean"},
    {"running_mean/", "running mean of the velocity that feeds the wall model, as [x][y] in a row"},
    {"statistics/cf/", "state of the batches from which the error of cf is estimated"},
    {"statistics/layer/",
     "state of the blocks from which the errors of H, theta, beta and A+ are estimated"},
    {"statistics/last_sample/", "newest sample of the raw moments, and whether there is one"},
    {"statistics/unsampled_time", "time since the profiles were last sampled"},
    {"statistics/moments_duration", "time over which the raw moments are averaged"},
    {"statistics/subgrid_duration",
     "time over which the raw subgrid_ and spanwise_ moments are averaged"},
    {"statistics/spanwise_duration",
     "time over which the spanwise stress and backflow are averaged"},
    {"statistics/", "raw mean over time, station by station"},
    {"spectra/means", "mean spanwise spectra, as [component][station][y][wavenumber] in a row"},
    {"spectra/last_sample/", "newest sample of the spectra, and whether there is one"},
    {"spectra/", "time that the spectra have sampled, or have yet to sample"},
    {"streamwise_spectra/", "as in the group spectra, along x"},
    {"budget/", "mean of a term of the energy budget, or the time that they have sampled"},
    {"inlet/velocity", "velocity on the inlet, as [component][y][z]"},
    {"inlet/", "state of the controller of the recycled fluctuations"},
    {"outlet/", "velocity on the outlet, as [component][y][z]"},
    {"top/", "volume flux through each cross-section, which steers the top"},
    {"wall/", "state of the wall model or of one of its time filters"},
    {"subgrid/", "state of the subgrid model"},
};

std::string describe_state(const std::string& name) {
  for (const auto& [start, description] : kStateDescriptions) {
    if (name.starts_with(start)) return description;
  }
  throw std::logic_error("the checkpoint's " + name + " has no description");
}

/// The state that a checkpoint of another physical model need not have.
bool belongs_to_a_model(const std::string& name) {
  return name.starts_with("subgrid/") || name.starts_with("wall/") || name.starts_with("top/") ||
         name == "temperature" || name.starts_with("running_mean/spanwise") ||
         name.starts_with("running_mean/wall");
}

class Writer final : public Archive {
 public:
  Writer(Hdf5File& file, const Communicator& world) : file_(file), world_(world) {}

  void values(const std::string& name, std::span<double> values) override {
    file_.write(name, values, {std::ssize(values)});
    file_.describe(name, describe_state(name));
  }
  void array(const std::string& name, const ArrayPart& part) override {
    file_.write(name, part.flat ? part : without_overlap(part));
    file_.describe(name, describe_state(name));
  }

 private:
  /// Parts that include their ghosts along x overlap, and a value must be written only once.
  ArrayPart without_overlap(ArrayPart part) const {
    std::vector<double> starts(part.whole_shape[2]);
    const bool empty = part.count[0] * part.count[1] * part.count[2] == 0;
    if (!empty) starts[part.whole_start[2]] = 1;
    world_.maximum(starts);
    if (empty) return part;
    const auto own = starts.begin() + part.whole_start[2];
    part.count[2] = std::find(own + 1, own + part.count[2], 1) - own;
    return part;
  }

  Hdf5File& file_;
  const Communicator& world_;
};

class Reader final : public Archive {
 public:
  Reader(const Hdf5File& file, bool models_changed, bool with_spectra)
      : file_(file), models_changed_(models_changed), with_spectra_(with_spectra) {}

  void values(const std::string& name, std::span<double> values) override {
    if (expected(name)) file_.read(name, values);
  }
  void array(const std::string& name, const ArrayPart& part) override {
    if (expected(name)) file_.read(name, part);
  }

 private:
  bool expected(const std::string& name) const {
    if (name.starts_with("spectra/") && !with_spectra_) return false;
    if (name.starts_with("transpiration/") && models_changed_)
      return false;  // the case has its say again
    const bool optional = is_optional_state(name) || (models_changed_ && belongs_to_a_model(name));
    return !optional || file_.has(name);
  }

  const Hdf5File& file_;
  bool models_changed_, with_spectra_;
};

/// What a new run takes of a checkpoint.
class FirstField final : public Archive {
 public:
  FirstField(Archive& source, bool with_temperature)
      : source_(source), with_temperature_(with_temperature) {}

  void values(const std::string& name, std::span<double> values) override {
    if (!name.starts_with("clock/")) source_.values(name, values);
  }
  void array(const std::string& name, const ArrayPart& part) override {
    if (with_temperature_ || name != "temperature") source_.array(name, part);
  }

 private:
  Archive& source_;
  bool with_temperature_;
};

/// A laminar flow under a gradient is left alone: it may be far from its final speed, and its
/// response to a new gradient may be what the run is for. So may the response to walls that
/// move, or to a force that turns or varies.
bool moves_at_its_scale(const Settings& settings) {
  return settings.driven() && settings.is_plain() &&
         (settings.flow.pressure_gradient.is_zero() || settings.turbulent());
}

}  // namespace

void fill_checkpoint(Hdf5File& file, RunState& state, const Communicator& world) {
  Writer writer(file, world);
  state.simulation->save(writer);
  writer.number(kMaxDivergence, state.max_divergence);
  if (!state.findings.empty()) file.set_attribute(kFindings, warnings_json(state.findings));
}

Restart::Restart(std::filesystem::path checkpoint, const Case& run, const Communicator& world)
    : checkpoint_(std::move(checkpoint)),
      run_(run),
      world_(world),
      earlier_(verify_run_file(checkpoint_, "checkpoint", &world)),
      time_(Hdf5File(checkpoint_, Hdf5File::kRead, &world).attribute<double>("time")) {
  find_changes();
}

void Restart::find_changes() {
  changes_.clear();
  idle_changes_.clear();
  for (const CaseChange& change : list_changes(earlier_, run_)) {
    if (change.key == "flow.kind") {
      throw InputError(fmt::format(
          "{} was written with flow.kind = {}, but the case has {}. A restart needs the same kind "
          "of flow.",
          checkpoint_.string(), change.before, change.after));
    }
    if (change.effect == OnRestart::kVoidsStatistics) changes_.push_back(change);
    if (change.effect == OnRestart::kHasNoEffect) idle_changes_.push_back(change);
  }
}

bool Restart::changes_grid() const {
  return std::ranges::any_of(changes_, [](const auto& change) {
    return change.key.starts_with("grid.") || change.key == "wall.shape";
  });
}

double Restart::gain() const {
  const Settings &before = earlier_.settings, &after = run_.settings;
  const double ratio = after.scales.velocity / before.scales.velocity;
  return moves_at_its_scale(before) && moves_at_its_scale(after) && std::abs(ratio - 1) > 0.01
             ? ratio
             : 1;
}

bool Restart::drops_spectra() const {
  const Settings &before = earlier_.settings, &after = run_.settings;
  return before.samples_spectra(2) &&
         (!after.samples_spectra(2) || before.output.spectra_x != after.output.spectra_x);
}

bool Restart::drops_optional_means() const {
  const Settings &before = earlier_.settings, &after = run_.settings;
  return drops_spectra() || (before.samples_spectra(0) && !after.samples_spectra(0)) ||
         (before.output.budget && !after.output.budget);
}

void Restart::seed(RunState& state) const {
  Regridder regridder(checkpoint_, earlier_.settings, run_.settings, world_);
  FirstField field(regridder, std::ranges::none_of(changes_, [](const CaseChange& change) {
                     return change.key.starts_with("heat.");
                   }));
  state.simulation->start_from(field, gain());
}

void Restart::restore(RunState& state) const {
  if (changes_grid()) {
    Regridder regridder(checkpoint_, earlier_.settings, run_.settings, world_);
    state.simulation->start_from(regridder, gain());
    return;
  }
  const Hdf5File file(checkpoint_, Hdf5File::kRead, &world_);
  Reader reader(file, !changes_.empty(), earlier_.settings.samples_spectra(2) && !drops_spectra());
  if (gain() != 1) return state.simulation->start_from(reader, gain());
  state.simulation->restore(reader, changes_.empty());
  if (!changes_.empty()) return;
  reader.number(kMaxDivergence, state.max_divergence);
  if (std::ranges::count(file.attribute_names("/"), kFindings) > 0)
    state.findings = warnings_in(file.attribute<std::string>(kFindings));
}

}  // namespace wmles
