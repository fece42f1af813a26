cmake_minimum_required(VERSION 3.22)
project(wmles VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Wall-modelled large-eddy simulation of channels and boundary layers")

option(WMLES_NATIVE "Tune for the processor of the machine that builds" ON)
option(WMLES_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(WMLES_BUILD_BENCHMARKS "Build the benchmarks, which need Google Benchmark" OFF)
option(WMLES_WALLMODEL_ONLY "Build only the wall-model library, which needs no packages" OFF)
option(WMLES_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(cmake/Targets.cmake)

# Each folder may use only those above it.
add_subdirectory(wallmodel)
if(WMLES_BUILD_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
if(WMLES_WALLMODEL_ONLY)
  return()
endif()
include(cmake/Dependencies.cmake)
add_subdirectory(solver)
add_subdirectory(io)
add_subdirectory(postprocess)
add_subdirectory(app)

if(WMLES_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
