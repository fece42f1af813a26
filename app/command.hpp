// What a subcommand needs of the command-line parser. Only command.cpp includes CLI11, which is
// slow to compile.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace wmles {

enum ExitStatus { kSuccess = 0, kFailure = 1, kBadInput = 2, kDiverged = 3 };

/// Declares the arguments of one subcommand. A name without dashes is positional. T is
/// std::string, double, or a std::optional or std::vector of either.
class Arguments {
 public:
  explicit Arguments(CLI::App& parser) : parser_(parser) {}

  template <class T>
  void required(const std::string& name, T& value, const std::string& help);
  template <class T>
  void optional(const std::string& name, T& value, const std::string& help);
  void flag(const std::string& name, bool& value, const std::string& help);
  /// An option whose value may be left out, which gives an empty string.
  void flag_or_value(const std::string& name, std::optional<std::string>& value,
                     const std::string& help);

 private:
  CLI::App& parser_;
};

void print_warning(const std::string& text);

/// What a subcommand does once its arguments are parsed.
using Action = std::function<ExitStatus()>;

struct Command {
  const char* name;
  const char* help;
  Action (*declare)(Arguments&);
};

/// Parses the command line, runs the chosen subcommand, and turns bad input into a message and an
/// exit status.
ExitStatus dispatch(const std::vector<Command>& commands, int argc, char** argv);

}  // namespace wmles
