#pragma once

#include <span>
#include <vector>

#include "solver/core/archive.hpp"
#include "solver/mesh/per_station.hpp"
#include "solver/mesh/profiles.hpp"

namespace wmles {

/// The places along x at which means are kept. A flow that is homogeneous in x has one, which every
/// rank holds. Any other has one for each cell, and a rank holds those of its own cells. All ranks
/// call together each function that exchanges values.
class Stations {
 public:
  /// All on one rank.
  explicit Stations(int total) : total_(total), own_{0, total} {}
  Stations(const Decomposition& ranks, int cells);

  int total() const { return total_; }
  Range own() const { return own_; }
  /// Whether the last is followed by the first. Margins then hold copies, which count on beyond the
  /// ends.
  bool wraps() const { return wraps_; }
  /// Its own, and those that there are up to `reach` beyond them.
  Range around(int reach) const {
    if (wraps_) return {own_.begin - reach, own_.count + 2 * reach};
    const int begin = std::max(own_.begin - reach, 0);
    return {begin, std::min(own_.end() + reach, total_) - begin};
  }
  /// The station of a cell of the whole grid, which may be a ghost.
  int of_cell(int cell) const { return wraps_ ? cell : std::clamp(cell, 0, total_ - 1); }
  Profiles make_profiles(int heights) const { return {own_, heights}; }

  /// Adds up the shares of all ranks that hold the same stations.
  void sum_shares(std::span<double> values) const;
  /// Over the stretches of x.
  void sum(std::span<double> values) const;
  double maximum(double value) const;

  /// Gives every rank value(station) for a few stations, from the ranks that own them.
  template <std::size_t kCount, class Value>
  std::array<double, kCount> at(const std::array<int, kCount>& stations, Value value) const {
    std::array<double, kCount> values{};
    for (std::size_t n = 0; n < kCount; ++n)
      values[n] = own_.holds(stations[n]) ? value(stations[n]) : 0;
    sum(values);
    return values;
  }

  /// For output alone: `all` has an element for every station. Fills in those of the other ranks.
  template <class T>
  void gather(std::span<T> all) const {
    static_assert(std::is_trivially_copyable_v<T>);
    if (is_spread()) gather_bytes(all.data(), sizeof(T));
  }
  template <class T>
  std::vector<T> whole(const PerStation<T>& values) const {
    std::vector<T> all(total_);
    std::ranges::copy(values.own(), all.begin() + own_.begin);
    gather(std::span(all));
    return all;
  }

  /// From the neighbouring ranks.
  template <class T>
  void fill_margins(PerStation<T>& values) const {
    static_assert(std::is_trivially_copyable_v<T>);
    fetch_bytes(values.own().data(), sizeof(T), values.margin());
  }
  /// Sets `wide` to this rank's profiles, and those up to `reach` stations beyond them.
  void widen(const Profiles& own, int reach, Profiles& wide) const;

  /// `values` are [row][own station][value], and are stored for all stations as one long row.
  void exchange(Archive& archive, const std::string& name, std::span<double> values,
                int rows = 1) const;

  /// Whether other ranks hold other stations.
  bool is_spread() const { return own_.count < total_; }
  /// Of the ranks that hold the same stations, whether this is the one that writes them.
  bool writes() const { return ranks_ == nullptr || ranks_->at_bottom(); }

 private:
  void gather_bytes(void* all, std::size_t bytes_each) const;
  void fetch_bytes(void* own, std::ptrdiff_t bytes_each, int reach) const;

  const Decomposition* ranks_ = nullptr;
  int total_;
  Range own_;
  bool wraps_ = false;
  mutable Shares shares_;
};

}  // namespace wmles
