#pragma once

#include <chrono>
#include <filesystem>
#include <future>

namespace wmles {

/// If a write fails on only some ranks inside a collective call of HDF5, all of them may wait
/// for ever. So while this lives, a thread asks from time to time whether the file can still grow.
/// If it cannot, the thread says why and ends the program with status 1.
class StallWatch {
 public:
  explicit StallWatch(const std::filesystem::path& file,
                      std::chrono::milliseconds first_wait = std::chrono::seconds(10));
  ~StallWatch() { finished_.set_value(); }
  StallWatch(const StallWatch&) = delete;
  StallWatch& operator=(const StallWatch&) = delete;

 private:
  std::promise<void> finished_;
  std::future<void> watcher_;  ///< waits for the thread as it is destroyed
};

}  // namespace wmles
