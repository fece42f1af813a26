add_executable(wmles)
wmles_add_sources(wmles *.cpp)
wmles_optimise_lightly(wmles)
target_compile_definitions(wmles PRIVATE WMLES_VERSION="${PROJECT_VERSION}")
target_link_libraries(wmles PRIVATE wmles_postprocess CLI11::CLI11)

# An installed program could not be sure to find the case that `wmles bench` times by default.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ../cases/benchmark.toml)
file(READ ../cases/benchmark.toml benchmark_case)
file(CONFIGURE OUTPUT benchmark_case.cpp @ONLY CONTENT [[
namespace wmles {
extern const char* const kBenchmarkCase = R"toml(@benchmark_case@)toml";
}
]])
target_sources(wmles PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/benchmark_case.cpp)

add_executable(wmles::wmles ALIAS wmles)
# Libraries outside the system's own folders, as on a cluster, must still be found.
set_target_properties(wmles PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS wmles COMPONENT program)
