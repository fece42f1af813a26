add_library(wmles_postprocess STATIC)
wmles_add_sources(wmles_postprocess *.cpp)
wmles_optimise_lightly(wmles_postprocess)
target_link_libraries(wmles_postprocess PUBLIC wmles_io PRIVATE Eigen3::Eigen)
# GCC 12 warns of its own AVX-512 header where Eigen uses it.
target_compile_options(wmles_postprocess PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

# wmles-plot is a script that finds the Python package by a path from its own place.
function(wmles_write_launcher file folder packages)
  file(RELATIVE_PATH package_from_launcher ${folder} ${packages})
  configure_file(${PROJECT_SOURCE_DIR}/cmake/wmles-plot.in ${file} @ONLY)
endfunction()

# The launcher follows links to find itself, so the path must lead on from where they end.
file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
file(REAL_PATH ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} programs)
wmles_write_launcher(${programs}/wmles-plot ${programs} ${CMAKE_CURRENT_SOURCE_DIR})

set(packages lib/python3/dist-packages)  # under /usr, where Debian's Python looks
wmles_write_launcher(wmles-plot ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_PREFIX}/${packages})
install(PROGRAMS ${CMAKE_CURRENT_BINARY_DIR}/wmles-plot TYPE BIN COMPONENT program)
install(DIRECTORY wmles_plot DESTINATION ${packages} COMPONENT program PATTERN __pycache__ EXCLUDE)
