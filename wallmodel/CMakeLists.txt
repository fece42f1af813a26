include(CMakePackageConfigHelpers)

add_library(wmles_wallmodel STATIC)
wmles_add_sources(wmles_wallmodel *.cpp)
target_link_libraries(wmles_wallmodel PRIVATE $<BUILD_INTERFACE:wmles_numerics>)
set_target_properties(wmles_wallmodel PROPERTIES POSITION_INDEPENDENT_CODE ON EXPORT_NAME wallmodel)
target_compile_options(wmles_wallmodel PRIVATE -fno-semantic-interposition)  # PIC may still inline

# A C or Fortran program links no C++ runtime of its own accord.
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
foreach(library IN LISTS runtime)
  target_link_libraries(wmles_wallmodel INTERFACE $<$<NOT:$<LINK_LANGUAGE:CXX>>:${library}>)
endforeach()

# The same objects, for languages that load a library at run time.
add_library(wmles_wallmodel_shared SHARED $<TARGET_OBJECTS:wmles_wallmodel>)
set_target_properties(wmles_wallmodel_shared PROPERTIES LINKER_LANGUAGE CXX
  OUTPUT_NAME wmles_wallmodel EXPORT_NAME wallmodel_shared SOVERSION ${PROJECT_VERSION_MAJOR})

foreach(form IN ITEMS wallmodel wallmodel_shared)
  add_library(wmles::${form} ALIAS wmles_${form})
  target_include_directories(wmles_${form} PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_compile_features(wmles_${form} INTERFACE cxx_std_17)
endforeach()

# What find_package gives, for a project that takes this one in by FetchContent.
set(wmles_FORTRAN_SOURCE ${CMAKE_CURRENT_SOURCE_DIR}/include/wmles/wallmodel.f90 CACHE INTERNAL "")

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wmles)
configure_package_config_file(${PROJECT_SOURCE_DIR}/cmake/wmlesConfig.cmake.in wmlesConfig.cmake
  INSTALL_DESTINATION ${package_folder} PATH_VARS CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(wmlesConfigVersion.cmake COMPATIBILITY SameMajorVersion)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME wallmodel)
install(TARGETS wmles_wallmodel wmles_wallmodel_shared EXPORT wmlesTargets)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT wmlesTargets NAMESPACE wmles:: DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/wmlesConfig.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/wmlesConfigVersion.cmake DESTINATION ${package_folder})
