# Installs the wall-model library, then builds and runs the examples against it alone.
# Needs BUILD_DIR, EXAMPLES_DIR, GENERATOR, the library's COMPILER and FLAGS, and SHARED_LIBRARY,
# which is a file name.
set(work ${BUILD_DIR}/tests/package)
file(REMOVE_RECURSE ${work})

function(run)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${ARGN} gave ${status}:\n${output}")
  endif()
  set(output "${output}" PARENT_SCOPE)
endfunction()

# An independent quadrature gives u_tau = 0.040167325 for the middle face.
function(expect_stress)
  run(${ARGN})
  if(NOT output MATCHES "speed 0.83 stress 0.001613\n")
    message(FATAL_ERROR "${ARGN} printed:\n${output}")
  endif()
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD_DIR} --component wallmodel --prefix ${work}/prefix)
# A library built with sanitizers needs their runtime in whatever loads it.
string(REGEX MATCH "-fsanitize=[^ ]*" sanitizers "${FLAGS}")
set(ENV{LDFLAGS} "$ENV{LDFLAGS} ${sanitizers}")
set(ENV{FFLAGS} "")
find_program(gfortran gfortran)
if(gfortran)  # with the traps that Fortran codes often set
  set(ENV{FC} ${gfortran})
  set(ENV{FFLAGS} "-ffpe-trap=invalid,zero,overflow")
endif()
run(${CMAKE_COMMAND} -S ${EXAMPLES_DIR} -B ${work}/build -G ${GENERATOR}
    -DCMAKE_PREFIX_PATH=${work}/prefix)
run(${CMAKE_COMMAND} --build ${work}/build)
expect_stress(${work}/build/wall_stress_c)

find_program(python python3)
if(python)
  file(GLOB_RECURSE library ${work}/prefix/${SHARED_LIBRARY})
  if(sanitizers MATCHES address)
    run(${COMPILER} -print-file-name=libasan.so)
    string(STRIP "${output}" runtime)
    set(preload ${CMAKE_COMMAND} -E env LD_PRELOAD=${runtime} ASAN_OPTIONS=detect_leaks=0)
  endif()
  expect_stress(${preload} ${python} ${EXAMPLES_DIR}/wall_stress.py ${library})
endif()
if(gfortran)
  expect_stress(${work}/build/wall_stress_fortran)
endif()
if(NOT python OR NOT gfortran)
  message("Skipped in part: the examples need gfortran and python3")
endif()
