# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the root of the project.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1

# Installs what is missing, and builds a target in build/.
build() {
  scripts/install-dependencies
  # A folder that plain cmake has configured keeps its generator and its options.
  if [[ ! -f build/build.ninja && ! -f build/Makefile ]]; then
    rm -rf build/CMakeCache.txt build/CMakeFiles # left by a configuration that failed
    cmake --preset release --log-level=WARNING
  fi
  cmake --build build --parallel "$(nproc)" --target "$1"
}

# mpirun on the given number of ranks, as root too, and on fewer cores than ranks.
on_ranks() {
  local ranks=$1 options=(--allow-run-as-root --oversubscribe)
  shift
  if ((ranks > $(nproc))); then
    options+=(--bind-to none --mca mpi_yield_when_idle 1)
  fi
  mpirun "${options[@]}" -np "$ranks" "$@"
}
