# Compilers keep to half of AVX-512's width unless asked, and our loops gain from all of it.
include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-mprefer-vector-width=512 WMLES_HAS_VECTOR_WIDTH)

# Gives a target the C++ files under the current folder, and the project's compiler options.
function(wmles_add_sources target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  if(NOT DEFINED CMAKE_UNITY_BUILD) # most of the time to compile goes into shared headers
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
  endif()
  # The two math flags let loops with square roots and selections vectorise. Unlike -ffast-math
  # they change no result, and NaN stays detectable. `omp simd` is only a hint, and Clang would
  # warn wherever it does not take it. Vectors are passed only to functions that are inlined, so
  # their ABI does not matter.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -fopenmp-simd -fno-math-errno -fno-trapping-math
    -ffp-contract=fast -Wno-psabi
    $<$<CXX_COMPILER_ID:Clang,AppleClang,IntelLLVM>:-Wno-pass-failed>
    $<$<BOOL:${WMLES_NATIVE}>:-march=native>
    $<$<BOOL:${WMLES_HAS_VECTOR_WIDTH}>:-mprefer-vector-width=512>
    $<$<BOOL:${WMLES_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()

# For code that is never hot: it compiles much sooner.
function(wmles_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  # At that level newer GCCs take the copy of any std::variant with a string for uninitialised.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    target_compile_options(${target} PRIVATE -Wno-maybe-uninitialized)
  endif()
endfunction()
