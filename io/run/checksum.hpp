#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

#include "solver/parallel/communicator.hpp"

namespace wmles {

/// A sum of one hash for each value and its place, so that it is the same however the values are
/// shared among ranks. Unlike Fletcher's, it tells zeros from data. docs/output.md defines it.
class Checksum {
 public:
  /// Stands for the name of a dataset or an attribute.
  static std::uint64_t key(std::string_view name) {
    Checksum sum;
    sum.add(0, name);
    return sum.sum_;
  }

  void add(std::uint64_t key, std::uint64_t index, double value) {
    // The mixing function of SplitMix64, which is one to one.
    std::uint64_t z =
        (key + (index + 1) * 0x9E3779B97F4A7C15) ^ std::bit_cast<std::uint64_t>(value);
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    sum_ += z ^ (z >> 31);
  }
  void add(std::uint64_t key, std::uint64_t first_index, std::span<const double> values) {
    for (const double value : values) add(key, first_index++, value);
  }
  void add(std::uint64_t key, std::string_view text) {
    for (std::size_t n = 0; n < text.size(); ++n) add(key, n, static_cast<unsigned char>(text[n]));
  }

  /// Over all ranks, if there are any. The sums of its halves are exact in double precision.
  std::int64_t total(const Communicator* ranks) const {
    double halves[] = {static_cast<double>(sum_ >> 32), static_cast<double>(sum_ & 0xFFFFFFFF)};
    if (ranks != nullptr) ranks->sum(halves);
    return static_cast<std::int64_t>((static_cast<std::uint64_t>(halves[0]) << 32) +
                                     static_cast<std::uint64_t>(halves[1]));
  }

 private:
  std::uint64_t sum_ = 0;
};

}  // namespace wmles
