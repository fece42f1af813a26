"""Opens the snapshots of a run with VTK's XDMF reader, which ParaView uses, and checks them.

python3 scripts/check_xdmf.py RUN_FOLDER      (needs: pip install vtk h5py)
"""

import sys
from importlib import import_module
from pathlib import Path
from typing import Any

# By name, so that the type checker does not need them installed.
h5py = import_module("h5py")
xdmf = import_module("vtkmodules.vtkIOXdmf2")


def open_reader(file: Path) -> Any:
    reader = xdmf.vtkXdmfReader()
    reader.SetFileName(str(file))
    reader.UpdateInformation()
    return reader


def check_grid(reader: Any, snapshot: Any) -> None:
    """Every cell must be where the snapshot says, and hold its values."""
    grid = reader.GetOutputDataObject(0)
    x, y, z = (snapshot[f"grid/{axis}_faces"][:] for axis in "xyz")
    fields = {name: values[:] for name, values in snapshot["fields"].items()}
    nx, ny, nz = fields["u"].shape[::-1]
    assert grid.GetNumberOfCells() == nx * ny * nz
    arrays = {name: grid.GetCellData().GetArray(name) for name in fields}
    bounds = [0.0] * 6
    for cell in range(nx * ny * nz):
        i, j, k = cell % nx, cell // nx % ny, cell // (nx * ny)
        grid.GetCellBounds(cell, bounds)
        assert bounds == [x[i], x[i + 1], y[j], y[j + 1], z[k], z[k + 1]], cell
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
