// Preloaded into wmles, it makes this machine behave like a node of a cluster. Variables say how:
//   FAULT_FLOCK=N        flock fails with errno N. With 0 it succeeds, as if others were far away
//   FAULT_HOST=NAME      the name of the machine
//   FAULT_OPEN=END       a file whose path ends so cannot be opened for reading
//   FAULT_OPEN_ERROR=N   with this errno
//   FAULT_LOSE=END       a file whose path ends so loses its middle before it is read
#undef _FORTIFY_SOURCE  // it would define open in its header
#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace {

template <class Function>
Function* real(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

bool is_named_in(const char* variable, std::string_view path) {
  const char* end = std::getenv(variable);
  return end != nullptr && path.ends_with(end);
}

void zero_the_middle(int descriptor) {
  const char zeros[4096] = {};
  if (pwrite(descriptor, zeros, sizeof zeros, lseek(descriptor, 0, SEEK_END) / 2) < 0) std::abort();
  close(descriptor);
}

}  // namespace

// The parameters have other names in the system's headers.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {

int faulty_flock(int descriptor, int operation) __asm__("flock");  // the name is a type's too
int faulty_flock(int descriptor, int operation) {
  const char* error = std::getenv("FAULT_FLOCK");
  if (error == nullptr) return real<int(int, int)>("flock")(descriptor, operation);
  errno = std::atoi(error);
  return errno == 0 ? 0 : -1;
}

int gethostname(char* name, size_t size) noexcept {
  const char* host = std::getenv("FAULT_HOST");
  if (host == nullptr) return real<int(char*, size_t)>("gethostname")(name, size);
  std::snprintf(name, size, "%s", host);
  return 0;
}

int open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const mode_t mode = va_arg(rest, mode_t);
  va_end(rest);
  const auto real_open = real<int(const char*, int, ...)>("open");
  if ((flags & O_ACCMODE) == O_RDONLY) {
    if (is_named_in("FAULT_LOSE", path)) zero_the_middle(real_open(path, O_WRONLY));
    if (is_named_in("FAULT_OPEN", path)) {
      errno = std::atoi(std::getenv("FAULT_OPEN_ERROR"));
      return -1;
    }
  }
  return real_open(path, flags, mode);
}

// What open becomes under _FILE_OFFSET_BITS=64, which HDF5 2 defines for its users.
[[gnu::alias("open")]] int open64(const char* path, int flags, ...);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
