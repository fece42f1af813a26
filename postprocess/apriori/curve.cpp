#include "postprocess/apriori/curve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/quadrature.hpp"

namespace wmles::apriori {

Curve::Curve(const std::vector<double>& y_plus, std::vector<double> values)
    : values_(std::move(values)) {
  for (const double y : y_plus) log_height_.push_back(std::log1p(y));
  // Each slope is that of the parabola through the nearest three points.
  const std::vector<double>& s = log_height_;
  for (std::size_t i = 0; i < s.size(); ++i) {
    const std::size_t j = std::clamp<std::size_t>(i, 1, s.size() - 2);
    const double below = (values_[j] - values_[j - 1]) / (s[j] - s[j - 1]);
    const double above = (values_[j + 1] - values_[j]) / (s[j + 1] - s[j]);
    log_slopes_.push_back(below +
                          (above - below) * (2 * s[i] - s[j - 1] - s[j]) / (s[j + 1] - s[j - 1]));
  }
}

double Curve::operator()(double y_plus) const {
  const double s = std::log1p(y_plus);
  if (s >= log_height_.back()) return values_.back();
  const std::size_t i = std::ranges::upper_bound(log_height_, s) - log_height_.begin() - 1;
  const double width = log_height_[i + 1] - log_height_[i];
  const double t = (s - log_height_[i]) / width;
  const double rise = values_[i + 1] - values_[i];
  return values_[i] + t * rise +
         t * (1 - t) *
             ((1 - t) * (width * log_slopes_[i] - rise) - t * (width * log_slopes_[i + 1] - rise));
}

std::vector<double> Curve::slopes() const {
  std::vector<double> slopes = log_slopes_;
  for (std::size_t i = 0; i < slopes.size(); ++i) slopes[i] *= std::exp(-log_height_[i]);
  return slopes;
}

double integral(const std::function<double(double)>& f, double from, double to) {
  constexpr int kPanels = 64;
  const auto in_log_height = [&](double s) { return f(std::expm1(s)) * std::exp(s); };
  const double start = std::log1p(from);
  const double width = (std::log1p(to) - start) / kPanels;
  double sum = 0;
  for (int i = 0; i < kPanels; ++i) {
    sum += gauss(in_log_height, start + i * width, start + (i + 1) * width);
  }
  return sum;
}

}  // namespace wmles::apriori
