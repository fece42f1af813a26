"""Opens the snapshots of a run with VTK's XDMF reader, which ParaView uses, and checks them.

python3 scripts/check_xdmf.py RUN_FOLDER      (needs: pip install vtk h5py)
"""

import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

# By name, so that the type checker does not need them installed.
h5py = import_module("h5py")
xdmf = import_module("vtkmodules.vtkIOXdmf2")


def open_reader(file: Path) -> Any:
    reader = xdmf.vtkXdmfReader()
    reader.SetFileName(str(file))
    reader.UpdateInformation()
    return reader


def corners(grid: Any) -> list[Any]:
    """Their x, y and z, each as [z][y][x]."""
    if "x_nodes" in grid:
        return [grid[f"{axis}_nodes"][:] for axis in "xyz"]
    return list(np.meshgrid(*(grid[f"{axis}_faces"][:] for axis in "zyx"), indexing="ij"))[::-1]


def check_grid(reader: Any, snapshot: Any) -> None:
    """Every cell must be where the snapshot says, and hold its values."""
    grid = reader.GetOutputDataObject(0)
    x, y, z = corners(snapshot["grid"])
    fields = {name: values[:] for name, values in snapshot["fields"].items() if values.ndim == 3}
    nx, ny, nz = fields["u"].shape[::-1]
    assert grid.GetNumberOfCells() == nx * ny * nz
    arrays = {name: grid.GetCellData().GetArray(name) for name in fields}
    bounds = [0.0] * 6
    for cell in range(nx * ny * nz):
        i, j, k = cell % nx, cell // nx % ny, cell // (nx * ny)
        grid.GetCellBounds(cell, bounds)
        own = [axis[k : k + 2, j : j + 2, i : i + 2] for axis in (x, y, z)]
        wanted = [end for axis in own for end in (axis.min(), axis.max())]
        assert bounds == wanted, cell
        for name, values in fields.items():
            assert arrays[name].GetValue(cell) == values[k, j, i], (name, cell)


def main(folder: Path) -> None:
    files = sorted((folder / "snapshots").glob("*.h5"))
    if not files:
        sys.exit(f"{folder} has no snapshots. Run it with output.snapshots_every.")
    series = open_reader(folder / "snapshots/series.xdmf")
    for file in files:
        with h5py.File(file) as snapshot:
            alone = open_reader(file.with_suffix(".xdmf"))
            alone.Update()
            check_grid(alone, snapshot)
            series.UpdateTimeStep(snapshot.attrs["time"])
            check_grid(series, snapshot)
    print(f"VTK reads {len(files)} snapshots rightly, alone and as a series")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
