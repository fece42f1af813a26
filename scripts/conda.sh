# shellcheck shell=bash
# Environments from conda-forge, for a user with no root.

# shellcheck disable=SC2034 # for the scripts that source this
environments=$(realpath -m "${WMLES_ENVIRONMENTS:-.conda}")

# Prints the first conda tool that there is, or fails. A shell's set-up names the tool in a variable,
# and need not put it on the PATH.
conda_tool() {
  local tool
  for tool in micromamba "${MAMBA_EXE:-}" mamba conda "${CONDA_EXE:-}"; do
    if type -P "$tool"; then return; fi
  done
  return 1
}

# Makes a folder hold the environment that standard input describes, unless it already does.
provide_environment() {
  local prefix=$1 wanted tool
  wanted=$(cat)
  if [[ -f $prefix/environment.yml && $(<"$prefix/environment.yml") == "$wanted" ]]; then return; fi
  if ! tool=$(conda_tool); then
    echo "error: $prefix needs micromamba, mamba or conda, and none was found." >&2
    return 1
  fi
  echo "Installing the compilers and libraries from conda-forge into $prefix"
  rm -rf "$prefix" # out of date, or cut short
  mkdir -p "$(dirname "$prefix")"
  echo "$wanted" >"$prefix.yml"
  CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true \
    "$tool" env create --quiet --prefix "$prefix" --file "$prefix.yml" </dev/null
  mv "$prefix.yml" "$prefix/environment.yml"
}

# What `activate` does in each of the tools, none of which need have set up this shell.
enter_environment() {
  local hook
  export CONDA_PREFIX=$1 PATH=$1/bin:$PATH
  set +eu # the packages' hooks are written for an interactive shell
  for hook in "$1"/etc/conda/activate.d/*.sh; do
    # shellcheck source=/dev/null
    [[ -f $hook ]] && source "$hook"
  done
  set -eu
}
