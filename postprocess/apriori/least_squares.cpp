#include "postprocess/apriori/least_squares.hpp"

#include <Eigen/QR>
#include <cmath>
#include <numeric>

namespace wmles::apriori {
namespace {

Eigen::VectorXd as_vector(const std::vector<double>& values) {
  return Eigen::VectorXd::Map(values.data(), static_cast<Eigen::Index>(values.size()));
}

std::optional<Eigen::VectorXd> newton_step(const Residuals& residuals,
                                           const std::vector<double>& parameters,
                                           const Eigen::VectorXd& here) {
  Eigen::MatrixXd jacobian(here.size(), parameters.size());
  for (Eigen::Index j = 0; j < jacobian.cols(); ++j) {
    std::vector<double> moved = parameters;
    const double step = 1e-5 * (1 + std::abs(parameters[j]));
    moved[j] += step;
    jacobian.col(j) = (as_vector(residuals(moved)) - here) / step;
  }
  // Columns of unit length make the test of the rank independent of the parameters' scales.
  const Eigen::VectorXd lengths = jacobian.colwise().norm();
  if (!(lengths.minCoeff() > 0)) return std::nullopt;
  Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(jacobian *
                                                      lengths.cwiseInverse().asDiagonal());
  factors.setThreshold(1e-6);
  if (factors.rank() < jacobian.cols()) return std::nullopt;
  return Eigen::VectorXd(-factors.solve(here).cwiseQuotient(lengths));
}

}  // namespace

std::optional<std::vector<double>> minimise_squares(const Residuals& residuals,
                                                    std::vector<double> parameters) {
  Eigen::VectorXd here = as_vector(residuals(parameters));
  for (int pass = 0; pass < 200; ++pass) {
    const std::optional<Eigen::VectorXd> step = newton_step(residuals, parameters, here);
    if (!step) return std::nullopt;
    const double before = here.norm();
    for (int halvings = 0; halvings < 20; ++halvings) {
      std::vector<double> moved = parameters;
      for (Eigen::Index j = 0; j < step->size(); ++j) moved[j] += std::ldexp((*step)[j], -halvings);
      const Eigen::VectorXd there = as_vector(residuals(moved));
      if (!(there.norm() < before)) continue;
      parameters = moved;
      here = there;
      break;
    }
    if (here.norm() >= (1 - 1e-10) * before) return parameters;
  }
  return std::nullopt;
}

double root_mean_square(const std::vector<double>& values) {
  return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.) /
                   static_cast<double>(values.size()));
}

}  // namespace wmles::apriori
