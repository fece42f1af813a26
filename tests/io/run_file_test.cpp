#include "io/run/run_file.hpp"

#include <gtest/gtest.h>

#include <random>

#include "io/input_error.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

// Damage may fall on unused space, so a file must either be refused or read as before.
TEST(RunFile, NoDamageGoesUnnoticed) {
  const ScratchFolder folder;
  const std::filesystem::path fixture = source_file("tests/app/formats/2-channel/checkpoint.h5");
  const std::string whole = read_bytes(fixture);
  const auto contents = [](const std::filesystem::path& path) {
    const std::string text = verify_run_file(path, "checkpoint", nullptr).resolved;
    const Hdf5File file(path, Hdf5File::kRead);
    return std::tuple(text, file.attribute<double>("time"), file.read("velocity/u"),
                      file.read("velocity/v"), file.read("velocity/w"), file.read("clock/dt"),
                      file.read("statistics/cf/integrals"), file.read("spectra/means"));
  };
  const auto original = contents(fixture);
  std::mt19937 random(1);
  int refused = 0;
  for (int trial = 0; trial < 300; ++trial) {
    std::string bytes = whole;
    const std::size_t at = random() % bytes.size();
    const std::size_t length = std::min<std::size_t>(512, bytes.size() - at);
    if (trial % 3 == 0) bytes[at] ^= 1 << random() % 8;
    if (trial % 3 == 1) bytes.replace(at, length, length, '\0');
    if (trial % 3 == 2) bytes.resize(at);
    try {
      EXPECT_TRUE(contents(folder.write(std::to_string(trial), bytes)) == original) << trial;
    } catch (const InputError&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 200);
}

TEST(RunFile, ForeignFilesAreRefused) {
  const ScratchFolder folder;
  Hdf5File(folder / "other.h5", Hdf5File::kCreate).close();
  Hdf5File newer(folder / "newer.h5", Hdf5File::kCreate);
  newer.set_attribute("format_version", kFormatVersion + 1);
  newer.close();
  folder.write("text.h5", "time,step\n");
  for (const char* name : {"other.h5", "newer.h5", "text.h5"})
    EXPECT_THROW(verify_run_file(folder / name, "checkpoint", nullptr), InputError) << name;
}

}  // namespace
}  // namespace wmles::testing
