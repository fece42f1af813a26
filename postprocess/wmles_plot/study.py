"""The folder of a study, its figure, and its table in the report."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from . import style
from .errors import InputError
from .report import Report

FILE = "study.json"
MOST_DRAWN = 6  # runs; of a larger study, only the finest grids
QUANTITIES = (("cf", 1000, r"$10^3 c_f$"), ("shape_factor", 1, "$H$"))

Row = dict[str, Any]


def _label(settings: dict[str, Any]) -> str:
    return ", ".join(
        value if key.endswith(".model") else f"{key} = {value}" for key, value in settings.items()
    )


def _cells(row: Row) -> str:
    return "×".join(map(str, row["cells"]))


@dataclass(frozen=True)
class Study:
    folder: Path
    series: dict[str, list[Row]]  # by their settings, from coarse to fine
    verdicts: dict[str, str]

    def finished(self) -> dict[str, list[Row]]:
        done = {
            label: [row for row in rows if row["status"] == "finished"]
            for label, rows in self.series.items()
        }
        return {label: rows for label, rows in done.items() if rows}

    def runs_to_draw(self) -> dict[Path, str]:
        """Folders, and their names in a legend."""
        finished = self.finished()
        few = sum(map(len, finished.values())) <= MOST_DRAWN
        return {
            self.folder / row["folder"]: ", ".join(filter(None, [label, _cells(row)]))
            for label, rows in finished.items()
            for row in (rows if few else rows[-1:])
        }

    def plates(self, name: str) -> Iterator[style.Plate]:
        finished = self.finished()
        if not finished:
            return
        figure, panels = style.panels(len(QUANTITIES), 2, 2.8)
        for axes, (quantity, scale, symbol) in zip(panels, QUANTITIES, strict=True):
            for number, (label, rows) in enumerate(finished.items()):
                cells = np.array([np.prod(row["cells"], dtype=float) for row in rows])
                axes.errorbar(
                    cells * 1.02 ** (number - (len(finished) - 1) / 2),  # so that bars stand apart
                    [scale * row[quantity] for row in rows],
                    [scale * row[f"{quantity}_error"] for row in rows],
                    label=style.as_text(label),
                    capsize=2,
                    **style.points(number, linestyle=style.line(number)["linestyle"]),
                )
            axes.set(xscale="log", xlabel="Cells", ylabel=symbol)
            grids = {np.prod(r["cells"]): _cells(r) for rows in finished.values() for r in rows}
            axes.set_xticks(list(grids), list(grids.values()), rotation=30 if len(grids) > 3 else 0)
            axes.minorticks_off()
            axes.margins(x=0.15)
        style.add_legend(figure)
        first = next(iter(finished.values()))[0]
        place = f"At x = {first['x']:g}. " if "x" in first else ""
        yield style.Plate(
            name,
            "The study, from grid to grid",
            f"{place}Bars are 95% intervals of the mean over time. They do not hold the error of "
            "the grid, which shows as a change along a line.",
            figure,
        )

    def describe(self, report: Report) -> None:
        def cell(row: Row, name: str, form: str) -> str:
            value, error = row[name], row[f"{name}_error"]
            return "" if value is None else f"{value:{form}} ± {error:{form.lstrip('+')}}"

        report.heading(f"Study: {self.folder.resolve().name}")
        columns = (
            ("cf", ".6f"),
            ("cf_change", "+.1%"),
            ("shape_factor", ".4f"),
            ("shape_factor_change", "+.1%"),
        )
        report.table(
            ["Settings", "Cells", "Status", "Skin friction", "Change", "Shape factor", "Change"],
            [
                [label, _cells(row), row["status"], *(cell(row, *column) for column in columns)]
                for label, rows in self.series.items()
                for row in rows
            ],
        )
        report.items(
            [
                f"Convergence of the skin friction{f' with {label}' if label else ''}: {verdict}."
                for label, verdict in self.verdicts.items()
            ]
        )


def is_study_folder(folder: Path) -> bool:
    return (folder / FILE).is_file()


def load_study(folder: Path) -> Study:
    try:
        content = json.loads((folder / FILE).read_text(encoding="utf-8-sig"))
        series: dict[str, list[Row]] = {}
        for row in content["runs"]:
            series.setdefault(_label(row["settings"]), []).append(row)
        verdicts = {_label(one["settings"]): one["verdict"] for one in content["convergence"]}
        study = Study(folder, series, verdicts)
        study.describe(Report())  # a fault must be found before anything is written
        study.runs_to_draw()
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            f"{folder / FILE} is not as `wmles study` wrote it ({error!r}). Run that again."
        ) from error
    return study
