#pragma once

#include <filesystem>

namespace wmles {

struct MemoryLimit {
  double bytes;
  bool of_job;  ///< set by a control group, as batch systems and containers do
};

/// The most memory that the ranks on this machine can have together. Linux's /proc and /sys are
/// looked for under `root`.
MemoryLimit memory_limit(const std::filesystem::path& root = "/");

}  // namespace wmles
