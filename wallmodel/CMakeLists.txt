add_library(wmles_wallmodel STATIC)
wmles_add_sources(wmles_wallmodel *.cpp)
target_include_directories(wmles_wallmodel PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
