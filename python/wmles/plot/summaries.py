"""The tables of a report."""

import math
from collections.abc import Sequence
from typing import Any

from .. import program
from .references import Reference
from .report import Report
from .scene import Series
from .station import along
from .tables import Table

NAMES = {
    "cf": "Skin friction",
    "shape_factor": "Shape factor",
    "momentum_thickness": "Momentum thickness",
    "edge_velocity": "Edge velocity",
    "cf_from_momentum": "Skin friction from the momentum integral",
    "y/delta": "y/δ",
    "Re_theta": "Re_θ",
}


def _number(value: float | None, form: str = ".5g") -> str:
    return "" if value is None or math.isnan(value) else format(value, form)


def _facts(one: Series) -> dict[str, str]:
    run = one.run
    case, wall = run.case, run.wall
    reached = run.summary or {"steps": run.attributes.get("step")}
    reached = {"time": run.attributes.get("time")} | reached
    facts = {
        "Status": run.status,
        "Flow": case["flow"].get("kind", "channel"),
        "Box": " × ".join(f"{size:g}" for size in case.get("grid", {}).get("size", [])),
        "Cells": " × ".join(map(str, case.get("grid", {}).get("cells", []))),
        "Wall model": case.get("wall", {}).get("model", ""),
        "Subgrid model": case.get("subgrid", {}).get("model", ""),
        "Steps": _number(reached.get("steps"), ".0f"),
        "Time": _number(reached.get("time")),
        "Averaging time": _number(run.averaging_time),
    }
    if run.averaging_time and run.viscosity > 0:
        if run.is_curved:
            for name in ("separation", "reattachment"):
                facts[name.capitalize()] = _number(run.summary.get(name), ".4g")
        elif run.is_channel:
            facts["Re_τ"] = f"{along(run, 're_tau')[0]:.0f}"
            facts["Skin friction (95%)"] = f"{wall['cf'][0]:.4g} ± {wall['cf_error'][0]:.2g}"
            facts["Shape factor"] = f"{wall['shape_factor'][0]:.4g}"
        else:
            re_theta = along(run, "re_theta")
            facts["Re_θ"] = f"{re_theta.min():.0f} to {re_theta.max():.0f}"
        facts["Outside the wall model's range"] = f"{wall['outside_range'].mean():.0%}"
    facts["Ranks"] = _number(run.summary.get("ranks"), ".0f")
    facts["ns a cell and step"] = _number(run.summary.get("ns_per_cell_step"), ".3g")
    facts["Program"] = run.attributes.get("program", "")
    return facts


def describe_runs(report: Report, series: Sequence[Series]) -> None:
    columns = [_facts(one) for one in series]
    names = dict.fromkeys(name for facts in columns for name, text in facts.items() if text)
    rows = [[name, *(facts.get(name, "") for facts in columns)] for name in names]
    report.table(["", *(one.name for one in series)], rows)


def describe_warnings(report: Report, series: Sequence[Series]) -> None:
    for one in series:
        if one.run.warnings:
            report.heading(f"Warnings: {one.name}")
            report.items([f"{each['code']}: {each['message']}" for each in one.run.warnings])


def describe_comparison(
    report: Report, one: Series, references: Sequence[Reference], hints: program.Hints
) -> None:
    """The verdicts are those of `wmles compare`. Raises InputError with its reason for refusing."""
    files = [r.file for r in references if r.file and not r.misfit(one.run)]
    figures = program.compare(one.run.folder, files, hints)
    report.heading(f"Comparison: {one.name}")
    header = ["Quantity", "At", "LES", "± (95%)", "Reference", "Error", "Tolerance", "Verdict"]
    for part in Table(figures).split("source"):
        report.paragraph(f"Against {part.first('source')}:")
        failed = [number for number, row in enumerate(part.rows) if row["verdict"] == "fail"]
        report.table(header, [_comparison_row(row) for row in part.rows], failed)


def _comparison_row(row: dict[str, Any]) -> list[str]:
    place = NAMES.get(row["place"], row["place"])
    return [
        NAMES.get(row["quantity"], row["quantity"]),
        f"{place} = {_number(row['position'])}" if place else "",
        _number(row["les"]) or "none",
        _number(row["uncertainty"], ".2g"),
        _number(row["reference"]),
        _number(row["error"], "+.2%"),
        _number(row["tolerance"], ".1%"),
        row["verdict"],
    ]


def describe_models(report: Report, summary: Table) -> None:
    report.heading("Error in the wall stress over all flows")
    forms = {
        "profiles": ".0f",
        "outside_range": ".0f",
        "mean_error": "+.2%",
        "rms_error": ".2%",
        "worst_error": "+.2%",
    }
    rows = [
        [row["model"], *(_number(row[name], form) for name, form in forms.items())]
        for row in summary.rows
    ]
    report.table(["Model", "Flows", "Outside its range", "Mean", "R.m.s.", "Worst"], rows)
