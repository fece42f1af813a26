#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

#include "io/run/durable_file.hpp"
#include "io/run/process.hpp"

namespace wmles {

inline constexpr const char* kLockFile = "run.lock";

/// Keeps a folder for one run. The locks of a cluster's file system may fail, or hold on one node
/// only, so this is a lease: a file that names its holder, and in which a thread counts up. A file
/// whose count stands still was left by a kill, and is taken over.
class FolderLock {
 public:
  using Seconds = std::chrono::duration<double>;
  static constexpr Seconds kPatience{15};

  /// Throws InputError if a live run has the folder. `patience` is how long the count of a holder
  /// on another machine must stand still.
  explicit FolderLock(const std::filesystem::path& folder, const Process& self = Process::self(),
                      Seconds patience = kPatience);
  ~FolderLock();
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;

  /// Throws if another run took the folder over while this one was suspended.
  void require_held();

 private:
  using Timer = std::chrono::steady_clock;

  bool create();
  void remove_if_abandoned(const Process& self) const;
  bool stays_as(const std::string& text) const;
  [[noreturn]] void refuse(const std::string& holder) const;
  std::string next_text();
  void renew();
  void keep_renewing();
  Seconds interval() const { return patience_ / 15; }

  std::filesystem::path folder_, path_;
  Seconds patience_;
  PosixFile directory_;
  std::optional<PosixFile> file_;
  std::string signature_;  ///< all of the file but the count

  std::mutex mutex_;  ///< over all below
  std::condition_variable released_;
  std::int64_t count_ = 0;
  Timer::time_point renewed_ = Timer::now();
  bool lost_ = false, releasing_ = false;
  std::thread renewer_;
};

}  // namespace wmles
