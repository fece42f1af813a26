"""Draws everything that the inputs allow, and writes the files."""

import dataclasses
import io
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import matplotlib.style

from ..errors import InputError
from ..program import Hints
from ..study import Study
from . import style, summaries
from .figures import CURVED_FIGURES, RUN_FIGURES
from .figures.apriori import apriori_figures
from .output_folder import OutputFolder
from .references import Reference
from .report import Report
from .scene import Notes, Scene, Series
from .study import describe_study, study_plates
from .tables import Table

STATUS_NOTES = {
    "unfinished": "has no summary.json, so it is still running or was killed",
    "stopped": "was stopped before its end; --restart continues it",
    "diverged": "diverged, so any statistics are those of its last checkpoint",
}


@dataclass(frozen=True)
class Gallery:
    series: Sequence[Series] = ()
    references: Sequence[Reference] = ()
    hints: Hints = dataclasses.field(default_factory=dict)
    positions: Sequence[float] = ()
    tables: dict[str, Table] = dataclasses.field(default_factory=dict)
    studies: Sequence[Study] = ()
    notes: Notes = dataclasses.field(default_factory=Notes)

    def plates(self) -> Iterator[style.Plate]:
        self._note_inputs()
        for number, study in enumerate(self.studies):
            yield from study_plates(study, f"study-{number + 1}" if number else "study")
        kinds: dict[str, list[Series]] = {}
        for one in sorted(self.series, key=lambda one: not one.run.is_channel):
            kind = "channel" if one.run.is_channel else "boundary-layer"
            kinds.setdefault(f"curved-{kind}" if one.run.is_curved else kind, []).append(one)
        for kind, series in kinds.items():
            scene = Scene(series, self.references, self.positions, self.notes)
            prefix = f"{kind}-" if len(kinds) > 1 else ""
            for draw in CURVED_FIGURES if series[0].run.is_curved else RUN_FIGURES:
                for plate in draw(scene):
                    yield dataclasses.replace(plate, name=prefix + plate.name)
        yield from apriori_figures(self.tables)

    def write(self, folder: Path) -> list[Path]:
        """Returns the pictures, and last the report."""
        output = OutputFolder(folder, self.notes)
        pictures, figures = [], Report()
        with matplotlib.style.context(["default", style.SETTINGS]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")  # _note_inputs says it once
            for plate in self.plates():
                png, pdf, inches = _render(plate)
                pictures.append(output.write(f"{plate.name}.png", png))
                output.write(f"{plate.name}.pdf", pdf)
                figures.figure(plate, png, inches)
        for one in self.series:
            try:
                if one.run.averaging_time:
                    summaries.describe_comparison(figures, one, self.references, self.hints)
            except InputError as error:
                self.notes.add(f"{one.name}: the report's comparison is left out. {error}")
        names = [study.folder.resolve().name for study in self.studies]
        title = ", ".join(names or [one.name for one in self.series]) or "A priori analysis"
        return [*pictures, output.write("report.html", self._report(figures).page(title).encode())]

    def _note_inputs(self) -> None:
        for one in self.series:
            run = one.run
            if run.status in STATUS_NOTES:
                self.notes.add(f"{one.name} {STATUS_NOTES[run.status]}.")
            if not run.wall:
                self.notes.add(
                    f"{one.name} has only a history so far: statistics.h5 comes with a checkpoint."
                )
            elif not run.averaging_time:
                self.notes.add(
                    f"{one.name} has not reached statistics.start, so its profiles are those of "
                    "one field, and not means."
                )
            if not style.has_glyphs(one.name):
                self.notes.add(f"the figures' font cannot show {one.name}; give a --label.")
        for reference in self.references:
            for warning in reference.warnings:
                self.notes.add(warning)
            reasons = [reference.misfit(one.run) for one in self.series]
            if all(reasons):
                self.notes.add(f"{reference.name} is left out: {reasons[0]}.")

    def _report(self, figures: Report) -> Report:
        report = Report()
        for study in self.studies:
            describe_study(report, study)
        if self.series:
            summaries.describe_runs(report, self.series)
            summaries.describe_warnings(report, self.series)
        if "summary" in self.tables:
            summaries.describe_models(report, self.tables["summary"])
        if self.notes:
            report.heading("Notes")
            report.items(list(self.notes))
        report.extend(figures)
        if self.series:
            report.heading("Cases")
        for one in self.series:
            report.listing(f"{one.name}, in {one.run.folder}", one.run.case_text)
        return report


def _render(plate: style.Plate) -> tuple[bytes, bytes, float]:
    """As PNG and as PDF, with their width in inches."""
    figure, png, pdf = plate.figure, io.BytesIO(), io.BytesIO()
    figure.draw_without_rendering()
    figure.set_layout_engine("none")  # the layout is the slow part, so it is done once
    box = figure.get_tightbbox().padded(0.05)
    figure.savefig(png, format="png", bbox_inches=box)
    figure.savefig(pdf, format="pdf", bbox_inches=box, metadata={"CreationDate": None})
    return png.getvalue(), pdf.getvalue(), box.width
