"""Reruns the validation cases, one on each core, and rewrites their tables."""

import argparse
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from validation import boundary_layers, channels, closures
from validation.runs import Run
from validation.tables import insert

PAGE = Path("docs/validation.md")
TABLES = {
    table.name: table for table in (*channels.TABLES, *boundary_layers.TABLES, *closures.TABLES)
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/validate", description=__doc__)
    parser.add_argument("tables", nargs="*", help=f"all by default: {', '.join(TABLES)}")
    parser.add_argument("--keep", action="store_true", help="reuse finished runs of the same case")
    parser.add_argument(
        "--jobs", type=int, default=len(os.sched_getaffinity(0)), help="runs at once"
    )
    options = parser.parse_args()
    if unknown := set(options.tables) - set(TABLES):
        parser.error(f"there is no table {unknown.pop()}; choose from {', '.join(TABLES)}")
    tables = [TABLES[name] for name in options.tables or TABLES]

    def complete(run: Run) -> bool:
        if not (options.keep and run.is_current()):
            print(f"running {run.folder}", flush=True)
            run.execute()
        return run.is_current()

    runs = {run.folder: run for table in tables for run in table.runs}
    with ThreadPoolExecutor(options.jobs) as pool:
        finished = dict(zip(runs, pool.map(complete, runs.values()), strict=True))
    failed = [folder for folder, success in finished.items() if not success]
    for folder in failed:
        print(f"error: the run failed; see {folder}/log.txt", file=sys.stderr)
    for table in tables:
        if all(finished[run.folder] for run in table.runs):
            rows = table.rows()
            PAGE.write_text(
                insert(PAGE.read_text(encoding="utf-8"), table.name, rows), encoding="utf-8"
            )
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
