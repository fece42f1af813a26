#pragma once

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "io/run/hdf5_file.hpp"
#include "io/table.hpp"
#include "tests/support/files.hpp"
#include "tests/support/program.hpp"

namespace wmles::testing {

inline Words all_output(double interval) {
  return {"output.snapshots_every=" + std::to_string(interval),
          "output.slices_every=" + std::to_string(interval),
          "output.probes=[[1,0.1,0],[6.4,1.9,2]]", "output.correlations=true"};
}

class Run : public ::testing::Test {
 protected:
  /// To run a small case into a folder. Each word of `more` that has "=" is a --set.
  Words command(const std::string& name, const Words& more) const {
    Words words = {"run",      source_file("cases/" + case_name + ".toml"),
                   "--output", scratch / name,
                   "--set",    "grid.cells=[35,23,21]",
                   "--set",    "statistics.start=0",
                   "--set",    "solver.precision=double"};
    for (const std::string& word : more) {
      if (contains(word, "=")) words.emplace_back("--set");
      words.push_back(word);
    }
    return words;
  }

  Outcome run(const std::string& name, const Words& more, int ranks = 1) const {
    return run_wmles(command(name, more), ranks);
  }

  void must_run(const std::string& name, const Words& more, int ranks = 1) const {
    const Outcome outcome = run(name, more, ranks);
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
  }

  std::string bytes(const std::string& file) const { return read_bytes(scratch / file); }
  nlohmann::json summary(const std::string& name) const {
    return nlohmann::json::parse(bytes(name + "/summary.json"));
  }
  Hdf5File open(const std::string& file) const { return {scratch / file, Hdf5File::kRead}; }
  std::vector<double> dataset(const std::string& file, const std::string& name) const {
    return open(file).read(name);
  }
  std::vector<double> column(const std::string& file, std::string_view name) const {
    return read_table(scratch / file).column({name});
  }

  /// Equal values stand for equal bits in all datasets and all other attributes.
  std::uint64_t checksum_without_case(const std::string& name) const {
    const Hdf5File file = open(name);
    Checksum of_case;
    of_case.add_attribute("/", "case", file.attribute<std::string>("case"));
    return static_cast<std::uint64_t>(file.attribute<std::int64_t>("checksum")) -
           of_case.total(nullptr);
  }

  /// Every file that the unbroken run wrote, but for the timing and the older checkpoint.
  void expect_same_files(const std::string& name, const std::string& unbroken) const {
    namespace fs = std::filesystem;
    for (const auto& entry : fs::recursive_directory_iterator(scratch / unbroken)) {
      const std::string file = fs::relative(entry.path(), scratch / unbroken);
      const std::string own = fs::path(name) / file;
      if (entry.is_directory()) {
        EXPECT_EQ(std::distance(fs::directory_iterator(scratch / own), {}),
                  std::distance(fs::directory_iterator(entry.path()), {}))
            << file;
      } else if (file.ends_with(".h5") && file != "checkpoint.previous.h5") {
        EXPECT_EQ(checksum_without_case(own), checksum_without_case(entry.path())) << file;
      } else if (!file.ends_with(".h5") && file != "summary.json") {
        EXPECT_EQ(bytes(own), bytes(entry.path())) << file;
      }
    }
    EXPECT_EQ(dataset(name + "/checkpoint.h5", "velocity/w"),
              dataset(unbroken + "/checkpoint.h5", "velocity/w"));
    EXPECT_EQ(summary(name)["max_divergence"], summary(unbroken)["max_divergence"]);
  }

  const ScratchFolder scratch;
  std::string case_name = "channel_5200";
};

}  // namespace wmles::testing
