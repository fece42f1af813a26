#include "app/new/measured_case.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "app/run/progress.hpp"
#include "io/case/case.hpp"
#include "io/case/start_rules.hpp"
#include "io/input_error.hpp"
#include "numerics/interpolate.hpp"
#include "postprocess/profile/smoothing_spline.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

// In local thicknesses. The zones of the inlet and the outlet are 10 and 3, and the LES's own layer
// may be thicker than the measured one.
constexpr double kRunIn = 13, kRunOut = 4.2;
// In the greatest thickness, as in the shipped cases.
constexpr double kHeight = 2.4, kSpan = 1.5, kFineHeight = 1.3, kTallestCell = 0.1;
// In the thickness at the inlet. A layer that grows much gets coarser cells, to stay affordable.
constexpr double kWallCell = 0.04, kFinestCell = 0.12, kCoarsestCell = 0.25;
constexpr double kAffordableCells = 3e6, kMostCells = 1e9;

constexpr int kIntervals = 80;                 // of U_e between the first station and the last
constexpr double kScatter = 0.0025;            // r.m.s., that a measured U_e is taken to have
constexpr double kSecondsPerCellStep = 25e-9;  // on one core; see docs/performance.md
constexpr std::size_t kMostStations = 24;

constexpr const char* kCase = R"toml([flow]
kind = "boundary-layer"
viscosity = {viscosity:.5g}
freestream_velocity = {speed:.6g} # at the inlet

[grid]
x_start = {start:.10g}
size = [{length:.10g}, {height:.3g}, {span:.3g}]
cells = [{nx}, {ny}, {nz}]
layer_height = {fine_height:.3g} # cells grow fast above it

[inflow]
momentum_thickness = {theta:.4g}
{shape}
[solver]
precision = "{precision}"

[time]
end = {end:.3g}

[statistics]
start = {settled:.3g}

[reference]
source = {source}
cf_basis = "local"
stations = [ # x, c_f on the local U_e, H, θ
{stations}]
cf_tolerance = 0.08 # a measured c_f is good to about 5%
shape_factor_tolerance = 0.04

[top]
edge_velocity = [ # x, U_e
{stream}]
)toml";

/// The table's U_e, smoothed. Its gradient goes on before the first station, and fades behind the
/// last, where it might otherwise separate the layer.
class Stream {
 public:
  Stream(const MeasuredLayer& layer, double smoothing) : layer_(layer) {
    std::vector<double> logarithms;
    for (const double speed : layer.edge_velocity) logarithms.push_back(std::log(speed));
    logarithms_ = smoothing_spline(layer.x, logarithms, smoothing, kIntervals);
    for (int n = 0; n <= kIntervals; ++n)
      x_.push_back(std::lerp(layer.x.front(), layer.x.back(), 1.0 * n / kIntervals));
  }

  double operator()(double x) const {
    const double fading = kRunOut * layer_.thickness(layer_.x.size() - 1);
    return std::exp(interpolate(x_, logarithms_, x) + slope(0) * std::min(x - x_.front(), 0.0) -
                    slope(kIntervals - 1) * fading *
                        std::expm1(-std::max(x - x_.back(), 0.0) / fading));
  }

  double scatter() const {
    double sum = 0;
    for (std::size_t n = 0; n < layer_.x.size(); ++n)
      sum += std::pow((*this)(layer_.x[n]) / layer_.edge_velocity[n] - 1, 2);
    return std::sqrt(sum / layer_.x.size());
  }

 private:
  double slope(int n) const { return (logarithms_[n + 1] - logarithms_[n]) / (x_[n + 1] - x_[n]); }

  const MeasuredLayer& layer_;
  std::vector<double> x_, logarithms_;
};

/// Theta at `to`, by von Kármán's integral with the H and c_f of a station.
double marched_theta(const MeasuredLayer& layer, std::size_t station, const Stream& stream,
                     double to) {
  constexpr int kSteps = 50;
  const double step = (to - layer.x[station]) / kSteps;
  double theta = layer.momentum_thickness[station];
  for (int n = 0; n < kSteps; ++n) {
    const double x = layer.x[station] + n * step;
    theta = (theta + layer.skin_friction[station] / 2 * step) *
            std::pow(stream(x) / stream(x + step), layer.shape_factor[station] + 2);
  }
  return theta;
}

