#include "io/run/folder_checks.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <climits>
#include <random>

#include "io/input_error.hpp"
#include "io/run/durable_file.hpp"
#include "io/run/hdf5_file.hpp"
#include "io/run/together.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

/// Each rank has a column, so that their parts interleave in the file as those of a field do.
void write_and_read_columns(const fs::path& path, const Communicator& world) {
  const double mark = world.rank() + 1;
  std::array<double, 2> column = {mark, -mark}, found = {};
  const auto part = [&](double* values) {
    ArrayPart own{};
    own.memory = values;
    own.memory_shape = own.count = {1, 2, 1};
    own.whole_shape = {1, 2, world.size()};
    own.whole_start = {0, 0, world.rank()};
    return own;
  };
  Hdf5File file(path, Hdf5File::kCreate, &world);
  file.write("columns", part(column.data()));
  file.close();
  try {
    Hdf5File(path, Hdf5File::kRead, &world).read("columns", part(found.data()));
    on_root(world, [&] { Hdf5File(path, Hdf5File::kRead).read("columns"); });
  } catch (const InputError&) {
    found = {};
  }
  if (!world.any(found != column)) return;
  throw SharedFailure(fmt::format(
      "cannot write {}: it does not read back as written. Check that the disk has room.",
      path.string()));
}

}  // namespace

void require_room_in_path(const fs::path& folder) {
  constexpr std::size_t kLongest = PATH_MAX - 64;  // the rest is for the names of the files
  if (const std::size_t length = fs::absolute(folder).native().size(); length > kLongest) {
    throw InputError(
        fmt::format("--output {} is too long: its whole path has {} bytes, and at most {} leave "
                    "room for its files. Give a shorter one.",
                    excerpt(folder.string()), length, kLongest));
  }
  for (const fs::path& name : folder) {
    if (name.native().size() <= NAME_MAX) continue;
    throw InputError(
        fmt::format("--output: the name {} is too long: it has {} bytes, and a folder's may have "
                    "{}. Give a shorter one.",
                    excerpt(name.string()), name.native().size(), NAME_MAX));
  }
}

// MPI-IO waits for ever if a file opens on some ranks only, as on a disk that one machine has.
void require_shared(const fs::path& folder, const Communicator& world) {
  if (world.size() == 1) return;
  std::string name = fmt::format("rank-0.{}.part", std::random_device()());
  world.broadcast(name);
  on_root(world, [&] { PosixFile(folder / name, O_WRONLY | O_CREAT); });
  const bool hidden = access((folder / name).c_str(), W_OK) != 0;
  const std::string rank = world.any_text(hidden ? std::to_string(world.rank()) : "");
  on_root(world, [&] {
    fs::remove(folder / name);
    if (rank.empty()) return;
    throw InputError(
        fmt::format("rank {} cannot write to the {} that rank 0 sees. Give --output a folder that "
                    "all machines share.",
                    rank, folder.string()));
  });
}

void rehearse_checkpoint(const fs::path& folder, const Communicator& world) {
  const fs::path trial = draft_of(folder / "trial.h5");
  const auto clear = [&] {
    std::error_code ignored;
    if (!world.is_root()) return;
    fs::remove(draft_of(trial), ignored);
    fs::remove(trial, ignored);
  };
  try {
    write_and_read_columns(draft_of(trial), world);
    on_root(world, [&] { publish_draft(trial); });
  } catch (const SharedFailure& error) {
    clear();
    throw SharedFailure(fmt::format("the run is not started, since {} could hold no checkpoint. {}",
                                    folder.string(), error.what()));
  }
  clear();
}

}  // namespace wmles
