# Headers only, and no packages: the wall-model library uses them.
add_library(wmles_numerics INTERFACE)
target_include_directories(wmles_numerics INTERFACE ${PROJECT_SOURCE_DIR})
