add_executable(wmles)
wmles_add_sources(wmles *.cpp)
target_compile_definitions(wmles PRIVATE WMLES_VERSION="${PROJECT_VERSION}")
target_link_libraries(wmles PRIVATE wmles_postprocess CLI11::CLI11)
