#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "io/case/table_slots.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

/// Published figures that `compare` uses. A figure that the case does not give is 0 or empty.
struct ReferenceFigures {
  std::string source;
  double cf = 0;
  double shape_factor = 0;
  Rows profile;                   ///< y/delta and U+
  Rows stresses;                  ///< y/delta, uu+, vv+, ww+ and uv+
  Rows stations;                  ///< x, c_f, H and theta
  std::string cf_basis = "auto";  ///< "local" if that c_f is on the edge velocity
  Rows flat_plate;                ///< Re_theta, c_f and H
  Rows wall;                      ///< x, c_f and C_p, on a curved wall
  std::optional<double> separation, reattachment, bubble_tolerance;
  double pressure_tolerance = 0.05, velocity_tolerance = 0.04;
  double nusselt = 0;
  Rows stanton;  ///< Re_theta and St
  double heat_tolerance = 0.04;
  double cf_tolerance = 0;
  double shape_factor_tolerance = 0;
  double cf_scale = 0;
};

struct Case {
  Settings settings;
  ReferenceFigures reference;
  CurveSource edge_velocity;
  CurveSource transpiration;
  CurveSource displacement_thickness;
  ReadingLog reading;           ///< of the files that it names
  std::set<std::string> given;  ///< the keys that it names
  /// The case as TOML, with every default filled in. It reads back as the same case.
  std::string resolved;
};

/// May refuse a case by its keys alone, before the rules that take longer on a larger grid.
using Admission = std::function<void(const Settings&)>;

/// Reads and validates a case, after applying each "section.key=value". Throws InputError.
Case read_case(const std::filesystem::path& file, const std::vector<std::string>& overrides = {},
               const Admission& admit = {});

/// The same for text in memory. `file` names it in messages, and locates files that it refers to.
Case parse_case(const std::string& text, const std::filesystem::path& file,
                const std::vector<std::string>& overrides = {}, const Admission& admit = {});

/// The case that a run has left in one of its files, with the defaults of that time.
Case parse_stored_case(const std::string& text, const std::filesystem::path& file);

/// What a new value of a key does to a restarted run.
enum class OnRestart { kKeepsStatistics, kVoidsStatistics, kVoidsIfRaised, kHasNoEffect };

/// A key whose value differs between two cases. A value is "unset" where the key does not apply.
struct CaseChange {
  std::string key;
  std::string before;
  std::string after;
  OnRestart effect;  ///< never kVoidsIfRaised: that is settled by the two values
};
std::vector<CaseChange> list_changes(Case before, Case after);

/// All keys, as Markdown tables.
std::string key_reference();

}  // namespace wmles
