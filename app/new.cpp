// wmles new: a case for a Reynolds number, or for a table of measurements.
#include <fmt/format.h>

#include <memory>

#include "app/command.hpp"
#include "app/flag_checks.hpp"
#include "app/new/first_case.hpp"
#include "app/new/measured_case.hpp"
#include "app/reference_flags.hpp"
#include "io/case/case.hpp"
#include "io/case/warnings.hpp"
#include "io/input_error.hpp"
#include "io/run/durable_file.hpp"

namespace wmles {
namespace {

struct NewArguments {
  std::string kind;
  std::optional<double> re_tau, re_theta;
  std::optional<std::string> table, output;
  ReferenceHints hints;
  bool overwrite = false;
};

ProposedCase case_from_table(const std::string& table, const NewArguments& given) {
  if (given.kind != "boundary-layer" || given.re_tau || given.re_theta)
    throw InputError(
        "--from makes a boundary-layer, and the table sets its Reynolds number; give it alone");
  ReadingLog log;
  const MeasuredLayer layer = read_measured_layer(table, given.hints, log);
  print_reading_log(log);
  return case_for(layer);
}

bool describes_a_table(const ReferenceHints& hints) {
  return hints.viscosity || hints.columns || hints.dataset || hints.cf_basis ||
         hints.length_scale || hints.velocity_scale;
}

// The lowest Reynolds numbers are those of the DNS behind the references and the wall model.
std::string case_text(const NewArguments& given) {
  if (describes_a_table(given.hints))
    throw InputError("--viscosity and the flags of a table need --from; add it, or leave them out");
  if (given.kind == "channel") {
    if (!given.re_tau || given.re_theta)
      throw InputError("a channel is set by --re-tau alone; give it, as in --re-tau 10000");
    return first_channel(checked("--re-tau", *given.re_tau, 180, 1e8, "a wall-modelled Re_τ"));
  }
  if (given.kind == "boundary-layer") {
    if (!given.re_theta || given.re_tau) {
      throw InputError(
          "a boundary layer is set by --re-theta alone, or by --from; give one, as in --re-theta "
          "5000");
    }
    return first_boundary_layer(
        checked("--re-theta", *given.re_theta, 670, 1e8, "a wall-modelled Re_θ"));
  }
  throw InputError(
      fmt::format("'{}' is no kind of flow; choose channel or boundary-layer", given.kind));
}

ExitStatus write_case(const NewArguments& given) {
  const auto [text, choices] =
      given.table ? case_from_table(*given.table, given) : ProposedCase{case_text(given), {}};
  const Case checked_case = parse_case(text, given.output.value_or("the new case"));
  if (given.output) {
    require_writable("--output", *given.output, given.overwrite);
    replace_file(*given.output, text);
    for (const std::string& choice : choices) fmt::print("{}\n", choice);
    fmt::print("wrote {}\n", *given.output);
  } else {
    fmt::print("{}", text);
  }
  for (const Warning& warning : list_warnings(checked_case)) print_warning(warning.message);
  return kSuccess;
}

}  // namespace

Action new_command(Arguments& arguments) {
  const auto given = std::make_shared<NewArguments>();
  arguments.required("kind", given->kind, "channel or boundary-layer");
  arguments.optional("--re-tau", given->re_tau, "A channel's friction Reynolds number");
  arguments.optional("--re-theta", given->re_theta,
                     "The Reynolds number of the momentum thickness that a flat plate is to reach");
  arguments.optional("--from", given->table,
                     "A table of x, U_e, θ, H and c_f, measured along a boundary layer");
  declare_reference_flags(arguments, given->hints,
                          "columns dataset cf_basis viscosity length_scale velocity_scale");
  arguments.optional("--output", given->output, "The file to write; by default it is printed");
  arguments.flag("--overwrite", given->overwrite, "Replace a file that exists");
  return [given] { return write_case(*given); };
}

}  // namespace wmles
