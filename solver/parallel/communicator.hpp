#pragma once

#include <mpi.h>

#include <complex>
#include <cstddef>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "solver/core/phases.hpp"

namespace wmles {

/// Keeps MPI running for its lifetime, unless another library has started it.
class MpiSession {
 public:
  MpiSession();
  ~MpiSession();
  MpiSession(const MpiSession&) = delete;
  MpiSession& operator=(const MpiSession&) = delete;

 private:
  bool started_ = false;
};

/// Where each rank's share lies in a buffer, in elements.
struct Shares {
  std::vector<int> counts;
  std::vector<int> offsets;

  void add(std::size_t count);
  std::size_t total() const { return counts.empty() ? 0 : offsets.back() + counts.back(); }
};

/// Owns an MPI communicator. It checks every call on it, and counts what is sent.
class Communicator {
 public:
  static constexpr int kNobody = -1;

  static Communicator world() { return duplicate(MPI_COMM_WORLD); }
  static Communicator self() { return duplicate(MPI_COMM_SELF); }
  Communicator(const Communicator&) = delete;
  Communicator& operator=(const Communicator&) = delete;
  ~Communicator();

  /// The ranks that give the same group, in their present order.
  Communicator split(int group) const;

  /// How many of the ranks share this one's memory.
  int count_on_this_machine() const;

  int rank() const { return rank_; }
  int size() const { return size_; }
  bool is_root() const { return rank_ == 0; }
  MPI_Comm handle() const { return handle_; }

  void sum(std::span<double> values) const { combine(values, MPI_SUM); }
  void maximum(std::span<double> values) const { combine(values, MPI_MAX); }
  double sum(double value) const;
  double maximum(double value) const;
  bool any(bool value) const { return maximum(value ? 1.0 : 0.0) > 0; }
  void broadcast(std::string& text, int root = 0) const;
  /// One rank's text, the same on all, or nothing if all texts are empty.
  std::string any_text(std::string text) const;
  [[noreturn]] void abort(int status) const;

  /// Leaves the sum of all ranks' values on `root`.
  template <class T>
  void sum_on(int root, T* values, std::size_t count) const {
    const During during(Phase::kCommunication);
    count_reduction(count * sizeof(T));
    check(MPI_Reduce(rank_ == root ? MPI_IN_PLACE : values, rank_ == root ? values : nullptr,
                     narrow(count), type<T>(), MPI_SUM, root, handle_));
  }

  /// Sends to one rank while receiving from another. Either may be kNobody, and only then may the
  /// two buffers be the same.
  template <class T>
  void shift(const T* sent, int to, T* received, int from, std::size_t count) const {
    const During during(Phase::kCommunication);
    const int size = narrow(count);
    if (to != kNobody) count_message(count * sizeof(T));
    if (to == kNobody) {
      check(MPI_Recv(received, size, type<T>(), peer(from), 0, handle_, MPI_STATUS_IGNORE));
    } else if (from == kNobody) {
      check(MPI_Send(sent, size, type<T>(), to, 0, handle_));
    } else {
      check(MPI_Sendrecv(sent, size, type<T>(), to, 0, received, size, type<T>(), from, 0, handle_,
                         MPI_STATUS_IGNORE));
    }
  }

  /// Starts a swap with one rank, which finish() completes. The two sides mirror their tags.
  template <class T>
  void start_swap(const T* sent, T* received, std::size_t count, int other, int tag) const {
    if (other == kNobody) return;
    const During during(Phase::kCommunication);
    count_message(count * sizeof(T));
    check(MPI_Irecv(received, narrow(count), type<T>(), other, tag ^ 1, handle_,
                    &requests_.emplace_back()));
    check(
        MPI_Isend(sent, narrow(count), type<T>(), other, tag, handle_, &requests_.emplace_back()));
  }
  void finish() const;

  template <class T>
  void all_to_all(const T* sent, T* received, std::size_t count_each) const {
    const During during(Phase::kCommunication);
    for (int other = 1; other < size_; ++other) count_message(count_each * sizeof(T));
    check(MPI_Alltoall(sent, narrow(count_each), type<T>(), received, narrow(count_each), type<T>(),
                       handle_));
  }

  template <class T>
  void all_to_all(const T* sent, const Shares& to, T* received, const Shares& from) const {
    const During during(Phase::kCommunication);
    for (int other = 0; other < size_; ++other) {
      if (other != rank_ && to.counts[other] > 0) count_message(to.counts[other] * sizeof(T));
    }
    check(MPI_Alltoallv(sent, to.counts.data(), to.offsets.data(), type<T>(), received,
                        from.counts.data(), from.offsets.data(), type<T>(), handle_));
  }

  /// Each rank has its own share of `all`, and receives the others.
  void gather(std::byte* all, const Shares& shares) const;

  /// MPI counts are int; throws if `count` does not fit.
  static int narrow(std::size_t count);

 private:
  explicit Communicator(MPI_Comm owned);
  static Communicator duplicate(MPI_Comm original);
  static void check(int code);
  static int peer(int rank) { return rank == kNobody ? MPI_PROC_NULL : rank; }
  void combine(std::span<double> values, MPI_Op operation) const;

  template <class T>
  static MPI_Datatype type() {
    if (std::is_same_v<T, std::byte>) return MPI_BYTE;
    if (std::is_same_v<T, float>) return MPI_FLOAT;
    if (std::is_same_v<T, double>) return MPI_DOUBLE;
    return std::is_same_v<T, std::complex<float>> ? MPI_C_FLOAT_COMPLEX : MPI_C_DOUBLE_COMPLEX;
  }

  MPI_Comm handle_;
  int rank_ = 0;
  int size_ = 1;
  mutable std::vector<MPI_Request> requests_;
};

}  // namespace wmles
