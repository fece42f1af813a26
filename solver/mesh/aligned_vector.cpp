#include "solver/mesh/aligned_vector.hpp"

#include <sys/mman.h>

#include <cstdint>
#include <new>

namespace wmles {

// A sweep reads a dozen arrays at once. With ordinary pages, each of them restarts the processor's
// prefetching every few rows.
void* allocate_lines(std::size_t bytes) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  constexpr std::uintptr_t kPage = 4096;
  char* memory = static_cast<char*>(::operator new (bytes, std::align_val_t{kCacheLine}));
  if (bytes >= kHugePage) {
    const std::uintptr_t into_page = reinterpret_cast<std::uintptr_t>(memory) % kPage;
    madvise(memory - into_page, bytes + into_page, MADV_HUGEPAGE);  // a hint, which may be refused
  }
  return memory;
}

void free_lines(void* memory) { ::operator delete (memory, std::align_val_t{kCacheLine}); }

}  // namespace wmles
