# scripts/install-dependencies lists these as Debian packages, and environment.yml as conda-forge's.

# pip does without the solver if a package is missing.
if(SKBUILD)
  set(lack STATUS)
  set(last_lack STATUS)
else()
  set(lack SEND_ERROR)
  set(last_lack FATAL_ERROR)
endif()

# Unless the variable `found` is true, names the package and the ways to get it. The search goes on,
# so that one attempt lists all that is missing.
function(wmles_require found what debian conda)
  if(NOT ${found})
    message(${lack} "${what} was not found. Install it (Debian: ${debian}; conda-forge: "
      "${conda}), or add its prefix to CMAKE_PREFIX_PATH. With no root, environment.yml gives all "
      "that is needed: see docs/installing.md.")
    set(WMLES_LACKS_PACKAGES ON PARENT_SCOPE)
  endif()
endfunction()

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI COMPONENTS C CXX)
wmles_require(MPI_FOUND MPI libopenmpi-dev openmpi)

set(HDF5_PREFER_PARALLEL ON)
find_package(HDF5 COMPONENTS C HL)
wmles_require(HDF5_FOUND "Parallel HDF5" libhdf5-openmpi-dev "hdf5=*=mpi_openmpi_*")
if(HDF5_FOUND AND NOT HDF5_IS_PARALLEL AND NOT HDF5_PROVIDES_PARALLEL) # as HDF5 2 calls it
  set(WMLES_LACKS_PACKAGES ON)
  message(${lack} "The HDF5 in ${HDF5_INCLUDE_DIRS} is serial. Install a parallel one "
    "(Debian: libhdf5-openmpi-dev; conda-forge: hdf5=*=mpi_openmpi_*), or point HDF5_ROOT to it.")
endif()

find_package(PkgConfig)
wmles_require(PKG_CONFIG_FOUND pkg-config pkg-config pkg-config)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(FFTW IMPORTED_TARGET fftw3 fftw3f)
  wmles_require(FFTW_FOUND "FFTW in both precisions" libfftw3-dev fftw)
  pkg_check_modules(MUPARSER IMPORTED_TARGET muparser)
  wmles_require(MUPARSER_FOUND muparser libmuparser-dev muparser)
  if(WMLES_PETSC)
    pkg_check_modules(PETSC IMPORTED_TARGET PETSc>=3.15)
  endif()
endif()
if(NOT (WMLES_PETSC AND PETSC_FOUND))
  message(STATUS "Building without PETSc: grids stretched in x will be refused")
endif()

# Only Boost's headers are used, and those often come without its CMake package. The compiler's own
# folders come before the system's, whose headers a compiler from conda-forge cannot use.
find_path(Boost_INCLUDE_DIR boost/math/distributions/students_t.hpp PATH_SUFFIXES include
  HINTS ${Boost_ROOT} ${BOOST_ROOT} ENV Boost_ROOT ENV BOOST_ROOT
        ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
wmles_require(Boost_INCLUDE_DIR Boost libboost-dev libboost-headers)

find_package(CLI11 QUIET)
wmles_require(CLI11_FOUND CLI11 libcli11-dev cli11)
find_package(Eigen3 QUIET NO_MODULE)
wmles_require(Eigen3_FOUND Eigen libeigen3-dev eigen)
find_package(fmt QUIET)
wmles_require(fmt_FOUND fmt libfmt-dev fmt)
find_package(nlohmann_json QUIET)
wmles_require(nlohmann_json_FOUND nlohmann-json nlohmann-json3-dev nlohmann_json)
find_package(tomlplusplus QUIET)
wmles_require(tomlplusplus_FOUND toml++ libtomlplusplus-dev tomlplusplus)
if(WMLES_BUILD_TESTS)
  find_package(GTest QUIET)
  wmles_require(GTest_FOUND "GoogleTest, which only WMLES_BUILD_TESTS needs," libgtest-dev gtest)
endif()
find_package(Threads REQUIRED)

if(WMLES_LACKS_PACKAGES)
  message(${last_lack} "The solver cannot be built without the packages above.")
  return()
endif()
include_directories(SYSTEM ${Boost_INCLUDE_DIR})