/// The least count that is 4, 5 or 6 times a power of 2, and so transforms fast.
int fast_count(double least) {
  for (int power = 1;; power *= 2) {
    for (const int factor : {4, 5, 6}) {
      if (factor * power >= least) return factor * power;
    }
  }
}

std::string station_rows(const MeasuredLayer& layer) {
  std::string rows;
  const std::size_t all = layer.x.size(), count = std::min(all, kMostStations);
  for (std::size_t row = 0; row < count; ++row) {
    const std::size_t n = row * (all - 1) / (count - 1);
    rows += fmt::format("  [{:.10g}, {:.4g}, {:.5g}, {:.5g}],\n", layer.x[n],
                        layer.skin_friction[n], layer.shape_factor[n], layer.momentum_thickness[n]);
  }
  return rows;
}

/// All that a case is made of.
struct Plan {
  Plan(const MeasuredLayer& measured, double smoothing)
      : layer(measured), stream(layer, smoothing) {
    const std::size_t last = layer.x.size() - 1;
    const auto growth = [&](std::size_t station, double x) {
      return marched_theta(layer, station, stream, x) / layer.momentum_thickness[station];
    };
    double run_in = layer.thickness(0), run_out = layer.thickness(last);
    for (int pass = 0; pass < 8; ++pass) {
      run_in = std::midpoint(run_in, kRunIn * layer.thickness(0) * growth(0, layer.x[0] - run_in));
      run_out =
          kRunOut * layer.thickness(last) * std::min(growth(last, layer.x[last] + run_out), 2.0);
    }
    const double digit = std::pow(10, std::floor(std::log10(layer.thickness(0))) - 1);
    start = digit * std::floor((layer.x[0] - run_in) / digit);
    end = digit * std::ceil((layer.x[last] + run_out) / digit);
    theta = marched_theta(layer, 0, stream, start);
    const double per_viscosity = stream(start) / layer.viscosity;
    InflowProfile inflow = turbulent_profile(theta * per_viscosity, {}, 0, layer.shape_factor[0]);
    inflow.rescale(theta, stream(start));
    shape_factor = inflow.shape_factor();
    first_thickness = inflow.thickness();
    greatest_thickness = run_out / kRunOut;
    for (std::size_t n = 0; n <= last; ++n)
      greatest_thickness = std::max(greatest_thickness, layer.thickness(n));
    choose_cells();
  }

  void choose_cells() {
    const double lowest = kWallCell * first_thickness, tallest = kTallestCell * greatest_thickness;
    const double layers =
        kFineHeight * greatest_thickness * std::log(tallest / lowest) / (tallest - lowest);
    const double ny = 4 * std::ceil((layers + 4) / 4), span = kSpan * greatest_thickness;
    constexpr double kAspect = 0.85;  // dz over dx
    const double volume = (end - start) * ny * span / kAspect;
    const double dx = std::clamp(std::sqrt(volume / kAffordableCells),
                                 kFinestCell * first_thickness, kCoarsestCell * first_thickness);
    if (!(volume / (dx * dx) <= kMostCells)) {
      throw InputError(fmt::format(
          "{}: the layer is {:.3g} of its first thicknesses long, and grows {:.3g} times thicker, "
          "which needs over {:g} cells. Check that x and theta have one unit, or give a shorter "
          "stretch.",
          layer.name, (end - start) / first_thickness, greatest_thickness / first_thickness,
          kMostCells));
    }
    cells = {fast_count((end - start) / dx), static_cast<int>(ny), fast_count(span / dx)};
  }

  /// The mean of 1 / U_e over the box, times its length.
  double passage_time() const {
    double time = 0;
    for (int n = 0; n < kIntervals; ++n)
      time += (end - start) / kIntervals / stream(std::lerp(start, end, (n + 0.5) / kIntervals));
    return time;
  }
  bool has_measured_shape() const { return std::abs(shape_factor - layer.shape_factor[0]) < 1e-6; }
  double settled() const { return 1.5 * passage_time(); }
  double end_time() const {
    return settled() + std::max({1.5 * passage_time(), 30 * greatest_thickness / stream(end),
                                 120 * first_thickness / stream(start)});
  }

