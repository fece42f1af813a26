#include "io/run/scheduled_output.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <fstream>

#include "io/run/field_files.hpp"
#include "io/run/own_files.hpp"
#include "io/run/probes_file.hpp"
#include "io/run/together.hpp"
#include "io/run/xdmf.hpp"
#include "solver/statistics/probes.hpp"

namespace wmles {
namespace {

/// A time that rounding has left just short of a multiple counts as having reached it.
bool reaches_multiple(double interval, double time_before, double time) {
  const auto multiples = [&](double t) { return std::floor(t / interval + 1e-6); };
  return interval > 0 && multiples(time) > multiples(time_before);
}

std::vector<std::array<double, 3>> places_of_probes(const Grid& grid, const Settings& settings) {
  std::vector places = settings.output.probes;
  for (auto& point : places) point = on_axes(grid, point);
  return places;
}

}  // namespace

ScheduledOutput::ScheduledOutput(const std::filesystem::path& folder, const Case& run,
                                 const Communicator& world)
    : run_(run),
      world_(world),
      grid_(run.settings),
      probe_places_(places_of_probes(grid_, run.settings)),
      folder_(folder),
      snapshots_(folder / kSnapshotsFolder),
      slices_(folder / kSlicesFolder) {}

void ScheduledOutput::resume(std::int64_t last_step) {
  const Settings::Output& output = run_.settings.output;
  if (output.snapshots_every > 0) std::filesystem::create_directory(snapshots_.folder());
  if (output.slices_every > 0) std::filesystem::create_directory(slices_.folder());
  if (std::filesystem::is_directory(snapshots_.folder())) write_xdmf_series(snapshots_);
  if (output.probes.empty() && !std::filesystem::exists(folder_ / kProbesTable)) return;
  // A run that goes on without heat keeps the temperatures that it has recorded.
  std::string header;
  std::getline(std::ifstream(folder_ / kProbesTable), header);
  has_temperature_column_ = run_.settings.has_heat() ||
                            (last_step >= 0 && header.find_first_of('T') != std::string::npos);
  probes_.emplace(folder_ / kProbesTable,
                  has_temperature_column_ ? kHeatedProbesHeader : kProbesHeader, last_step);
}

void ScheduledOutput::flush_to_disk() const {
  if (probes_) probes_->flush_to_disk();
}

void ScheduledOutput::finish(const Clock& clock) const {
  if (run_.settings.output.probes.empty()) return;
  on_root(world_, [&] {
    const Communicator alone = Communicator::self();
    RunFileWriter{run_, clock, alone}.write(folder_ / kProbesFile, "probes", [&](Hdf5File& file) {
      fill_probes(file, run_.settings, folder_ / kProbesTable);
    });
  });
}

void ScheduledOutput::record(Simulation& simulation, double time_before) {
  const Settings& settings = run_.settings;
  const Clock& clock = simulation.clock();
  const RunFileWriter writer{run_, clock, world_};
  if (!settings.output.probes.empty() && clock.due_every(settings.output.probes_every_steps))
    record_probes(simulation);
  if (reaches_multiple(settings.output.slices_every, time_before, clock.time)) {
    writer.write(slices_.file(clock.step, ".h5"), "slices",
                 [&](Hdf5File& file) { fill_slices(file, settings, simulation); });
  }
  if (reaches_multiple(settings.output.snapshots_every, time_before, clock.time)) {
    writer.write(snapshots_.file(clock.step, ".h5"), "snapshot",
                 [&](Hdf5File& file) { fill_snapshot(file, settings, simulation); });
    on_root(world_, [&] {
      write_xdmf(snapshots_, settings, clock);
      write_xdmf_series(snapshots_);
    });
  }
}

void ScheduledOutput::record_probes(Simulation& simulation) {
  const Settings& settings = run_.settings;
  const Clock& clock = simulation.clock();
  const Views fields = simulation.fields_and_pressure();
  const auto probed = std::span(kOutputFields).first(probed_fields(settings));
  std::vector<double> values;
  for (const auto& point : probe_places_) {
    for (const auto& [name, description] : probed)
      values.push_back(
          probe(grid_, settings, fields.at(name), staggered_axis(name), point, clock.time));
    const std::span own = std::span(values).last(probed.size());
    turn_to_cartesian(grid_, settings, point, own[0], own[1]);
  }
  world_.sum(values);
  on_root(world_, [&] {
    std::string rows;
    for (std::size_t n = 0; n < settings.output.probes.size(); ++n) {
      rows +=
          fmt::format("{:.12g},{},{},{:.9g}{}\n", clock.time, clock.step,
                      fmt::join(settings.output.probes[n], ","),
                      fmt::join(std::span(values).subspan(n * probed.size(), probed.size()), ","),
                      has_temperature_column_ && !settings.has_heat() ? ",nan" : "");
    }
    probes_->append(rows);
  });
}

}  // namespace wmles
