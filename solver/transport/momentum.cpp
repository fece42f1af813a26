#include "solver/transport/momentum.hpp"

#include <utility>

namespace wmles {

template <class Real>
Momentum<Real>::Momentum(const Block<Real>& block, double viscosity, Sources sources,
                         StreamwiseDamping<Real> damping, Velocity<Real>& second)
    : block_(block),
      viscosity_(static_cast<Real>(viscosity)),
      sources_(sources),
      damping_(std::move(damping)),
      second_(second),
      kept_(block) {}

// The first stage has no tendency to read, and the last leaves none.
template <class Real>
void Momentum<Real>::predict(Velocity<Real>& velocity, BodyForce force, const Stage& stage,
                             double dt) {
  const auto current = static_cast<Real>(stage.current * dt / kFluxScale);
  const auto previous = static_cast<Real>(stage.previous * dt / kFluxScale);
  sweep<true, true>(velocity, {.force = force, .filter_time = stage.share() * dt},
                    [current, previous, first = stage.first(), last = stage.last](
                        auto value, auto rate, Real* tendency, auto i) {
                      if (current != 0) value += current * rate;
                      if (!first) value += previous * load(tendency, i);
                      if (!last) store(tendency, i, rate);
                      return value;
                    });
}

template <class Real>
void Momentum<Real>::stress_sweep(Velocity<Real>& velocity, BodyForce force, double dt,
                                  bool in_place) {
  const auto weight = static_cast<Real>(dt / kFluxScale);
  sweep<false, true>(velocity, {.force = force}, [=](auto value, auto rate, Real* preview, auto i) {
    if (!in_place) store(preview, i, value + weight * rate);
    return in_place ? value + weight * rate : value;
  });
}

template <class Real>
void Momentum<Real>::advect(Velocity<Real>& velocity, SweptConditions now, double duration,
                            bool first) {
  const auto weight = static_cast<Real>(duration / kFluxScale);
  sweep<true, false>(velocity, now, [=](auto value, auto rate, Real* start, auto i) {
    if (first) store(start, i, value);
    return (first ? value : load(start, i)) + weight * rate;
  });
}

template <class Real>
template <bool kAdvection, bool kStresses, class Update>
void Momentum<Real>::sweep(Velocity<Real>& velocity, SweptConditions now, Update update) {
  const During during(Phase::kMomentum);
  MeanAdvection<Real>& mean = sources_.mean_advection;
  if (kAdvection) mean.set_frame(now.frame);
  const Velocity<Real>* spanwise = kAdvection ? mean.spanwise_outflow(velocity) : nullptr;
  const SweptFlow<Real> flow{block_,           velocity,      second_,  kept_,      mean,
                             sources_.subgrid, sources_.wall, damping_, viscosity_, now};
  const auto with_reach = [&](auto reach) {
    block_.geometry.with_scales([&]<class H>(H scales) {
      with_lanes<Real>([&]<class Index>(Index) {
        constexpr SweptTerms kTerms{kAdvection, kStresses, decltype(reach)::value};
        FluxSweep<Real, kTerms, Index, H>(flow, scales).run(update, spanwise);
      });
    });
  };
  if (mean.reach() > 2) return with_reach(std::integral_constant < int, kAdvection ? 5 : 1 > {});
  with_reach(std::integral_constant < int, kAdvection ? 2 : 1 > {});
}

template class Momentum<float>;
template class Momentum<double>;

}  // namespace wmles
