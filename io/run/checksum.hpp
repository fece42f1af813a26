#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

#include "numerics/split_mix.hpp"
#include "solver/core/archive.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

class Hdf5File;

/// A sum of one hash for each value and its place, so that it is the same however the values are
/// shared among ranks. Unlike Fletcher's, it tells zeros from data. docs/output.md defines it.
class Checksum {
 public:
  static constexpr const char* kAttribute = "checksum";

  /// Reads one of several shares of all datasets and attributes. The ranks must not have opened the
  /// file together.
  static Checksum of(const Hdf5File& file, int share, int shares);

  /// Stands for the name of a dataset or an attribute.
  static std::uint64_t key(std::string_view name) {
    Checksum sum;
    sum.add(0, name);
    return sum.sum_;
  }

  void add(std::uint64_t key, std::uint64_t index, double value) {
    sum_ += split_mix(key, index, std::bit_cast<std::uint64_t>(value));
  }
  void add(std::uint64_t key, std::uint64_t first_index, std::span<const double> values) {
    for (const double value : values) add(key, first_index++, value);
  }
  void add(std::uint64_t key, std::string_view text) {
    for (std::size_t n = 0; n < text.size(); ++n) add(key, n, static_cast<unsigned char>(text[n]));
  }

  /// A rank's part of a dataset.
  void add(std::uint64_t key, const ArrayPart& part);

  template <class T>
  void add_attribute(const std::string& object, const std::string& name, const T& value) {
    if constexpr (std::is_same_v<T, std::string>) {
      add(key(object + "@" + name), value);
    } else {
      add(key(object + "@" + name), 0, static_cast<double>(value));
    }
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
