#include "solver/flows/initial/first_field.hpp"

#include "solver/flows/initial/formulas.hpp"
#include "solver/flows/initial/sample_velocity.hpp"
#include "solver/mesh/bulk_velocity.hpp"

namespace wmles {
namespace {

template <class Real>
void shift_to_bulk_velocity(const Block<Real>& block, double wanted, Field<Real>& u) {
  const double bulk = sum_of_bulk_velocities(block, u, block.nx) / block.grid.x.cells();
  for (int j = 0; j < block.ny; ++j) {
    for (int k = 0; k < block.nz; ++k) {
      for (int i = 0; i < block.nx; ++i) u.row(j, k)[i] += wanted - bulk;
    }
  }
}

}  // namespace

template <class Real>
void set_first_field(const Block<Real>& block, const Settings& settings, const LayerGuess* guess,
                     Velocity<Real>& velocity) {
  sample_velocity(block, velocity,
                  guess ? first_boundary_layer(settings, block.grid, *guess)
                        : first_channel(settings, block.grid));
  const InitialField field = settings.initial.field;
  if (settings.flow.bulk_velocity &&
      (field == InitialField::kTurbulent || field == InitialField::kLaminar))
    shift_to_bulk_velocity(block, *settings.flow.bulk_velocity, velocity.u);
}

template void set_first_field(const Block<float>&, const Settings&, const LayerGuess*,
                              Velocity<float>&);
template void set_first_field(const Block<double>&, const Settings&, const LayerGuess*,
                              Velocity<double>&);

}  // namespace wmles
