#pragma once

#include <algorithm>
#include <complex>

#include "solver/parallel/decomposition.hpp"

namespace wmles {

/// How many of a rank's planes travel together, for the sake of fewer messages. It follows only the
/// size of a block, and so do the buffers. `nx` and `nz` are those of the whole grid.
inline int planes_in_transpose(int nx, int nz, int x_ranks, int planes) {
  constexpr std::int64_t kBuffer = 1 << 18;  // reals
  const std::int64_t plane = std::int64_t{nx / x_ranks} * nz;
  const std::int64_t most = (kBuffer + plane - 1) / plane;
  const std::int64_t groups = (planes + most - 1) / most;
  return static_cast<int>((planes + groups - 1) / groups);
}

/// Moves a group of planes between two layouts: each rank has its cells of all modes, or it has all
/// cells along x of its share of the modes. `local_stride` and `whole_stride` separate rows.
template <class Real>
class RowTranspose {
 public:
  using Complex = std::complex<Real>;

  RowTranspose(const Decomposition& ranks, int nx, int modes, int planes,
               std::ptrdiff_t local_stride, std::ptrdiff_t whole_stride)
      : ranks_(ranks.along_x),
        nx_(nx),
        cells_(ranks.x.count),
        modes_(modes),
        own_modes_(share_of(modes, ranks_.size(), ranks_.rank()).count),
        planes_(planes),
        local_stride_(local_stride),
        whole_stride_(whole_stride) {
    for (int rank = 0; rank < ranks_.size(); ++rank) {
      by_mode_.add(planes_ * cells_ * share_of(modes, ranks_.size(), rank).count);
      by_cell_.add(planes_ * own_modes_ * share_of(nx, ranks_.size(), rank).count);
    }
    local_packed_.resize(by_mode_.total());
    whole_packed_.resize(by_cell_.total());
  }

  // Put in each plane of the group, send them, and take each out.
  void put_local(int plane, const Complex* local) { visit_local(plane, Pack{local}); }
  void to_whole_rows() {
    ranks_.all_to_all(local_packed_.data(), by_mode_, whole_packed_.data(), by_cell_);
  }
  void take_whole(int plane, Complex* whole) { visit_whole(plane, Unpack{whole}); }

  // The way back.
  void put_whole(int plane, const Complex* whole) { visit_whole(plane, Pack{whole}); }
  void to_local_cells() {
    ranks_.all_to_all(whole_packed_.data(), by_cell_, local_packed_.data(), by_mode_);
  }
  void take_local(int plane, Complex* local) { visit_local(plane, Unpack{local}); }

 private:
  struct Pack {
    const Complex* rows;
    void operator()(Complex* packed, std::ptrdiff_t offset, int count) const {
      std::copy_n(rows + offset, count, packed);
    }
  };
  struct Unpack {
    Complex* rows;
    void operator()(const Complex* packed, std::ptrdiff_t offset, int count) const {
      std::copy_n(packed, count, rows + offset);
    }
  };

  // A message is [mode][plane][cell].
  template <class Visit>
  void visit_local(int plane, Visit visit) {
    for (std::ptrdiff_t m = 0; m < modes_; ++m) {
      visit(local_packed_.data() + (m * planes_ + plane) * cells_, m * local_stride_, cells_);
    }
  }

  template <class Visit>
  void visit_whole(int plane, Visit visit) {
    for (int rank = 0; rank < ranks_.size(); ++rank) {
      const Range cells = share_of(nx_, ranks_.size(), rank);
      Complex* message = whole_packed_.data() + by_cell_.offsets[rank];
      for (std::ptrdiff_t m = 0; m < own_modes_; ++m) {
        visit(message + (m * planes_ + plane) * cells.count, m * whole_stride_ + cells.begin,
              cells.count);
      }
    }
  }

  const Communicator& ranks_;
  int nx_;
  int cells_;
  int modes_;
  int own_modes_;
  std::ptrdiff_t planes_;
  std::ptrdiff_t local_stride_;
  std::ptrdiff_t whole_stride_;
  Shares by_mode_;
  Shares by_cell_;
  std::vector<Complex> local_packed_;
  std::vector<Complex> whole_packed_;
};

}  // namespace wmles
