# A project of its own, which uses the installed wall-model library as another solver would.
cmake_minimum_required(VERSION 3.22)
project(wmles_examples LANGUAGES C)

find_package(wmles REQUIRED COMPONENTS wallmodel)

add_executable(wall_stress_c wall_stress.c)
target_link_libraries(wall_stress_c PRIVATE wmles::wallmodel)

include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  add_executable(wall_stress_fortran wall_stress.f90 ${wmles_FORTRAN_SOURCE})
  target_link_libraries(wall_stress_fortran PRIVATE wmles::wallmodel)
endif()
