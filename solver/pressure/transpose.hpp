#pragma once

#include <algorithm>
#include <complex>

#include "solver/parallel/decomposition.hpp"

namespace wmles {

/// Moves one plane between two layouts: each rank has its cells of all spanwise modes, or it has
/// all cells along x of its share of the modes. `local_stride` and `whole_stride` separate rows.
template <class Real>
class RowTranspose {
 public:
  using Complex = std::complex<Real>;

  RowTranspose(const Decomposition& ranks, int nx, int modes, std::ptrdiff_t local_stride,
               std::ptrdiff_t whole_stride)
      : ranks_(ranks.along_x),
        nx_(nx),
        cells_(ranks.x.count),
        modes_(modes),
        own_modes_(share_of(modes, ranks_.size(), ranks_.rank()).count),
        local_stride_(local_stride),
        whole_stride_(whole_stride) {
    for (int rank = 0; rank < ranks_.size(); ++rank) {
      by_mode_.add(std::size_t(cells_) * share_of(modes, ranks_.size(), rank).count);
      by_cell_.add(std::size_t(own_modes_) * share_of(nx, ranks_.size(), rank).count);
    }
    local_packed_.resize(by_mode_.total());
    whole_packed_.resize(by_cell_.total());
  }

  void to_whole_rows(const Complex* local, Complex* whole) {
    for (std::ptrdiff_t m = 0; m < modes_; ++m) {
      std::copy_n(local + m * local_stride_, cells_, local_packed_.data() + m * cells_);
    }
    ranks_.all_to_all(local_packed_.data(), by_mode_, whole_packed_.data(), by_cell_);
    for_each_piece([&](Complex* packed, std::ptrdiff_t offset, int count) {
      std::copy_n(packed, count, whole + offset);
    });
  }

  void to_local_cells(const Complex* whole, Complex* local) {
    for_each_piece([&](Complex* packed, std::ptrdiff_t offset, int count) {
      std::copy_n(whole + offset, count, packed);
    });
    ranks_.all_to_all(whole_packed_.data(), by_cell_, local_packed_.data(), by_mode_);
    for (std::ptrdiff_t m = 0; m < modes_; ++m) {
      std::copy_n(local_packed_.data() + m * cells_, cells_, local + m * local_stride_);
    }
  }

 private:
  /// Visits the part of each whole row that each rank holds.
  template <class Visit>
  void for_each_piece(Visit visit) {
    Complex* packed = whole_packed_.data();
    for (int rank = 0; rank < ranks_.size(); ++rank) {
      const Range cells = share_of(nx_, ranks_.size(), rank);
      for (int m = 0; m < own_modes_; ++m, packed += cells.count) {
        visit(packed, m * whole_stride_ + cells.begin, cells.count);
      }
    }
  }

  const Communicator& ranks_;
  int nx_;
  int cells_;
  int modes_;
  int own_modes_;
  std::ptrdiff_t local_stride_;
  std::ptrdiff_t whole_stride_;
  Shares by_mode_;
  Shares by_cell_;
  std::vector<Complex> local_packed_;
  std::vector<Complex> whole_packed_;
};

}  // namespace wmles
