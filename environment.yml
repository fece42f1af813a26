# All that wmles needs, for a user with no root:  micromamba create -f environment.yml
name: wmles
channels:
  - conda-forge
  - nodefaults
dependencies:
  - c-compiler
  - cxx-compiler
  - fortran-compiler # for the test of the Fortran interface
  - binutils
  - cmake
  - make
  - ninja
  - pkg-config

  - openmpi
  - hdf5=*=mpi_openmpi_*
  - fftw
  - petsc=*=real_*

  - cli11
  - eigen
  - fmt
  - libboost-headers
  - muparser
  - nlohmann_json
  - tomlplusplus

  - python>=3.11
  - h5py
  - matplotlib-base
  - numpy

  - benchmark
  - gtest
  - pytest
