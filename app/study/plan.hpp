#pragma once

#include <filesystem>
#include <optional>

#include "app/case_arguments.hpp"

namespace wmles {

struct StudyOptions {
  CaseArguments source;
  std::optional<std::string> refine;
  std::vector<std::string> vary;
  std::optional<std::string> output;
  std::optional<std::string> launcher;
  double ranks = 1;
  std::optional<double> jobs;
  std::optional<double> task;
  bool slurm = false;
  bool json = false;

  std::filesystem::path folder() const;
};

/// A key, and one of its values as the user wrote it.
struct Choice {
  std::string key, value;
};

struct PlannedRun {
  Case run;
  double refinement = 1;
  /// Of its folder. It holds a digest of all that decides the result, so a changed case has
  /// another.
  std::string name;
  bool follows_coarser = false;  ///< whether it may start from the field of the grid before
};

/// One combination of settings, on each grid from the coarsest to the finest.
struct GridSeries {
  std::vector<Choice> choices;
  std::vector<PlannedRun> runs;

  /// The choices in one line.
  std::string label() const;
};

using StudyPlan = std::vector<GridSeries>;

/// Splits at the commas that no bracket or quote encloses.
std::vector<std::string> split_values(std::string_view list);

/// Reads and checks every combination, and writes nothing. Throws InputError.
StudyPlan plan_study(const StudyOptions& options);

std::string cells_of(const Settings& settings);

}  // namespace wmles
