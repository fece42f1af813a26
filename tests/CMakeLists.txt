find_package(GTest REQUIRED)

add_library(wmles_test_support STATIC)
wmles_add_sources(wmles_test_support support/*.cpp)
target_link_libraries(wmles_test_support PUBLIC GTest::gtest MPI::MPI_CXX)
target_compile_definitions(wmles_test_support PRIVATE
  WMLES_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  WMLES_PROGRAM="$<TARGET_FILE:wmles>"
  WMLES_MPIEXEC="${MPIEXEC_EXECUTABLE}")

# One program for each folder of tests.
function(wmles_add_tests folder)
  add_executable(${folder}_tests)
  wmles_add_sources(${folder}_tests ${folder}/*.cpp)
  target_link_libraries(${folder}_tests PRIVATE wmles_test_support ${ARGN})
  target_compile_options(${folder}_tests PRIVATE -O0) # their time is spent in the libraries
  add_test(NAME ${folder} COMMAND ${folder}_tests)
  set_tests_properties(${folder} PROPERTIES TIMEOUT ${WMLES_TEST_TIMEOUT})
endfunction()

wmles_add_tests(wallmodel wmles_wallmodel GTest::gtest_main)
wmles_add_tests(io wmles_io GTest::gtest_main)
wmles_add_tests(postprocess wmles_postprocess GTest::gtest_main)
wmles_add_tests(app wmles_io GTest::gtest_main)
add_dependencies(app_tests wmles)

add_test(NAME package COMMAND ${CMAKE_COMMAND} -DBUILD_DIR=${PROJECT_BINARY_DIR}
  -DEXAMPLES_DIR=${PROJECT_SOURCE_DIR}/examples -DGENERATOR=${CMAKE_GENERATOR}
  "-DFLAGS=${CMAKE_CXX_FLAGS}" -DCOMPILER=${CMAKE_CXX_COMPILER}
  -DSHARED_LIBRARY=$<TARGET_FILE_NAME:wmles_wallmodel_shared>
  -P ${CMAKE_CURRENT_SOURCE_DIR}/package/use_installed_library.cmake)
set_tests_properties(package PROPERTIES
  TIMEOUT ${WMLES_TEST_TIMEOUT} SKIP_REGULAR_EXPRESSION "Skipped in part")

wmles_add_tests(solver wmles_io Eigen3::Eigen)
function(wmles_add_parallel_tests ranks filter)
  add_test(NAME solver_on_${ranks}_ranks COMMAND ${MPIEXEC_EXECUTABLE}
    --allow-run-as-root --oversubscribe --bind-to none --mca mpi_yield_when_idle 1 -np ${ranks}
    $<TARGET_FILE:solver_tests> --gtest_filter=${filter} --gtest_brief=1)
  set_tests_properties(solver_on_${ranks}_ranks PROPERTIES
    TIMEOUT ${WMLES_TEST_TIMEOUT} PROCESSORS ${ranks})
endfunction()
foreach(ranks 2 3 4 6)
  wmles_add_parallel_tests(${ranks} Parallel*)
endforeach()
wmles_add_parallel_tests(16 ParallelChannel.DoesNotDependOnTheRanks:ParallelSteps.Send*)
