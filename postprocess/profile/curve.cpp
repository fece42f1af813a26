#include "postprocess/profile/curve.hpp"

#include <algorithm>
#include <boost/math/interpolators/cubic_hermite.hpp>
#include <cmath>
#include <utility>

#include "numerics/quadrature.hpp"
#include "numerics/vector_math.hpp"

namespace wmles {
namespace {

/// ln(1 + y+), which keeps rising where rounding would merge two close heights.
std::vector<double> log_heights(const std::vector<double>& y_plus) {
  std::vector<double> s{std::log1p(y_plus.front())};
  for (std::size_t i = 1; i < y_plus.size(); ++i) {
    s.push_back(std::max(std::log1p(y_plus[i]), std::nextafter(s.back(), HUGE_VAL)));
  }
  return s;
}

/// At each point, that of the parabola through the nearest three.
std::vector<double> parabola_slopes(const std::vector<double>& s,
                                    const std::vector<double>& values) {
  std::vector<double> slopes(s.size());
  for (std::size_t i = 0; i < s.size(); ++i) {
    const std::size_t j = std::clamp<std::size_t>(i, 1, s.size() - 2);
    const double below = (values[j] - values[j - 1]) / (s[j] - s[j - 1]);
    const double above = (values[j + 1] - values[j]) / (s[j + 1] - s[j]);
    slopes[i] = below + (above - below) * (2 * s[i] - s[j - 1] - s[j]) / (s[j + 1] - s[j - 1]);
  }
  return slopes;
}

}  // namespace

Curve::Curve(const std::vector<double>& y_plus, std::vector<double> values) {
  std::vector<double> s = log_heights(y_plus), log_slopes = parabola_slopes(s, values);
  for (std::size_t i = 0; i < s.size(); ++i) slopes_.push_back(log_slopes[i] * std::exp(-s[i]));
  bottom_ = s.front();
  top_ = s.back();
  of_log_height_ = boost::math::interpolators::cubic_hermite<std::vector<double>>(
      std::move(s), std::move(values), std::move(log_slopes));
}

double Curve::operator()(double y_plus) const {
  return of_log_height_(held(std::log1p(y_plus), bottom_, top_));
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

}  // namespace wmles
