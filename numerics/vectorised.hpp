// One kernel source for all instruction sets. A build for one machine compiles each kernel once. A
// portable build for x86-64 compiles it three times, and picks one when it runs.
#pragma once

#if defined(__x86_64__) && !defined(__AVX2__) && defined(__OPTIMIZE__)
#define WMLES_PICKS_INSTRUCTIONS
#endif

namespace wmles {

enum class Instructions { kBaseline, kAvx2, kAvx512 };

/// What the kernels use on this processor.
inline Instructions instructions() {
#if defined(WMLES_PICKS_INSTRUCTIONS)
  static const Instructions best = [] {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
      return Instructions::kBaseline;
    }
    return __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")
               ? Instructions::kAvx512
               : Instructions::kAvx2;
  }();
  return best;
#elif defined(__AVX512F__)
  return Instructions::kAvx512;
#elif defined(__AVX2__)
  return Instructions::kAvx2;
#else
  return Instructions::kBaseline;
#endif
}

template <class Kernel>
[[gnu::flatten]] auto with_baseline(const Kernel& kernel) {
  return kernel();
}

#ifdef WMLES_PICKS_INSTRUCTIONS
template <class Kernel>
[[gnu::flatten, gnu::target("avx2,fma")]] auto with_avx2(const Kernel& kernel) {
  return kernel();
}

template <class Kernel>
[[gnu::flatten, gnu::target("avx2,fma,avx512f,avx512dq,avx512vl")]] auto with_avx512(
    const Kernel& kernel) {
  return kernel();
}
#endif

/// Calls `kernel`, with all that it calls inlined and compiled for the best instructions.
template <class Kernel>
auto vectorised(const Kernel& kernel) {
#ifdef WMLES_PICKS_INSTRUCTIONS
  if (instructions() == Instructions::kAvx512) return with_avx512(kernel);
  if (instructions() == Instructions::kAvx2) return with_avx2(kernel);
#endif
  return with_baseline(kernel);
}

}  // namespace wmles
