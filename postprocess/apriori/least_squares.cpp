#include "postprocess/apriori/least_squares.hpp"

#include <Eigen/QR>
#include <cmath>
#include <numeric>
#include <unsupported/Eigen/LevenbergMarquardt>

namespace wmles::apriori {
namespace {

Eigen::VectorXd as_eigen(const std::vector<double>& values) {
  return Eigen::VectorXd::Map(values.data(), std::ssize(values));
}

std::vector<double> as_standard(const Eigen::VectorXd& values) {
  return {values.data(), values.data() + values.size()};
}

bool has_full_rank(const Eigen::MatrixXd& jacobian) {
  // Columns of unit length make the test independent of the parameters' scales.
  const Eigen::VectorXd lengths = jacobian.colwise().norm();
  if (!(lengths.minCoeff() > 0)) return false;
  Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(jacobian *
                                                      lengths.cwiseInverse().asDiagonal());
  return factors.setThreshold(1e-6).rank() == jacobian.cols();
}

/// The residuals as Eigen's minimiser calls them. A negative return value stops it.
struct SquaresProblem : Eigen::DenseFunctor<double> {
  const Residuals& residuals;

  int operator()(const Eigen::VectorXd& parameters, Eigen::VectorXd& result) const {
    result = as_eigen(residuals(as_standard(parameters)));
    return 0;
  }

  // Eigen's own differences shrink with the parameter, and drown in rounding where it is near 0.
  // One-sided ones would move the minimum by about their step.
  int df(const Eigen::VectorXd& parameters, Eigen::MatrixXd& jacobian) const {
    for (Eigen::Index j = 0; j < parameters.size(); ++j) {
      const double step = 1e-5 * (1 + std::abs(parameters[j]));
      const auto moved_by = [&](double distance) {
        std::vector<double> moved = as_standard(parameters);
        moved[j] += distance;
        return as_eigen(residuals(moved));
      };
      jacobian.col(j) = (moved_by(step) - moved_by(-step)) / (2 * step);
    }
    return has_full_rank(jacobian) ? 0 : -1;
  }
};

}  // namespace

std::optional<std::vector<double>> minimise_squares(const Residuals& residuals,
                                                    const std::vector<double>& start) {
  SquaresProblem problem{
      {static_cast<int>(start.size()), static_cast<int>(residuals(start).size())}, residuals};
  Eigen::LevenbergMarquardt<SquaresProblem> minimiser(problem);
  minimiser.setFtol(1e-12);
  minimiser.setXtol(1e-12);
  minimiser.setMaxfev(1000);
  Eigen::VectorXd parameters = as_eigen(start);
  minimiser.minimize(parameters);
  if (minimiser.info() != Eigen::Success) return std::nullopt;
  return as_standard(parameters);
}

double root_mean_square(const std::vector<double>& values) {
  return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.) /
                   static_cast<double>(values.size()));
}

}  // namespace wmles::apriori
