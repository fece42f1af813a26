#include "solver/parallel/communicator.hpp"

#include <climits>
#include <cstdlib>
#include <stdexcept>

namespace wmles {

MpiSession::MpiSession() {
  int running = 0, provided = 0;  // several threads may call MPI, but never at once
  if (MPI_Initialized(&running) == MPI_SUCCESS && running != 0) return;
  if (MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided) != MPI_SUCCESS)
    throw std::runtime_error("MPI did not start");
  started_ = true;
}

MpiSession::~MpiSession() {
  if (started_) MPI_Finalize();
}

void Shares::add(std::size_t count) {
  offsets.push_back(Communicator::narrow(total() + count) - static_cast<int>(count));
  counts.push_back(static_cast<int>(count));
}

Communicator::Communicator(MPI_Comm owned) : handle_(owned) {
  check(MPI_Comm_set_errhandler(handle_, MPI_ERRORS_RETURN));
  check(MPI_Comm_rank(handle_, &rank_));
  check(MPI_Comm_size(handle_, &size_));
}

// Freeing is collective in name only: Open MPI and MPICH do not wait for the other ranks.
Communicator::~Communicator() { MPI_Comm_free(&handle_); }

Communicator Communicator::duplicate(MPI_Comm original) {
  MPI_Comm copy = MPI_COMM_NULL;
  check(MPI_Comm_dup(original, &copy));
  return Communicator(copy);
}

Communicator Communicator::split(int group) const {
  MPI_Comm part = MPI_COMM_NULL;
  check(MPI_Comm_split(handle_, group, rank_, &part));
  return Communicator(part);
}

int Communicator::count_on_this_machine() const {
  MPI_Comm part = MPI_COMM_NULL;
  check(MPI_Comm_split_type(handle_, MPI_COMM_TYPE_SHARED, rank_, MPI_INFO_NULL, &part));
  return Communicator(part).size();
}

void Communicator::combine(std::span<double> values, MPI_Op operation) const {
  if (size_ == 1) return;
  const During during(Phase::kCommunication);
  count_reduction(values.size_bytes());
  check(MPI_Allreduce(MPI_IN_PLACE, values.data(), narrow(values.size()), MPI_DOUBLE, operation,
                      handle_));
}

double Communicator::sum(double value) const {
  combine({&value, 1}, MPI_SUM);
  return value;
}

double Communicator::maximum(double value) const {
  combine({&value, 1}, MPI_MAX);
  return value;
}

void Communicator::broadcast(std::string& text, int root) const {
  int length = narrow(text.size());
  check(MPI_Bcast(&length, 1, MPI_INT, root, handle_));
  text.resize(length);
  check(MPI_Bcast(text.data(), length, MPI_CHAR, root, handle_));
}

std::string Communicator::any_text(std::string text) const {
  const int speaker = static_cast<int>(maximum(text.empty() ? kNobody : rank_));
  if (speaker != kNobody) broadcast(text, speaker);
  return text;
}

void Communicator::gather(std::byte* all, const Shares& shares) const {
  const During during(Phase::kCommunication);
  count_reduction(shares.total());
  check(MPI_Allgatherv(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, all, shares.counts.data(),
                       shares.offsets.data(), MPI_BYTE, handle_));
}

void Communicator::finish() const {
  const During during(Phase::kCommunication);
  check(MPI_Waitall(narrow(requests_.size()), requests_.data(), MPI_STATUSES_IGNORE));
  requests_.clear();
}

void Communicator::abort(int status) const {
  MPI_Abort(handle_, status);
  std::_Exit(status);
}

int Communicator::narrow(std::size_t count) {
  if (count > INT_MAX) throw std::length_error("a message is too long for MPI; use more ranks");
  return static_cast<int>(count);
}

void Communicator::check(int code) {
  if (code == MPI_SUCCESS) return;
  std::string text(MPI_MAX_ERROR_STRING, ' ');
  int length = 0;
  MPI_Error_string(code, text.data(), &length);
  throw std::runtime_error("MPI failed: " + text.substr(0, length));
}

}  // namespace wmles
