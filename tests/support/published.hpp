#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace wmles::testing {

/// The channels, pipes and flat plates on which the wall models are calibrated. They are named one
/// by one, since the folder holds other data too, and a fit changes with its set of flows.
inline std::vector<std::filesystem::path> published_profiles(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  const auto add = [&](const std::string& start, std::initializer_list<const char*> cases,
                       const char* end) {
    for (const char* one : cases) files.push_back(folder / (start + one + end));
  };
  add("channel/LM_Channel_", {"0180", "0550", "1000", "2000", "5200"}, "_mean_prof.dat");
  add("channel/LM_Channel_", {"0550", "5200"}, "_vel_fluc_prof.dat");
  add("channel/Re", {"550", "2000"}, ".prof");
  add("pipe/Pipe_profiles_Retau", {"500", "1140", "2000"}, ".dat");
  add("zpg/Re_theta_", {"4000", "5000", "6000", "6500"}, ".prof");
  add("zpg/vel_", {"0670", "1000", "1410", "2000", "2540", "3030", "3970"}, "_dns.prof");
  add("zpg/vel_", {"11000"}, "_DNS.dat");
  return files;
}

}  // namespace wmles::testing
