#pragma once

#include <functional>
#include <vector>

namespace wmles {

/// A smooth curve through the points of a wall profile: cubic in ln(1 + y+), in which a profile
/// bends gently from the sublayer to the wake. It is constant beyond its last point.
class Curve {
 public:
  /// Needs three points or more, with y+ rising from 0.
  Curve(const std::vector<double>& y_plus, std::vector<double> values);

  double operator()(double y_plus) const;
  /// The derivative with respect to y+ at each point.
  const std::vector<double>& slopes() const { return slopes_; }

 private:
  std::vector<double> slopes_;
  double bottom_, top_;                          // of ln(1 + y+)
  std::function<double(double)> of_log_height_;  // hides Boost, which is slow to compile
};

/// The integral over y+ of a function of such curves.
double integral(const std::function<double(double)>& f, double from, double to);

}  // namespace wmles
