#!/usr/bin/env python3
"""Solves made-up districts of middling size, and prints the share proven and the median and worst time.

Times are those of the whole process. Each `--tuning` and each `--gridwright` gives a row, so that a
change of the planner or of one constant stands beside its baseline.
"""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
from pathlib import Path

from solve_speed import ROOT, run

GENERATOR = ROOT / "tests/org.gridwright.planning.tests/src/org/gridwright/planning/District.java"


def measure(gridwright: str, studies: list[Path], gap: float, limit: float) -> str:
    seconds: list[float] = []
    missed: list[str] = []
    infeasible = 0
    for study in studies:
        with tempfile.TemporaryDirectory() as out:
            options = ["--gap", str(gap), "--time-limit", str(limit), "--out", out]
            result = run([gridwright, "solve", str(study), *options], limit)
            file = Path(out) / "summary.json"
            summary = json.loads(file.read_text("utf-8")) if file.exists() else {}
        if summary.get("status") == "infeasible":
            # Its time is mostly the explanation's.
            infeasible += 1
            continue
        seconds.append(result.seconds)
        if summary.get("status") != "optimal":
            reached = "no gap" if summary.get("gap") is None else f"{100 * summary['gap']:.2f}%"
            missed.append(f"{study.stem.removeprefix('district-')} ({reached})")
    proven = f"{len(seconds) - len(missed)} of {len(seconds)}"
    times = f"{statistics.median(seconds):.1f} s | {max(seconds):.1f} s" if seconds else "– | –"
    return f"{proven} | {times} | {infeasible} | {', '.join(missed) or '–'}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--gap", type=float, default=0.001)
    parser.add_argument("--limit", type=float, default=60, help="seconds for each district")
    parser.add_argument("--gridwright", action="append", help="a build to time (default: this checkout's)")
    parser.add_argument("--tuning", action="append", default=[""], help="such as stride=2,pull=0.3")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        subprocess.run(["java", str(GENERATOR), work, str(options.count)], check=True)
        studies = [Path(work, f"district-{seed}.gridwright") for seed in range(1, options.count + 1)]
        print("| Build | Proven | Median | Worst | Proven infeasible | Not proven |\n|---|---|---|---|---|---|")
        for gridwright in options.gridwright or [str(ROOT / "gridwright")]:
            subprocess.run([gridwright, "--version"], check=True, capture_output=True)
            for tuning in options.tuning:
                os.environ["GRIDWRIGHT_JAVA_OPTIONS"] = f"-Dgridwright.tuning={tuning}"
                row = measure(gridwright, studies, options.gap, options.limit)
                print(f"| {f'{gridwright} {tuning}'.strip()} | {row} |", flush=True)


if __name__ == "__main__":
    main()
