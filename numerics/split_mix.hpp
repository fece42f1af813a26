#pragma once

#include <cstdint>

namespace wmles {

/// Number n of the SplitMix64 sequence that starts from `seed`, with `salt` mixed into its state.
/// It is one to one in each argument. The checksums of files depend on it.
constexpr std::uint64_t split_mix(std::uint64_t seed, std::uint64_t n, std::uint64_t salt = 0) {
  std::uint64_t bits = (seed + (n + 1) * 0x9E3779B97F4A7C15) ^ salt;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

}  // namespace wmles
