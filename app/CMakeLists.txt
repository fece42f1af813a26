# What the program shares with the library that Python's Simulation loads.
add_library(wmles_session STATIC)
wmles_add_sources(wmles_session run/*.cpp bench/*.cpp)
wmles_optimise_lightly(wmles_session)
target_link_libraries(wmles_session PUBLIC wmles_io)

add_library(wmles_run MODULE)
wmles_add_sources(wmles_run library/*.cpp)
wmles_optimise_lightly(wmles_run)
target_link_libraries(wmles_run PRIVATE wmles_session)
target_link_options(wmles_run PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(wmles_run PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/wmles)

add_executable(wmles)
file(GLOB commands CONFIGURE_DEPENDS *.cpp)
wmles_add_sources(wmles new/*.cpp study/*.cpp)
target_sources(wmles PRIVATE ${commands})
wmles_optimise_lightly(wmles)
target_compile_definitions(wmles PRIVATE WMLES_VERSION="${PROJECT_VERSION}")
target_link_libraries(wmles PRIVATE wmles_session wmles_postprocess CLI11::CLI11)
add_dependencies(wmles wmles_run)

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
set_target_properties(wmles wmles_run PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
# Python looks for the library in ../lib/wmles, from the program. A wheel holds both in the package.
if(SKBUILD)
  install(TARGETS wmles wmles_run RUNTIME DESTINATION wmles/bin COMPONENT python
    LIBRARY DESTINATION wmles/lib/wmles COMPONENT python)
else()
  install(TARGETS wmles COMPONENT program)
  cmake_path(SET library_folder NORMALIZE ${CMAKE_INSTALL_BINDIR}/../lib/wmles)
  install(TARGETS wmles_run LIBRARY DESTINATION ${library_folder} COMPONENT program)
endif()
