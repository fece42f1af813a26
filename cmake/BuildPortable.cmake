# cpack runs this before it gathers the files. Package.cmake sets its variables.
if(NOT CPACK_INSTALL_CMAKE_PROJECTS)  # a package of the sources
  return()
endif()
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
if(DEFINED ENV{CMAKE_BUILD_PARALLEL_LEVEL})
  set(cores $ENV{CMAKE_BUILD_PARALLEL_LEVEL})
endif()
execute_process(COMMAND ${CMAKE_COMMAND} ${CPACK_WMLES_PORTABLE_OPTIONS}
  -B ${CPACK_WMLES_PORTABLE_BUILD} --log-level=WARNING COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${CPACK_WMLES_PORTABLE_BUILD} --parallel ${cores}
  COMMAND_ERROR_IS_FATAL ANY)
