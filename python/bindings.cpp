// wmles._core: the wall-model library on flat arrays. wmles/wall_model.py does the broadcasting.
#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <array>
#include <map>
#include <regex>
#include <stdexcept>

#include "wallmodel/analysis.hpp"
#include "wallmodel/options.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {
namespace {

namespace nb = nanobind;

/// Each has a value for every face, or one for all.
using Columns = std::vector<nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>>;
/// As [quantity][face].
using Output = nb::ndarray<double, nb::ndim<2>, nb::c_contig, nb::device::cpu>;

/// Those of WallConditions come first.
enum Column {
  kHeight,
  kViscosity,
  kShapeFactor,
  kThickness,
  kGradient,
  kDisplacement,
  kRoughness,
  kTranspiration,
  kSpeed,
  kMore
};

double value_of(const Columns& columns, int column, std::size_t face) {
  return columns.at(column).data()[columns[column].size() == 1 ? 0 : face];
}

WallConditions conditions_of(const Columns& columns, std::size_t face) {
  const auto at = [&](Column column) { return value_of(columns, column, face); };
  return {at(kHeight),   at(kViscosity),    at(kShapeFactor), at(kThickness),
          at(kGradient), at(kDisplacement), at(kRoughness),   at(kTranspiration)};
}

using Options = std::map<std::string, std::variant<double, std::string>>;
using Terms = std::vector<std::tuple<std::string, double, double, double>>;

WallModelOptions options_of(const std::string& name, const Options& given, const Terms& terms) {
  WallModelOptions options;
  for (const auto& [predictor, coefficient, lowest, highest] : terms)
    options.damping_terms.push_back({predictor, coefficient, lowest, highest});
  std::string known;
  std::size_t taken = 0;
  for (const wall::Option& option : wall::option_table()) {
    if (!option.is_read_by(name)) continue;
    known += " " + option.name;
    if (!given.contains(option.name)) continue;
    if (const double* number = std::get_if<double>(&given.at(option.name))) {
      option.set(options, *number);
    } else if (const auto& text = std::get<std::string>(given.at(option.name));
               option.formula == nullptr || !option.set_from_text(options, text)) {
      throw std::invalid_argument(option.name + " is '" + text +
                                  "'. Give one number, or True or False.");
    }
    ++taken;
  }
  if (taken < given.size() && std::ranges::count(WallModel::names(), name) > 0)
    throw std::invalid_argument(name +
                                (known.empty() ? " takes no options" : " takes only:" + known));
  return options;
}

/// The library counts the faces of one block.
[[noreturn]] void rethrow_from(std::size_t first, const std::string& message) {
  std::smatch found;
  if (!std::regex_search(message, found, std::regex("face ([0-9]+)")))
    throw std::invalid_argument(message);
  throw std::invalid_argument(found.prefix().str() + "element " +
                              std::to_string(first + std::stoul(found[1])) + found.suffix().str());
}

// A block has one viscosity, and stays in the cache between the library's passes over it.
void for_each_block(const Columns& columns, const Output& output, auto evaluate) {
  constexpr std::size_t kBlock = 512;
  std::array<std::vector<double>, kMore> repeated;
  for (int n = 0; n < kMore; ++n) {
    if (columns.at(n).size() == 1) repeated[n].assign(kBlock, *columns[n].data());
  }
  for (std::size_t first = 0, count = 0; first < output.size(); first += count) {
    const auto block = [&](Column n) {
      return repeated[n].empty() ? columns[n].data() + first : repeated[n].data();
    };
    const double* viscosity = block(kViscosity);
    count = std::min(kBlock, output.size() - first);
    if (repeated[kViscosity].empty())
      count = std::find_if(viscosity + 1, viscosity + count,
                           [&](double nu) { return nu != *viscosity; }) -
              viscosity;
    const auto unless_zero = [&](Column n) {
      return repeated[n].empty() || repeated[n][0] != 0 ? block(n) : nullptr;
    };
    try {
      evaluate(
          WallBatch<double>{count, *viscosity, block(kSpeed), block(kHeight), block(kShapeFactor),
                            block(kThickness), block(kGradient), block(kDisplacement),
                            unless_zero(kRoughness), unless_zero(kTranspiration)},
          first, output.data() + first);
    } catch (const std::invalid_argument& error) {
      rethrow_from(first, error.what());
    }
  }
}

void stress(const WallModel& model, const Columns& columns, const Output& output) {
  const bool may_reverse = model.inputs().pressure_gradient;
  for_each_block(
      columns, output, [&](const WallBatch<double>& faces, std::size_t first, double* result) {
        model.stress(faces, result);
        for (std::size_t i = 0; may_reverse && i < faces.count; ++i) {
          if (result[i] == 0)
            result[i] -=
                model.solve(faces.speed[i], conditions_of(columns, first + i)).reversed_stress;
        }
      });
}

void conductance(const ThermalWallModel& model, const Columns& columns, const Output& output) {
  for_each_block(columns, output,
                 [&](const WallBatch<double>& faces, std::size_t /*first*/, double* result) {
                   model.conductance(faces, result);
                 });
}

void solve(const WallModel& model, const Columns& columns, const Output& output) {
  for (std::size_t i = 0; i < output.shape(1); ++i) {
    const WallSolution wall = model.solve(value_of(columns, kSpeed, i), conditions_of(columns, i));
    output(0, i) = wall.friction_velocity;
    output(1, i) = wall::signed_stress(wall);
    output(2, i) = wall.damping_length;
    output(3, i) = wall.outside_range ? 1 : 0;
  }
}

/// The last column is the distance from the wall.
void velocity(const WallModel& model, const Columns& columns, const Output& output) {
  WallSolution wall;
  for (std::size_t i = 0; i < output.size(); ++i) {
    bool is_solved = i > 0;
    for (int n = 0; is_solved && n < kMore; ++n)
      is_solved = value_of(columns, n, i) == value_of(columns, n, i - 1);
    const WallConditions conditions = conditions_of(columns, i);
    if (!is_solved) wall = model.solve(value_of(columns, kSpeed, i), conditions);
    output(0, i) = model.velocity(value_of(columns, kMore, i), wall, conditions);
  }
}

/// The last three columns complete an OuterLayer.
void join(const WallModel& model, const Columns& columns, const Output& output) {
  for (std::size_t i = 0; i < output.shape(1); ++i) {
    const auto at = [&](int column) { return value_of(columns, column, i); };
    const JoinedLayer layer = model.join({at(kSpeed), at(kMore), at(kMore + 1), at(kMore + 2)},
                                         conditions_of(columns, i));
    output(0, i) = layer.shape_factor;
    output(1, i) = layer.displacement_thickness;
    output(2, i) = layer.momentum_thickness;
    output(3, i) = layer.wall.friction_velocity;
  }
}

std::map<std::string, bool> inputs_of(const WallModel& model) {
  const WallInputs inputs = model.inputs();
  return {{"shape_factor", inputs.shape_factor},
          {"thickness", inputs.thickness},
          {"pressure_gradient", inputs.pressure_gradient},
          {"displacement_thickness", inputs.displacement_thickness}};
}

void bind(const nb::module_& core) {
  const nb::call_guard<nb::gil_scoped_release> beside_other_threads;
  nb::class_<WallModel>(core, "Model")
      .def(
          "__init__",
          [](WallModel* model, const std::string& name, const Options& options,
             const Terms& terms) { new (model) WallModel(name, options_of(name, options, terms)); })
      .def_static("names", &WallModel::names)
      .def("inputs", inputs_of)
      .def("stress", stress, beside_other_threads)
      .def("solve", solve, beside_other_threads)
      .def("velocity", velocity, beside_other_threads)
      .def("join", join, beside_other_threads);
  nb::class_<ThermalWallModel>(core, "ThermalModel")
      .def(nb::init<const WallModel&, double>())
      .def("conductance", conductance, beside_other_threads);
}

}  // namespace
}  // namespace wmles

// NOLINTNEXTLINE(performance-unnecessary-value-param): the macro declares it
NB_MODULE(_core, core) { wmles::bind(core); }
