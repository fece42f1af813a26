// The inverse of a profile U+(y+; A+), tabulated so that no face has to iterate on an integral.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

#include "numerics/vector_math.hpp"
#include "wallmodel/core/law.hpp"

namespace wmles::wall {

constexpr std::size_t kBlockSize = 128;  ///< faces whose work arrays fit the first-level cache

/// Holds the gain g = tau_w / (nu U_m / y_m) = y+/U+ over the laminar stress, against the Reynolds
/// number Re = U_m y_m / nu and 1/A+. The gain is 1 at rest and nearly linear in both, so the table
/// is linear in Re and quadratic in 1/A+, on nodes that are evenly spaced within each octave.
class FrictionTable {
 public:
  static constexpr double kHighestReynolds = 1e9;
  /// The relative change in A+ over which a Parabola stays within 3e-5.
  static constexpr double kReach = 0.04;

  /// dU+/dy+ from y+ and A+.
  using Gradient = std::function<double(double, double)>;
  FrictionTable(const Gradient& gradient, double shortest_damping, double longest_damping);

  /// The gain near one A+, as a function of 1/A+.
  template <class Real>
  struct Parabola {
    Real c0, c1, c2;
    Real operator()(Real inverse_damping) const {
      return c0 + inverse_damping * (c1 + inverse_damping * c2);
    }
  };

  /// What a look-up reads, as a value that a vector loop can keep in registers.
  template <class Real>
  struct View {
    const float* parabolas;
    Real longest_damping, first_column, last_inner_column, last_row;

    bool covers(Real reynolds, Real damping_length) const {
      return (reynolds <= Real(kHighestReynolds)) & (damping_length <= longest_damping);
    }
    Real row(Real reynolds) const {
      return std::min(last_row, kRowsPerOctave * octaves(1 + Real(kRowScale) * reynolds));
    }
    Real column(Real inverse_damping) const {
      return held<Real>(kColumnsPerOctave * octaves(inverse_damping) - first_column, 1,
                        last_inner_column);
    }
    /// Safe for any Re >= 0 and any A+, and right where the table covers them.
    int cell(Real reynolds, Real inverse_damping) const {
      return static_cast<int>(column(inverse_damping) + Real(0.5)) * kRows +
             static_cast<int>(row(reynolds));
    }
    Real height_in_cell(Real reynolds) const {
      return row(reynolds) - static_cast<int>(row(reynolds));
    }

    /// A vector across the coefficients of one face is much cheaper than gathers across faces.
    void blend(int cell, Real up, Real* coefficients) const {
      const float* below = parabolas + kStride * cell;
#pragma omp simd simdlen(kStride)
      for (int j = 0; j < kStride; ++j) {
        const Real low = below[j];
        coefficients[j] = low + up * (below[j + kStride] - low);
      }
    }

    Real gain(Real reynolds, Real inverse_damping) const {
      std::array<Real, kStride> c;
      blend(cell(reynolds, inverse_damping), height_in_cell(reynolds), c.data());
      return Parabola<Real>{c[0], c[1], c[2]}(inverse_damping);
    }
  };

  /// The parabolas of up to kBlockSize faces.
  template <class Real>
  struct Parabolas {
    void read(const View<Real> table, std::size_t count, const Real* reynolds,
              const Real* inverse_damping) {
      alignas(64) std::array<int, kBlockSize> cells;
      alignas(64) std::array<Real, kBlockSize> heights;
      alignas(64) std::array<Real, kStride * kBlockSize> blended;
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        cells[i] = table.cell(reynolds[i], inverse_damping[i]);
        heights[i] = table.height_in_cell(reynolds[i]);
      }
      for (std::size_t i = 0; i < count; ++i)
        table.blend(cells[i], heights[i], &blended[kStride * i]);
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        c0[i] = blended[kStride * i];
        c1[i] = blended[kStride * i + 1];
        c2[i] = blended[kStride * i + 2];
      }
    }
    Real gain(std::size_t i, Real inverse_damping) const {
      return Parabola<Real>{c0[i], c1[i], c2[i]}(inverse_damping);
    }

    alignas(64) std::array<Real, kBlockSize> c0, c1, c2;
  };

  template <class Real>
  View<Real> view() const {
    return {parabolas_.data(), Real(longest_damping_), Real(first_column_), Real(columns_ - 2),
            kRows - 2};
  }

  /// Sets the mean and the mean square of a layer from its damping length.
  void fill_means(double reynolds, InnerLayer& layer) const;

 private:
  static constexpr int kStride = 4;  // three coefficients, padded to a vector
  static constexpr int kRowsPerOctave = 64;
  static constexpr int kColumnsPerOctave = 16;
  static constexpr int kRows = 34 * kRowsPerOctave;
  static constexpr double kRowScale = 16;  // the first octave spans 0 <= Re <= 1/16

  struct Node {
    float gain, mean, mean_square;
  };
  void march(const Gradient& gradient, double damping_length);

  double longest_damping_;
  int first_column_;
  int columns_;
  std::vector<double> inverse_dampings_;  // [column]
  std::vector<Node> nodes_;               // [column][row]
  std::vector<float>
      parabolas_;  // [column][row][kStride], through the column and its two neighbours
};

}  // namespace wmles::wall
