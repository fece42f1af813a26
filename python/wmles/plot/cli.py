"""The command line of wmles-plot."""

import argparse
import logging
import sys
from collections.abc import Sequence
from pathlib import Path

from .. import __version__
from ..errors import InputError
from ..run import Run, is_run_folder, open_run
from ..study import is_study_folder, open_study
from .figures.history import QUANTITIES
from .gallery import Gallery
from .references import read_reference
from .scene import Series
from .study import runs_to_draw
from .style import printable
from .tables import load_tables, table_files

HINTS = (
    "columns",
    "flow",
    "dataset",
    "cf_basis",
    "position",
    "re_tau",
    "viscosity",
    "friction_velocity",
    "thickness",
    "length_scale",
    "velocity_scale",
)


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="wmles-plot",
        description="Draws runs and studies of wmles, or the tables of `wmles apriori`, as PNG "
        "and PDF, and gathers them in report.html.",
    )
    add = parser.add_argument
    add("inputs", nargs="+", metavar="DIR", help="a run or a study, or tables of wmles apriori")
    add("--reference", action="append", default=[], metavar="FILE", help="DNS data; may repeat")
    add("--output", metavar="DIR", help="by default DIR/plots for one folder, and else plots")
    add("--label", action="append", default=[], metavar="TEXT", help="a name for each run, in turn")
    add(
        "--station",
        action="append",
        default=[],
        type=float,
        metavar="X",
        help="where to draw a boundary layer's profiles; may repeat",
    )
    add("--version", action="version", version=f"wmles-plot {__version__}")
    plain = parser.add_argument_group("for a plain table as reference, as in `wmles compare`")
    for name in HINTS:
        plain.add_argument(f"--{name.replace('_', '-')}")
    return parser.parse_intermixed_args(arguments)


def _names(runs: Sequence[Run], labels: Sequence[str], known: dict[Path, str]) -> list[str]:
    if labels and len(labels) != len(runs):
        raise InputError(f"--label names {len(labels)} of {len(runs)} runs. Give one for each.")
    names = list(labels) or [known.get(run.folder, run.folder.resolve().name) for run in runs]
    if not labels and len(set(names)) < len(names):
        names = [str(run.folder) for run in runs]
    if len(set(names)) < len(names) or not all(map(str.strip, names)):
        raise InputError("two runs have the same name, or one has none. Give each its own --label.")
    return names


def _series(run: Run, name: str, number: int) -> Series:
    """Reads all that is drawn, so that a damaged file is found before anything is written."""
    history = run.columns("history")
    if history and (missing := {"time", *QUANTITIES} - history.keys()):
        raise InputError(
            f"{run.folder / 'history.csv'} lacks the column {min(missing)}. "
            "Restore it as wmles wrote it, or move it away."
        )
    if not run.wall and not history:
        raise InputError(
            f"{run.folder} holds a case, but no results yet. Wait for its first steps, or run it."
        )
    return Series(run, name, number, history, run.file("slices"))


def _check_stations(positions: Sequence[float], runs: Sequence[Run]) -> None:
    grids = [run.case["grid"] for run in runs if run.is_curved or (run.wall and not run.is_channel)]
    boxes = [(grid.get("x_start", 0), grid.get("x_start", 0) + grid["size"][0]) for grid in grids]
    for x in positions:
        if not any(start <= x <= end for start, end in boxes):
            remedy = "Give x from {:g} to {:g}".format(*boxes[0]) if boxes else "Leave it out"
            raise InputError(f"--station {x:g} lies in no boundary layer's statistics. {remedy}.")


def gather(options: argparse.Namespace) -> Gallery:
    paths = list(dict.fromkeys(map(Path, options.inputs)))
    studies = {path: open_study(path) for path in paths if is_study_folder(path)}
    of_studies = {path: runs_to_draw(study) for path, study in studies.items()}
    for path, folders in of_studies.items():
        if not folders:
            raise InputError(f"no run of the study in {path} has finished. Run it on first.")
    paths = [folder for path in paths for folder in of_studies.get(path, [path])]
    analyses = {path: files for path in paths if (files := _analysis_files(path))}
    runs = [open_run(path) for path in paths if path not in analyses]
    tables = load_tables(file for files in analyses.values() for file in files)
    if not runs and not tables.keys() - {"summary", "regressions"}:
        raise InputError(
            f"{paths[0]} holds nothing to draw. Run `wmles apriori` with --analysis all."
        )
    if options.reference and not runs:
        raise InputError("--reference is drawn beside a run, and none is given. Leave it out.")
    _check_stations(options.station, runs)
    known = {folder: name for folders in of_studies.values() for folder, name in folders.items()}
    names = _names(runs, options.label, known)
    hints = {name: value for name in HINTS if (value := getattr(options, name)) is not None}
    return Gallery(
        [_series(run, names[number], number) for number, run in enumerate(runs)],
        [read_reference(Path(file), hints) for file in dict.fromkeys(options.reference)],
        hints,
        options.station,
        tables,
        list(studies.values()),
    )


def _analysis_files(path: Path) -> list[Path]:
    return [] if is_run_folder(path) else table_files(path)


def _output_folder(options: argparse.Namespace) -> Path:
    first = Path(options.inputs[0])
    folder = first / "plots" if len(options.inputs) == 1 and first.is_dir() else Path("plots")
    if options.output is not None:
        folder = Path(options.output)
    if options.output == "" or any(path.is_file() for path in (folder, *folder.parents)):
        raise InputError(
            f"'{folder if options.output else ''}' cannot be a folder. Give another --output."
        )
    return folder


def main(arguments: Sequence[str] | None = None) -> int:
    options = parse(arguments)
    logging.getLogger("fontTools").setLevel(logging.ERROR)  # it remarks on the dates in fonts
    try:
        folder = _output_folder(options)
        gallery = gather(options)
        *pictures, report = gallery.write(folder)
    except InputError as error:
        print(f"error: {printable(str(error))}", file=sys.stderr)
        return 2
    except OSError as error:
        print(f"error: {error}. If that is the output, give another --output.", file=sys.stderr)
        return 1
    for reference in gallery.references:
        for line in reference.sources:
            print(printable(line), file=sys.stderr)
    for note in gallery.notes:
        print(f"warning: {printable(note)}", file=sys.stderr)
    print(f"wrote {printable(str(report))}, and these pictures, each with a PDF beside it:")
    for picture in pictures:
        print(f"  {printable(str(picture))}")
    return 0
