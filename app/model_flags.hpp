// The flags that set the options of wall models.
#pragma once

#include <map>

#include "app/command.hpp"
#include "wallmodel/options.hpp"

namespace wmles {

class ModelFlags {
 public:
  void declare(Arguments& arguments);
  /// Whether they give the model `custom` a damping length.
  bool define_custom() const { return fit_ || values_.at("damping_length"); }

  /// The options, once each of the models has accepted them. Throws InputError.
  WallModelOptions options_for(const std::vector<std::string>& models) const;

 private:
  /// The text of an option's flag, if it was given.
  std::optional<std::string> given(const wall::Option& option) const;

  std::map<std::string, bool> switches_;  // by the name of the option
  std::map<std::string, std::optional<std::string>> values_;
  std::optional<std::string> fit_;
};

}  // namespace wmles
