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

wmles_add_tests(numerics wmles_numerics GTest::gtest_main)
wmles_add_tests(wallmodel wmles_wallmodel GTest::gtest_main)
wmles_add_tests(io wmles_io GTest::gtest_main)
wmles_add_tests(postprocess wmles_postprocess GTest::gtest_main)
wmles_add_tests(app wmles_io GTest::gtest_main)
add_library(faulty_system MODULE faults/faulty_system.cpp)
target_link_libraries(faulty_system PRIVATE ${CMAKE_DL_LIBS})
target_compile_options(faulty_system PRIVATE -fno-sanitize=all) # it runs before their runtime does
target_compile_definitions(app_tests PRIVATE WMLES_FAULTY_SYSTEM="$<TARGET_FILE:faulty_system>")
add_dependencies(app_tests wmles faulty_system)

add_test(NAME package COMMAND ${CMAKE_COMMAND} -DBUILD_DIR=${PROJECT_BINARY_DIR}
  -DEXAMPLES_DIR=${PROJECT_SOURCE_DIR}/examples -DGENERATOR=${CMAKE_GENERATOR}
  "-DFLAGS=${CMAKE_CXX_FLAGS}" -DCOMPILER=${CMAKE_CXX_COMPILER}
  -DSHARED_LIBRARY=$<TARGET_FILE_NAME:wmles_wallmodel_shared>
  -P ${CMAKE_CURRENT_SOURCE_DIR}/package/use_installed_library.cmake)
set_tests_properties(package PROPERTIES
  TIMEOUT ${WMLES_TEST_TIMEOUT} SKIP_REGULAR_EXPRESSION "Skipped in part")

wmles_add_tests(solver wmles_io Eigen3::Eigen)
# In two halves, so that no core waits for them. On one rank some would compare a run with itself.
add_test(NAME solver_second_half COMMAND solver_tests)
set(in_halves GTEST_TOTAL_SHARDS=2 GTEST_FILTER=-Parallel*.DoesNotDependOnTheRanks*)
set_tests_properties(solver PROPERTIES ENVIRONMENT "${in_halves};GTEST_SHARD_INDEX=0")
set_tests_properties(solver_second_half PROPERTIES
  TIMEOUT ${WMLES_TEST_TIMEOUT} ENVIRONMENT "${in_halves};GTEST_SHARD_INDEX=1")
function(wmles_add_parallel_tests ranks filter)
  add_test(NAME solver_on_${ranks}_ranks COMMAND ${PROJECT_SOURCE_DIR}/scripts/launch
    ${MPIEXEC_EXECUTABLE} ${ranks} $<TARGET_FILE:solver_tests> --gtest_filter=${filter} --gtest_brief=1)
  set_tests_properties(solver_on_${ranks}_ranks PROPERTIES
    TIMEOUT ${WMLES_TEST_TIMEOUT} PROCESSORS ${ranks} ENVIRONMENT WMLES_SHARE_CORES=1)
endfunction()
foreach(ranks 2 3 6)
  wmles_add_parallel_tests(${ranks} Parallel*)
endforeach()
wmles_add_parallel_tests(4 Parallel*.DoesNotDependOnTheRanks*)
wmles_add_parallel_tests(16 ParallelChannel.DoesNotDependOnTheRanks:ParallelSteps.Send*:ParallelSteps.Keep*)
