add_library(wmles_solver STATIC)
wmles_add_sources(wmles_solver *.cpp)
target_link_libraries(wmles_solver PUBLIC wmles_wallmodel MPI::MPI_CXX fmt::fmt PkgConfig::FFTW
  PRIVATE Eigen3::Eigen)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Lets GCC unroll the two AVX2 vectors of a cache line in for_each_cell, however long the kernel,
  # and order a kernel so that it needs fewer registers.
  target_compile_options(wmles_solver PRIVATE --param=max-completely-peeled-insns=1000
    "$<$<CONFIG:Release>:-fschedule-insns;-fsched-pressure>")
endif()
if(WMLES_PETSC AND PETSC_FOUND)
  target_link_libraries(wmles_solver PRIVATE PkgConfig::PETSC)
  file(GLOB petsc_sources pressure/petsc/*.cpp)
  set_source_files_properties(${petsc_sources} needs.cpp
    PROPERTIES COMPILE_DEFINITIONS WMLES_HAS_PETSC)
endif()
# GCC 12 warns of its own AVX-512 header where Eigen uses it.
set_source_files_properties(pressure/cholesky_solver.cpp pressure/petsc/height_transform.cpp
  PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
