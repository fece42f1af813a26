#pragma once

#include <functional>
#include <vector>

namespace wmles::apriori {

/// A smooth curve through the points of a wall profile: cubic in ln(1 + y+), in which a profile
/// bends gently from the sublayer to the wake. It is constant beyond its last point.
class Curve {
 public:
  /// Needs three points or more, with y+ rising from 0.
  Curve(const std::vector<double>& y_plus, std::vector<double> values);

  double operator()(double y_plus) const;
  /// The derivative with respect to y+ at each point.
  std::vector<double> slopes() const;

 private:
  std::vector<double> log_height_, values_, log_slopes_;
};

/// The integral over y+ of a function of such curves.
double integral(const std::function<double(double)>& f, double from, double to);

}  // namespace wmles::apriori