  std::string text() const {
    std::string points;
    for (int n = 0; n <= kIntervals; ++n) {
      const double x = std::lerp(start, end, 1.0 * n / kIntervals);
      points += fmt::format("{}[{:.10g}, {:.6g}],{}", n % 3 == 0 ? "  " : " ", x, stream(x),
                            n % 3 == 2 || n == kIntervals ? "\n" : "");
    }
    const auto is_moderate = [](double value) { return value > 1e-5 && value < 1e5; };
    using fmt::arg;
    return fmt::format(
        fmt::runtime(kCase), arg("viscosity", layer.viscosity), arg("speed", stream(start)),
        arg("start", start), arg("length", end - start),
        arg("height", kHeight * greatest_thickness), arg("span", kSpan * greatest_thickness),
        arg("nx", cells[0]), arg("ny", cells[1]), arg("nz", cells[2]),
        arg("fine_height", kFineHeight * greatest_thickness), arg("theta", theta),
        arg("shape",
            has_measured_shape() ? fmt::format("shape_factor = {:.5g}\n", shape_factor) : ""),
        arg("precision",
            is_moderate(stream(start)) && is_moderate(first_thickness) ? "single" : "double"),
        arg("end", end_time()), arg("settled", settled()), arg("source", toml_string(layer.name)),
        arg("stations", station_rows(layer)), arg("stream", points));
  }

  std::vector<std::string> choices() const {
    const double dx = (end - start) / cells[0];
    // The frame goes one cell in a step, at a little over half the speed of the stream.
    const double steps = end_time() * std::ranges::max(layer.edge_velocity) / (1.7 * dx);
    const double seconds = steps * cells[0] * cells[1] * cells[2] * kSecondsPerCellStep;
    return {
        fmt::format("The box runs from x = {:.6g} to {:.6g}, so that every station is clear of the "
                    "inlet and the outlet. δ grows from {:.3g} to about {:.3g}.",
                    start, end, first_thickness, greatest_thickness),
        fmt::format("The inlet's θ is the first station's, taken back by the momentum integral. {}",
                    has_measured_shape()
                        ? "It has that station's H."
                        : "No turbulent profile has that station's H, so it has a flat plate's."),
        fmt::format("U_e is a smooth curve within {:.2f}% r.m.s. of the table's.",
                    100 * stream.scatter()),
        fmt::format("The {}×{}×{} cells are {:.2f} δ long at the inlet, and {:.2f} δ where the "
                    "layer is thickest.",
                    cells[0], cells[1], cells[2], dx / first_thickness, dx / greatest_thickness),
        fmt::format("The run takes about {:.0f}00 steps, or roughly {} (h:mm:ss) on one core.{}",
                    steps / 100, clock_face(seconds),
                    seconds > 3600 ? " Leave out the first stations to make it far cheaper." : "")};
  }

  const MeasuredLayer& layer;
  Stream stream;
  double start, end, theta, shape_factor, first_thickness, greatest_thickness;
  std::array<int, 3> cells;
};

}  // namespace

// As smooth as the scatter allows, and smoother if the top could not bring that to the wall.
ProposedCase case_for(const MeasuredLayer& layer) {
  const double whole = layer.x.back() - layer.x.front(), factor = 1.25;
  double smoothing = whole;
  while (smoothing > whole / kIntervals && Stream(layer, smoothing).scatter() > kScatter)
    smoothing /= factor;
  for (;; smoothing *= factor) {
    const Plan plan(layer, smoothing);
    const std::string body = plan.text();
    const Case made = parse_case(body, "the case for " + layer.name);
    try {
      refuse_hopeless_start(made.settings);
    } catch (const InputError& error) {
      if (smoothing < whole && Stream(layer, smoothing * factor).scatter() < 6 * kScatter) continue;
      throw InputError(
          fmt::format("{}: no case can follow its Ue, since {}", layer.name, error.what()));
    }
    ProposedCase proposal{"# A boundary layer for the measurements that [reference] names.\n",
                          layer.remarks};
    std::ranges::copy(plan.choices(), std::back_inserter(proposal.choices));
    for (const std::string& choice : proposal.choices) proposal.text += "# " + choice + "\n";
    proposal.text += "\n" + body;
    return proposal;
  }
}

}  // namespace wmles
