#pragma once

#include <filesystem>

#include "solver/core/archive.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

/// Reads the clock, the velocity, any temperature and the state of the wall closure onto another
/// grid, by linear interpolation. A rank holds two of the old planes at a time.
///
/// A channel is stretched to fill the new box. A boundary layer is stretched only along z: it keeps
/// its x and y, and its last values go on where the new box is larger.
class Regridder final : public Archive {
 public:
  Regridder(std::filesystem::path checkpoint, const Settings& before, const Settings& after,
            const Communicator& world);

  void values(const std::string& name, std::span<double> values) override;
  void array(const std::string& name, const ArrayPart& part) override;

 private:
  void interpolate_field(const std::string& name, const ArrayPart& part) const;

  std::filesystem::path checkpoint_;
  Grid from_;
  Grid to_;
  bool channel_;
  const Communicator& world_;
};

}  // namespace wmles
