// The flags that set the options of wall models.
#pragma once

#include "app/command.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

class ModelFlags {
 public:
  void declare(Arguments& arguments);
  bool has_fit() const { return fit_.has_value(); }

  /// The options, once each of the models has accepted them. Throws InputError.
  WallModelOptions options_for(const std::vector<std::string>& models) const;

 private:
  bool extrapolate_ = false;
  std::optional<std::string> fit_;
  std::optional<double> kappa_, wall_exponent_, blend_exponent_, damping_length_, intercept_,
      roughness_;
};

}  // namespace wmles
