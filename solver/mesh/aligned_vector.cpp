#include "solver/mesh/aligned_vector.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <list>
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
    used_ = -reinterpret_cast<std::uintptr_t>(start_) % kHugePage;
  }
  ~Region() { munmap(start_, size_); }
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;

  bool has_room(std::size_t bytes) const { return used_ + bytes <= size_; }
  bool holds(const void* memory) const { return memory >= start_ && memory < start_ + size_; }

  void* take(std::size_t bytes) {
    void* memory = start_ + used_;
    used_ += whole_lines<char>(bytes);
    ++arrays_;
    return memory;
  }
  /// Returns whether that was the last array.
  bool release() { return --arrays_ == 0; }

 private:
  static constexpr std::size_t kHugePage = std::size_t{2} << 20;

  std::size_t size_;
  char* start_;
  std::size_t used_ = 0;
  int arrays_ = 0;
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
  if (regions.empty() || !regions.back().has_room(bytes)) regions.emplace_back(bytes);
  return regions.back().take(bytes);
}

void free_lines(void* memory) {
  const auto region = std::find_if(regions.begin(), regions.end(),
                                   [&](const Region& each) { return each.holds(memory); });
  if (region == regions.end()) return ::operator delete (memory, std::align_val_t{kCacheLine});
  if (region->release()) regions.erase(region);
}

}  // namespace wmles
