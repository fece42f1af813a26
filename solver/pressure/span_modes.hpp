#pragma once

#include "solver/pressure/span_transform.hpp"

namespace wmles {

/// The spanwise modes of a field, dealt to the ranks in groups, each over the whole x-y plane.
template <class Real>
class SpanModes {
 public:
  /// The modes of a group fill one vector of AVX2.
  using Index = Lanes<Real, 32>;
  static constexpr int kModes = Index::kCount;
  /// Of a group in one cell: a cache line.
  struct Values {
    typename Index::Pack real, imaginary;
  };

  explicit SpanModes(const Block<Real>& block);

  int own_groups() const { return own_.count; }
  /// Of minus the second difference along z. Modes beyond the last repeat its value, and hold 0.
  double eigenvalue(int group, int mode) const {
    return span_.eigenvalue(std::min((own_.begin + group) * kModes + mode, span_.mode_count() - 1));
  }
  double gain() const { return span_.gain(); }

  // In this order. Planes are as for PoissonSolver.

  void load(int j, Real* plane);
  void to_whole_planes() { world_.all_to_all(parts(local_), by_group_, parts(whole_), by_cell_); }
  /// Calls `visit(cell, values)` for each cell j nx + i of the whole grid.
  void for_each_cell(int group, auto visit) {
    Values* message = whole_.data();
    for (const auto& [x, y] : blocks_) {
      Values* values = message + std::size_t(group) * x.count * y.count;
      for (const int j : y.each()) {
        for (const int i : x.each()) visit(j * nx_ + i, *values++);
      }
      message += std::size_t(own_.count) * x.count * y.count;
    }
  }
  void to_local_cells() { world_.all_to_all(parts(whole_), by_cell_, parts(local_), by_group_); }
  void unload(int j, Real* plane);

 private:
  static Real* parts(AlignedVector<Values>& values) {
    return reinterpret_cast<Real*>(values.data());
  }
  /// Calls `visit(row, values)` for each group: the first of its rows in `plane_`, and its row j.
  void for_each_group(int j, auto visit);

  const Block<Real>& block_;
  const Communicator& world_;
  int nx_;  ///< of the whole grid
  SpanTransform<Real> span_;
  int groups_;
  Range own_;
  std::vector<std::array<Range, 2>> blocks_;  ///< the cells of each rank, along x and y
  Shares by_group_, by_cell_;
  AlignedVector<std::complex<Real>> plane_;
  AlignedVector<Values> local_;  ///< as [group][j][i]
  AlignedVector<Values> whole_;  ///< the same from each rank
};

}  // namespace wmles
