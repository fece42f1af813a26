#include "io/run/xdmf.hpp"

#include <fmt/format.h>

#include "io/run/durable_file.hpp"
#include "io/run/field_files.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

std::string xdmf_document(const std::string& grid) {
  return fmt::format(R"(<?xml version="1.0"?>
<Xdmf Version="2.0" xmlns:xi="http://www.w3.org/2001/XInclude">
<Domain>
{}</Domain>
</Xdmf>
)",
                     grid);
}

}  // namespace

void write_xdmf(const FileSeries& snapshots, const Settings& settings, const Clock& clock) {
  const auto [nx, ny, nz] = settings.grid.cells;
  const auto data = [&](const std::string& dataset, const std::string& shape, int bytes) {
    return fmt::format(
        "    <DataItem Format=\"HDF\" NumberType=\"Float\" Precision=\"{}\" "
        "Dimensions=\"{}\">{}:/{}</DataItem>\n",
        bytes, shape, snapshots.file(clock.step, ".h5").filename().string(), dataset);
  };
  std::string grid = fmt::format(R"(<Grid Name="flow" GridType="Uniform">
  <Time Value="{}"/>
  <Topology TopologyType="{}" Dimensions="{} {} {}"/>
  <Geometry GeometryType="{}">
)",
                                 clock.time, settings.mesh ? "3DSMesh" : "3DRectMesh", nz + 1,
                                 ny + 1, nx + 1, settings.mesh ? "X_Y_Z" : "VXVYVZ");
  for (int axis = 0; axis < 3; ++axis) {
    grid += settings.mesh ? data(fmt::format("grid/{}_nodes", "xyz"[axis]),
                                 fmt::format("{} {} {}", nz + 1, ny + 1, nx + 1), 8)
                          : data(fmt::format("grid/{}_faces", "xyz"[axis]),
                                 std::to_string(settings.grid.cells[axis] + 1), 8);
  }
  grid += "  </Geometry>\n";
  for (const OutputField& field : kOutputFields) {
    if (!has_field(settings, field)) continue;
    grid += fmt::format(
        "  <Attribute Name=\"{}\" AttributeType=\"Scalar\" Center=\"Cell\">\n{}  </Attribute>\n",
        field.name,
        data(fmt::format("fields/{}", field.name), fmt::format("{} {} {}", nz, ny, nx),
             settings.value_bytes()));
  }
  replace_file(snapshots.file(clock.step, ".xdmf"), xdmf_document(grid + "</Grid>\n"));
}

void write_xdmf_series(const FileSeries& snapshots) {
  const std::filesystem::path series = snapshots.folder() / kXdmfSeriesFile;
  std::string members;
  for (const std::int64_t step : snapshots.steps(".xdmf")) {
    members +=
        fmt::format("  <xi:include href=\"{}\" xpointer=\"xpointer(//Xdmf/Domain/Grid)\"/>\n",
                    snapshots.file(step, ".xdmf").filename().string());
  }
  if (members.empty()) {
    std::filesystem::remove(series);
    return;
  }
  replace_file(series, xdmf_document("<Grid Name=\"series\" GridType=\"Collection\" "
                                     "CollectionType=\"Temporal\">\n" +
                                     members + "</Grid>\n"));
}

bool is_own_xdmf(std::string_view text) {
  constexpr std::array kOpenings = {"<?xml ",
                                    "<Xdmf Version=\"2.0\" xmlns:xi=",
                                    "<Domain>",
                                    "<Grid Name=\"flow\"",
                                    "<Grid Name=\"series\"",
                                    "<Time Value=",
                                    "<Topology ",
                                    "<Geometry ",
                                    "<DataItem Format=\"HDF\" NumberType=",
                                    "<Attribute Name=",
                                    "<xi:include href=",
                                    "</"};
  if (!text.ends_with("</Grid>\n</Domain>\n</Xdmf>\n")) return false;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (std::ranges::none_of(kOpenings, [&](const char* start) { return line.starts_with(start); }))
      return false;
  }
  return true;
}

}  // namespace wmles
