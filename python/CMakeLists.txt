# pip builds this, through pyproject.toml.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(wmles_python NOMINSIZE bindings.cpp)
set_target_properties(wmles_python PROPERTIES OUTPUT_NAME _core)
target_include_directories(wmles_python PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(wmles_python PRIVATE wmles::wallmodel)
install(TARGETS wmles_python LIBRARY DESTINATION wmles COMPONENT python)
