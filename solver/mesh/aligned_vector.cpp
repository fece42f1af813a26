#include "solver/mesh/aligned_vector.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <list>
#include <map>
#include <new>

namespace wmles {
namespace {

// A sweep reads a dozen arrays at once, and on ordinary pages it would keep waiting for their
// addresses to be translated. Arrays are packed into shared regions so that those of a megabyte get
// huge pages too, with none wasted. A region costs only what is touched of it.
class Region {
 public:
  explicit Region(std::size_t least_bytes)
      : size_(std::max(least_bytes + kHugePage, 32 * kHugePage)),
        start_(static_cast<char*>(mmap(nullptr, size_, PROT_READ | PROT_WRITE,
                                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0))) {
    if (start_ == MAP_FAILED) throw std::bad_alloc();
    madvise(start_, size_, MADV_HUGEPAGE);  // a hint, which may be refused
  }
  ~Region() { munmap(start_, size_); }
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;

  /// From the first gap that is large enough; null if there is none.
  void* take(std::size_t bytes) {
    bytes = whole_lines<char>(bytes);
    char* gap = start_ + -reinterpret_cast<std::uintptr_t>(start_) % kHugePage;
    for (const auto& [array, length] : arrays_) {
      if (std::size_t(array - gap) >= bytes) break;
      gap = array + length;
    }
    if (std::size_t(start_ + size_ - gap) < bytes) return nullptr;
    arrays_[gap] = bytes;
    return gap;
  }
  /// Returns whether it held that array.
  bool release(void* memory) { return arrays_.erase(static_cast<char*>(memory)) > 0; }
  bool empty() const { return arrays_.empty(); }

 private:
  static constexpr std::size_t kHugePage = std::size_t{2} << 20;

  std::size_t size_;
  char* start_;
  std::map<char*, std::size_t> arrays_;  ///< and their bytes
};

#ifdef __SANITIZE_ADDRESS__
constexpr std::size_t kLeastInRegion = SIZE_MAX;  // the sanitizer must see the ends of each array
#else
constexpr std::size_t kLeastInRegion = 16384;
#endif

std::list<Region> regions;

}  // namespace

void* allocate_lines(std::size_t bytes) {
  if (bytes < kLeastInRegion) return ::operator new (bytes, std::align_val_t{kCacheLine});
  for (Region& region : regions) {
    if (void* memory = region.take(bytes)) return memory;
  }
  return regions.emplace_back(bytes).take(bytes);
}

void free_lines(void* memory) {
  for (auto region = regions.begin(); region != regions.end(); ++region) {
    if (!region->release(memory)) continue;
    if (region->empty()) regions.erase(region);
    return;
  }
  ::operator delete (memory, std::align_val_t{kCacheLine});
}

}  // namespace wmles
