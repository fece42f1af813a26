add_library(wmles_solver STATIC)
wmles_add_sources(wmles_solver *.cpp)
target_link_libraries(wmles_solver PUBLIC wmles_wallmodel MPI::MPI_CXX fmt::fmt PkgConfig::FFTW)
