// What the runs of a study have found, as a table and as study.json.
#pragma once

#include "app/study/record.hpp"

namespace wmles {

struct RunFindings : RunRecord {
  /// From the grid before, as fractions of the value there.
  std::optional<Estimate> cf_change = {}, shape_factor_change = {}, stanton_change = {};
};

struct SeriesFindings {
  std::vector<RunFindings> runs;
  Convergence convergence;  ///< of c_f
};

class StudyFindings {
 public:
  StudyFindings(const StudyPlan& plan, const std::filesystem::path& study);

  bool has(const std::string& status) const;
  std::string text() const;
  std::string json() const;

 private:
  std::string warnings_text() const;

  const StudyPlan& plan_;
  std::vector<SeriesFindings> series_;
};

}  // namespace wmles
