#include "io/run/scheduled_output.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "io/run/field_files.hpp"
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

}  // namespace

ScheduledOutput::ScheduledOutput(const std::filesystem::path& folder, const Case& run,
                                 const Communicator& world)
    : run_(run),
      world_(world),
      grid_(run.settings),
      snapshots_(folder / "snapshots"),
      slices_(folder / "slices"),
      probes_path_(folder / "probes.csv") {}

std::string ScheduledOutput::earlier_output() const {
  for (const FileSeries* series : {&snapshots_, &slices_}) {
    if (!series->steps(".h5").empty()) return series->folder().filename();
  }
  return StepTable::may_hold_data(probes_path_, kProbesHeader) ? probes_path_.filename() : "";
}

void ScheduledOutput::resume(std::int64_t last_step) {
  const Settings::Output& output = run_.settings.output;
  snapshots_.remove_after(last_step);
  slices_.remove_after(last_step);
  if (output.snapshots_every > 0) std::filesystem::create_directory(snapshots_.folder());
  if (output.slices_every > 0) std::filesystem::create_directory(slices_.folder());
  if (std::filesystem::is_directory(snapshots_.folder())) write_xdmf_series(snapshots_);
  if (last_step < 0) std::filesystem::remove(probes_path_);
  std::filesystem::remove(labelled_probes());
  if (!output.probes.empty() || std::filesystem::exists(probes_path_))
    probes_.emplace(probes_path_, kProbesHeader, last_step);
}

void ScheduledOutput::flush_to_disk() const {
  if (probes_) probes_->flush_to_disk();
}

std::filesystem::path ScheduledOutput::labelled_probes() const {
  return std::filesystem::path(probes_path_).replace_extension(".h5");
}

void ScheduledOutput::finish(const Clock& clock) const {
  if (run_.settings.output.probes.empty()) return;
  on_root(world_, [&] {
    const Communicator alone = Communicator::self();
    RunFileWriter{run_, clock, alone}.write(labelled_probes(), "probes", [&](Hdf5File& file) {
      fill_probes(file, run_.settings, probes_path_);
    });
  });
}

void ScheduledOutput::record(Simulation& simulation, double time_before) const {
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

void ScheduledOutput::record_probes(Simulation& simulation) const {
  const Settings& settings = run_.settings;
  const Clock& clock = simulation.clock();
  const Views fields = simulation.fields_and_pressure();
  constexpr std::array kProbed = {"u", "v", "w", "p"};
  std::vector<double> values;
  for (const auto& point : settings.output.probes) {
    for (const char* name : kProbed)
      values.push_back(
          probe(grid_, settings.periodic_x(), fields.at(name), staggered_axis(name), point));
  }
  world_.sum(values);
  on_root(world_, [&] {
    std::string rows;
    for (std::size_t n = 0; n < settings.output.probes.size(); ++n) {
      rows += fmt::format(
          "{:.12g},{},{},{:.9g}\n", clock.time, clock.step,
          fmt::join(settings.output.probes[n], ","),
          fmt::join(std::span(values).subspan(n * kProbed.size(), kProbed.size()), ","));
    }
    probes_->append(rows);
  });
}

}  // namespace wmles
