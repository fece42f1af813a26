add_executable(wmles)
wmles_add_sources(wmles *.cpp)
wmles_optimise_lightly(wmles)
target_compile_definitions(wmles PRIVATE WMLES_VERSION="${PROJECT_VERSION}")
target_link_libraries(wmles PRIVATE wmles_postprocess CLI11::CLI11)

add_executable(wmles::wmles ALIAS wmles)
# Libraries outside the system's own folders, as on a cluster, must still be found.
set_target_properties(wmles PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS wmles COMPONENT program)
