"""Reruns the validation cases, one on each core, and rewrites their tables."""

import argparse
import sys
from pathlib import Path

from validation import (
    boundary_layers,
    channels,
    closures,
    curved_walls,
    lasting_gradients,
    out_of_equilibrium,
    surfaces,
    time_steps,
    wall_models,
)
from validation.runs import add_jobs_flag, complete
from validation.tables import insert

PAGE = Path("docs/validation.md")
MODULES = (
    closures,
    time_steps,
    channels,
    boundary_layers,
    lasting_gradients,
    out_of_equilibrium,
    surfaces,
    curved_walls,
    wall_models,
)
TABLES = {table.name: table for module in MODULES for table in module.TABLES}


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/validate", description=__doc__)
    parser.add_argument("tables", nargs="*", help=f"all by default: {', '.join(TABLES)}")
    parser.add_argument("--keep", action="store_true", help="reuse the runs of other builds too")
    add_jobs_flag(parser)
    options = parser.parse_args()
    if unknown := set(options.tables) - set(TABLES):
        parser.error(f"there is no table {unknown.pop()}; choose from {', '.join(TABLES)}")
    tables = [TABLES[name] for name in options.tables or TABLES]

    runs = [run for table in tables for run in table.runs]
    finished = complete(runs, options.jobs, options.keep)
    for table in tables:
        if all(run in finished for run in table.runs):
            rows = table.rows()
            PAGE.write_text(
                insert(PAGE.read_text(encoding="utf-8"), table.name, rows), encoding="utf-8"
            )
    return 0 if finished == set(runs) else 1


if __name__ == "__main__":
    sys.exit(main())
