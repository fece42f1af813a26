"""Markdown tables, and their places in a page."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from validation.runs import Figure, Run

Rows = list[list[str]]


@dataclass(frozen=True)
class Table:
    name: str
    runs: Sequence[Run]
    rows: Callable[[], Rows]  # the first is the header


def signed(value: float, digits: int = 1) -> str:
    return f"{round(value, digits) + 0.0:+.{digits}f}".replace("-", "−")


def error(figure: Figure) -> str:
    """In per cent, with its 95% interval, and in bold if it is out of tolerance."""
    text = signed(100 * figure["error"])
    if figure["uncertainty"] is not None:
        text += f" ± {100 * figure['uncertainty'] / figure['scale']:.1f}"
    return f"**{text}**" if figure["verdict"] == "fail" else text


def worst(figures: list[Figure]) -> str:
    return error(max(figures, key=lambda figure: abs(figure["error"]))) if figures else "–"


def markdown(rows: Rows) -> str:
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    lines.insert(1, "|" + "---|" * len(rows[0]))
    return "\n".join(lines)


def insert(page: str, name: str, rows: Rows) -> str:
    pattern = rf"(<!-- table {name} -->\n).*?(<!-- end -->)"
    page, count = re.subn(
        pattern, lambda match: match[1] + markdown(rows) + "\n" + match[2], page, flags=re.DOTALL
    )
    if count != 1:
        raise ValueError(f"the page has {count} places for the table {name}")
    return page
