#include "solver/mesh/stations.hpp"

namespace wmles {

Stations::Stations(const Decomposition& ranks, int cells)
    : ranks_(&ranks),
      total_(ranks.homogeneous_x ? 1 : cells),
      own_(ranks.homogeneous_x ? Range{0, 1} : ranks.x),
      wraps_(ranks.periodic_x && !ranks.homogeneous_x) {}

void Stations::sum_shares(std::span<double> values) const {
  if (ranks_ != nullptr) (ranks_->homogeneous_x ? ranks_->world : ranks_->along_y).sum(values);
}

void Stations::sum(std::span<double> values) const {
  if (is_spread()) ranks_->along_x.sum(values);
}

double Stations::maximum(double value) const {
  return is_spread() ? ranks_->along_x.maximum(value) : value;
}

void Stations::gather_bytes(void* all, std::size_t bytes_each) const {
  shares_.counts.clear();
  shares_.offsets.clear();
  for (int rank = 0; rank < ranks_->layout.x; ++rank)
    shares_.add(bytes_each * share_of(total_, ranks_->layout.x, rank).count);
  ranks_->along_x.gather(static_cast<std::byte*>(all), shares_);
}

// A rank with fewer stations than the reach passes on those that it has just received.
void Stations::fetch_bytes(void* own, std::ptrdiff_t bytes_each, int reach) const {
  const auto station = [&](int n) { return static_cast<std::byte*>(own) + n * bytes_each; };
  for (int done = 0; (is_spread() || wraps_) && done < reach; done += ranks_->shortest_x) {
    const int count = std::min(reach - done, ranks_->shortest_x), depth = done + count;
    const auto shift = [&](int source, int to, int target, int from) {
      ranks_->along_x.shift(station(source), to, station(target), from, count * bytes_each);
    };
    shift(done, ranks_->west(), own_.count + done, ranks_->east());
    shift(own_.count - depth, ranks_->east(), -depth, ranks_->west());
  }
}

void Stations::widen(const Profiles& own, int reach, Profiles& wide) const {
  wide.reshape({own_.begin - reach, own_.count + 2 * reach}, own.heights());
  std::ranges::copy(own.values(), wide.at(own_.begin).begin());
  fetch_bytes(wide.at(own_.begin).data(), own.at(own_.begin).size_bytes(), reach);
}

void Stations::exchange(Archive& archive, const std::string& name, std::span<double> values,
                        int rows) const {
  if (!is_spread()) return archive.values(name, values);
  const std::int64_t length = std::ssize(values) / rows, each = length / own_.count;
  archive.array(name, {.memory = values.data(),
                       .memory_shape = {1, rows, length},
                       .memory_start = {0, 0, 0},
                       .whole_shape = {1, rows, each * total_},
                       .whole_start = {0, 0, each * own_.begin},
                       .count = {1, rows, length},
                       .flat = true,
                       .duplicate = !writes()});
}

}  // namespace wmles
