# Everything here is a Debian package; scripts/install-dependencies lists them.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS C CXX)

set(HDF5_PREFER_PARALLEL ON)
find_package(HDF5 REQUIRED COMPONENTS C)
if(NOT HDF5_IS_PARALLEL)
  message(FATAL_ERROR "The HDF5 in ${HDF5_INCLUDE_DIRS} is serial. Install a parallel one "
                      "(Debian: libhdf5-openmpi-dev), or point HDF5_ROOT to it.")
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3 fftw3f)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser)
if(WMLES_PETSC)
  pkg_check_modules(PETSC IMPORTED_TARGET PETSc>=3.15)
endif()
if(NOT PETSC_FOUND)
  message(STATUS "Building without PETSc: grids stretched in x will be refused")
endif()

find_package(CLI11 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tomlplusplus REQUIRED)
