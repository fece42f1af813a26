// The flags that set the options of wall models.
#pragma once

#include <map>

#include "app/command.hpp"
#include "wallmodel/options.hpp"

namespace wmles {

class ModelFlags {
 public:
  void declare(Arguments& arguments);
  bool has_fit() const { return fit_.has_value(); }

  /// The options, once each of the models has accepted them. Throws InputError.
  WallModelOptions options_for(const std::vector<std::string>& models) const;

 private:
  /// The value of an option's flag, if it was given.
  std::optional<double> given(const wall::Option& option) const;

  std::map<std::string, bool> switches_;  // by the name of the option
  std::map<std::string, std::optional<double>> numbers_;
  std::optional<std::string> fit_;
};

}  // namespace wmles
