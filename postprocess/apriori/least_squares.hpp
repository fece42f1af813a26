#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace wmles::apriori {

using Residuals = std::function<std::vector<double>(const std::vector<double>& parameters)>;

/// The parameters with the least sum of squared residuals, by the Levenberg-Marquardt method. There
/// are none if the residuals do not determine them all, or if the iteration does not settle.
std::optional<std::vector<double>> minimise_squares(const Residuals& residuals,
                                                    const std::vector<double>& start);

double root_mean_square(const std::vector<double>& values);

}  // namespace wmles::apriori
