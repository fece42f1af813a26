#pragma once

#include "solver/layer/column.hpp"
#include "solver/mesh/averager.hpp"

namespace wmles {

/// Brings the values of fields at the matching height to the rank that holds a wall.
template <class Real>
class Sampler {
 public:
  Sampler(const Block<Real>& block, Side side);

  void set_heights(const Layers& stations);

  /// All ranks call it together. On the wall's rank, each plane of `sample` receives one of up to
  /// two fields, where that keeps its values and with one ghost all round.
  void sample(std::initializer_list<const Field<Real>*> fields, Field<Real>& sample);

 private:
  /// Neighbouring columns whose matching height lies between the same two cells.
  struct Run {
    Range columns;
    int cell;
  };

  bool sends() const { return std::ranges::binary_search(senders_, block_.ranks.along_y.rank()); }
  /// The plane of the whole grid that is `cell` cells from the wall.
  int plane_of(int cell) const;
  /// The plane of this rank that is `cell` cells from the wall, if it holds it.
  std::optional<int> own_plane(int cell) const;
  void interpolate(const Field<Real>& field, const Run& run, Field<Real>& sample, int plane) const;

  const Block<Real>& block_;
  Side side_;
  int wall_rank_;
  std::vector<int> senders_;  ///< the other ranks along y that hold a part of the sample
  Field<Real> part_;          ///< sent or received; made when it is first needed
  std::vector<Run> runs_;
  std::vector<Real> upper_weight_;  ///< from column -1
};

}  // namespace wmles
