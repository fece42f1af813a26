# A project of its own, which uses the wall-model library as another solver would: the installed
# one, or with -DWMLES_URL=... the one in a git repository.
cmake_minimum_required(VERSION 3.22)
project(wmles_examples LANGUAGES C)

if(WMLES_URL)
  enable_language(CXX)  # the library is compiled here
  include(FetchContent)
  option(WMLES_WALLMODEL_ONLY "Leave out the LES, and the packages that it needs" ON)
  FetchContent_Declare(wmles GIT_REPOSITORY ${WMLES_URL} GIT_TAG HEAD)
  FetchContent_MakeAvailable(wmles)
else()
  find_package(wmles REQUIRED COMPONENTS wallmodel)
endif()

add_executable(wall_stress_c wall_stress.c)
target_link_libraries(wall_stress_c PRIVATE wmles::wallmodel)

include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  add_executable(wall_stress_fortran wall_stress.f90 ${wmles_FORTRAN_SOURCE})
  target_link_libraries(wall_stress_fortran PRIVATE wmles::wallmodel)
endif()
