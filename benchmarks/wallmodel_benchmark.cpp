// The cost of each wall model, on a row of faces like those of a boundary-layer LES.
#include <benchmark/benchmark.h>

#include <random>

#include "wmles/wallmodel.hpp"

namespace {

constexpr std::size_t kFaces = 512;
constexpr double kViscosity = 1e-5;

template <class Real>
std::vector<Real> scattered(double lowest, double highest, std::mt19937& engine) {
  std::vector<Real> values(kFaces);
  for (Real& value : values) value = std::uniform_real_distribution(lowest, highest)(engine);
  return values;
}

template <class Real>
void time_stress(benchmark::State& state, const wmles::WallModel& model) {
  std::mt19937 engine(1);
  const auto speed = scattered<Real>(0.5, 1, engine);
  const auto height = scattered<Real>(0.09, 0.11, engine);
  const auto shape_factor = scattered<Real>(1.3, 1.8, engine);
  const auto thickness = scattered<Real>(0.9, 1.1, engine);
  const auto gradient = scattered<Real>(-0.002, 0.005, engine);
  const auto displacement = scattered<Real>(0.1, 0.25, engine);
  std::vector<Real> stress(kFaces);
  while (state.KeepRunningBatch(kFaces)) {
    model.stress<Real>({kFaces, kViscosity, speed.data(), height.data(), shape_factor.data(),
                        thickness.data(), gradient.data(), displacement.data()},
                       stress.data());
    benchmark::DoNotOptimize(stress.data());
  }
}

void time_join(benchmark::State& state, const wmles::WallModel& model) {
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(model.join({0.7, 1, 0.09, 0.075}, {0.1, kViscosity, 0, 1, 0.001}));
  }
}

void time_solve(benchmark::State& state, const wmles::WallModel& model) {
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(model.solve(0.7, {0.1, kViscosity, 1.4, 1, 0.001, 0.14}));
  }
}

}  // namespace

// Every time is that of one face.
int main(int argc, char** argv) {
  for (const std::string& name : wmles::WallModel::names()) {
    const wmles::WallModel model(name);
    benchmark::RegisterBenchmark((name + "/stress/double").c_str(), time_stress<double>, model);
    benchmark::RegisterBenchmark((name + "/stress/single").c_str(), time_stress<float>, model);
    benchmark::RegisterBenchmark((name + "/join").c_str(), time_join, model);
    benchmark::RegisterBenchmark((name + "/solve").c_str(), time_solve, model);
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::RunSpecifiedBenchmarks();
}
