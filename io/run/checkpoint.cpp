#include "io/run/checkpoint.hpp"

#include <fmt/core.h>

#include "io/input_error.hpp"
#include "io/run/file_header.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

/// The state that a checkpoint of another physical model need not have.
bool belongs_to_a_model(const std::string& name) {
  return name.starts_with("subgrid/") || name.starts_with("wall/") || name.starts_with("top/");
}

class Writer final : public Archive {
 public:
  explicit Writer(const Hdf5File& file) : file_(file) {}

  void values(const std::string& name, std::span<double> values) override {
    file_.write(name, values, {std::ssize(values)});
  }
  void array(const std::string& name, const ArrayPart& part) override { file_.write(name, part); }

 private:
  const Hdf5File& file_;
};

class Reader final : public Archive {
 public:
  Reader(const Hdf5File& file, bool models_changed)
      : file_(file), models_changed_(models_changed) {}

  void values(const std::string& name, std::span<double> values) override {
    if (expected(name)) file_.read(name, values);
  }
  void array(const std::string& name, const ArrayPart& part) override {
    if (expected(name)) file_.read(name, part);
  }

 private:
  bool expected(const std::string& name) const {
    return !(models_changed_ && belongs_to_a_model(name)) || file_.has(name);
  }

  const Hdf5File& file_;
  bool models_changed_;
};

bool voids_statistics(const CaseChange& change, const Settings& before, const Settings& after) {
  if (change.key == "statistics.start") return after.statistics.start > before.statistics.start;
  for (const char* section :
       {"flow.", "wall.", "subgrid.", "inflow.", "top.", "solver.advection"}) {
    if (change.key.starts_with(section)) return true;
  }
  return false;
}

}  // namespace

void write_checkpoint(const std::filesystem::path& path, const Case& run, Simulation& simulation,
                      const Communicator& world) {
  Hdf5File file(path, Hdf5File::kCreate, &world);
  write_header(file, "checkpoint", run, simulation.clock());
  Writer writer(file);
  simulation.save(writer);
  file.close();
}

std::vector<CaseChange> restore_checkpoint(const std::filesystem::path& path, const Case& run,
                                           Simulation& simulation, const Communicator& world) {
  const Hdf5File file(path, Hdf5File::kRead, &world);
  const Case earlier = read_header(file, "checkpoint", path);
  std::vector<CaseChange> changes;
  for (const CaseChange& change : list_changes(earlier, run)) {
    if (change.key.starts_with("grid.") || change.key == "flow.kind") {
      throw InputError(fmt::format(
          "{} was written with {} = {}, but the case has {}. A restart needs the same grid and "
          "kind of flow.",
          path.string(), change.key, excerpt(change.before), excerpt(change.after)));
    }
    if (voids_statistics(change, earlier.settings, run.settings)) changes.push_back(change);
  }
  Reader reader(file, !changes.empty());
  simulation.restore(reader, changes.empty());
  return changes;
}

}  // namespace wmles
