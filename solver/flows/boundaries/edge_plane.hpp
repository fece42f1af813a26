#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// The three velocity components on this rank's part of the inlet or the outlet.
template <class Real>
class EdgePlane {
 public:
  EdgePlane(const Block<Real>& block, bool owned)
      : block_(block), owned_(owned), values_(std::size_t{3} * block.ny * block.nz) {}

  bool owned() const { return owned_; }
  Real& operator()(int component, int j, int k) {
    return values_[(std::size_t(component) * block_.ny + j) * block_.nz + k];
  }

  /// Calls visit(value, row) for each value and the row of the velocity that it belongs to.
  template <class SomeVelocity, class Visit>
  void for_each(SomeVelocity& velocity, Visit visit) {
    if (!owned_) return;
    Real* value = values_.data();
    for (auto* field : {&velocity.u, &velocity.v, &velocity.w}) {
      for (int j = 0; j < block_.ny; ++j) {
        for (int k = 0; k < block_.nz; ++k) visit(*value++, field->row(j, k));
      }
    }
  }

  /// The volume flux for each unit of span. All ranks that own a part call it together.
  double flux(const Axis& section) {
    double sum = 0;
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k)
        sum += section.width(block_.ranks.y.begin + j) * (*this)(0, j, k);
    }
    return block_.ranks.along_y.sum(sum) / block_.nz;
  }

  void exchange_state(Archive& archive, const std::string& name) {
    archive.array(name, {.memory = values_.data(),
                         .memory_shape = {3, block_.ny, block_.nz},
                         .memory_start = {0, 0, 0},
                         .whole_shape = {3, block_.grid.y.cells(), block_.nz},
                         .whole_start = {0, block_.ranks.y.begin, 0},
                         .count = {owned_ ? 3 : 0, block_.ny, block_.nz}});
  }

 private:
  const Block<Real>& block_;
  bool owned_;
  std::vector<Real> values_;
};

}  // namespace wmles
