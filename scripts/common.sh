# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the root of the project.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1
# shellcheck source=scripts/conda.sh
source scripts/conda.sh
project=$PWD

is_configured() { [[ -f $1/build.ninja || -f $1/Makefile ]]; }

# The launcher of the MPI that a build folder was configured with.
launcher_of() { sed -n 's/^MPIEXEC_EXECUTABLE:[A-Z]*=//p' "$1/CMakeCache.txt"; }

use_own_environment() {
  provide_environment "$environments/conda" <environment.yml
  enter_environment "$environments/conda"
  echo "To use this build in your own shell: export PATH=\"$PWD/build/bin:$CONDA_PREFIX/bin:\$PATH\""
}

# Finds or installs the compilers and libraries. A configured build keeps those that it has.
provide_dependencies() {
  local prefix=${CONDA_PREFIX:-}
  if is_configured build; then
    prefix=$(launcher_of build)
    prefix=${prefix%/bin/*}
  fi
  if [[ $prefix == "$environments/conda" ]]; then
    use_own_environment
  elif [[ -d $prefix/conda-meta && -f $prefix/include/muParser.h ]]; then # from environment.yml
    enter_environment "$prefix"
  elif scripts/install-dependencies || is_configured build; then
    return
  elif conda_tool >/dev/null; then
    use_own_environment
  else
    echo "error: without apt, this needs micromamba, mamba or conda, which need no root. Install" \
      "one and run this again. Or load the libraries above as modules, and first run" \
      "\`cmake -S . -B build\`. docs/installing.md has both ways." >&2
    return 1
  fi
}

# Installs what is missing, and builds a target in build/.
build() {
  provide_dependencies
  # A folder that plain cmake has configured keeps its generator and its options.
  if ! is_configured build; then
    rm -rf build/CMakeCache.txt build/CMakeFiles # left by a configuration that failed
    cmake --preset release --log-level=WARNING
  fi
  cmake --build build --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" --target "$1"
}

# on_ranks N COMMAND..., with the MPI of build/.
on_ranks() { "$project/scripts/launch" "$(launcher_of "$project/build")" "$@"; }
