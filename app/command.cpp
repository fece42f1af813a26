#include "app/command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <cstdio>
#include <map>
#include <type_traits>

#include "io/input_error.hpp"
#include "wallmodel/options.hpp"

namespace wmles {
namespace {

template <class T>
CLI::Option* add(CLI::App& parser, const std::string& name, T& value, const std::string& help) {
  CLI::Option* option = parser.add_option(name, value, help);
  // A repeatable option takes one value each time, so that a positional argument may follow it.
  constexpr bool kList =
      std::is_same_v<T, std::vector<std::string>> || std::is_same_v<T, std::vector<double>>;
  if (kList && name.front() == '-') {
    option->allow_extra_args(false);
  }
  return option;
}

bool is_petsc_option(const std::string& word) {
  if (word == "-info") return true;
  return word.size() > 3 && word[0] == '-' && std::islower(word[1]) != 0 &&
         word.find('_') != std::string::npos;
}

/// The arguments in reverse, as CLI11 takes them. It would read PETSc's "-ksp_type cg" as a run of
/// short flags, so each such option and its value become one --petsc.
std::vector<std::string> gather_arguments(int argc, char** argv) {
  std::vector<std::string> words;
  for (int n = 1; n < argc; ++n) {
    std::string word = argv[n];
    if (std::string_view(argv[1]) == "run" && is_petsc_option(word) && words.back() != "--petsc") {
      const std::string_view next = n + 1 < argc ? argv[n + 1] : "--";
      const bool is_value = !next.starts_with("--") && !is_petsc_option(std::string(next)) &&
                            !next.ends_with(".toml");
      if (is_value) word.append(" ").append(argv[++n]);
      word.insert(0, "--petsc=");
    }
    words.push_back(word);
  }
  return {words.rbegin(), words.rend()};
}

}  // namespace

template <class T>
void Arguments::required(const std::string& name, T& value, const std::string& help) {
  add(parser_, name, value, help)->required();
}

template <class T>
void Arguments::optional(const std::string& name, T& value, const std::string& help) {
  add(parser_, name, value, help);
}

template void Arguments::required(const std::string&, std::string&, const std::string&);
template void Arguments::required(const std::string&, double&, const std::string&);
template void Arguments::required(const std::string&, std::vector<std::string>&,
                                  const std::string&);
template void Arguments::optional(const std::string&, std::string&, const std::string&);
template void Arguments::optional(const std::string&, double&, const std::string&);
template void Arguments::optional(const std::string&, std::vector<double>&, const std::string&);
template void Arguments::optional(const std::string&, std::optional<std::string>&,
                                  const std::string&);
template void Arguments::optional(const std::string&, std::optional<double>&, const std::string&);
template void Arguments::optional(const std::string&, std::vector<std::string>&,
                                  const std::string&);

void Arguments::flag(const std::string& name, bool& value, const std::string& help) {
  parser_.add_flag(name, value, help);
}

void Arguments::flag_or_value(const std::string& name, std::optional<std::string>& value,
                              const std::string& help) {
  const auto store = [&value](const CLI::results_t& words) {
    value = words.empty() ? "" : words.front();
    return true;
  };
  parser_.add_option(name, store, help)->expected(0, 1)->type_name("[FILE]");
}

void print_warning(const std::string& text) { fmt::print(stderr, "warning: {}\n", text); }

ExitStatus dispatch(const std::vector<Command>& commands, int argc, char** argv) {
  CLI::App parser("Wall-modelled large-eddy simulation of channels and boundary layers", "wmles");
  parser.set_version_flag("--version", "wmles " WMLES_VERSION);
  parser.require_subcommand(0, 1);
  std::map<const CLI::App*, Action> actions;
  for (const Command& command : commands) {
    CLI::App* subparser = parser.add_subcommand(command.name, command.help);
    Arguments arguments(*subparser);
    actions[subparser] = command.declare(arguments);
  }

  try {
    parser.parse(gather_arguments(argc, argv));
    if (parser.get_subcommands().empty()) {
      fmt::print(stderr, "{}", parser.help());
      return kBadInput;
    }
    const ExitStatus status = actions.at(parser.get_subcommands().front())();
    if (std::fflush(stdout) != 0) throw std::runtime_error("cannot write to standard output");
    return status;
  } catch (const CLI::ParseError& error) {
    return parser.exit(error) == 0 ? kSuccess : kBadInput;
  } catch (const InputError& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return kBadInput;
  } catch (const wall::UndefinedFormula& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return kBadInput;
  }
}

}  // namespace wmles
