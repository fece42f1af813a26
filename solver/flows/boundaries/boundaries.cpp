#include "solver/flows/boundaries/boundaries.hpp"

#include "solver/flows/boundaries/open_box.hpp"

namespace wmles {
namespace {

/// Periodic in x and z, between two walls.
template <class Real>
class ClosedBox final : public Boundaries<Real> {
 public:
  using Boundaries<Real>::Boundaries;

  void set_fluxes(Velocity<Real>& velocity) override {
    this->close_top(velocity.v);
    this->open_walls(velocity.v);
  }
};

}  // namespace

template <class Real>
std::unique_ptr<Boundaries<Real>> make_boundaries(const Block<Real>& block,
                                                  const Settings& settings) {
  if (settings.is_channel()) return std::make_unique<ClosedBox<Real>>(block, settings);
  return std::make_unique<OpenBox<Real>>(block, settings, make_inflow_profile(settings));
}

template std::unique_ptr<Boundaries<float>> make_boundaries(const Block<float>&, const Settings&);
template std::unique_ptr<Boundaries<double>> make_boundaries(const Block<double>&, const Settings&);

}  // namespace wmles
