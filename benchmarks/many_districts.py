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
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from solve_speed import ROOT, run

GENERATOR = ROOT / "tests/org.gridwright.planning.tests/src/org/gridwright/planning/District.java"


@dataclass
class Row:
    gridwright: str
    tuning: str
    seconds: list[float] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)

    def solve(self, study: Path, gap: float, limit: float) -> tuple[float, dict[str, Any]]:
        os.environ["GRIDWRIGHT_JAVA_OPTIONS"] = f"-Dgridwright.tuning={self.tuning}"
        with tempfile.TemporaryDirectory() as out:
            options = ["--gap", str(gap), "--time-limit", str(limit), "--out", out]
            result = run([self.gridwright, "solve", str(study), *options], limit)
            file = Path(out) / "summary.json"
            return result.seconds, json.loads(file.read_text("utf-8")) if file.exists() else {}

    def add(self, seed: int, seconds: float, summary: dict[str, Any]) -> None:
        self.seconds.append(seconds)
        if summary.get("status") != "optimal":
            reached = summary.get("status") if summary.get("gap") is None else f"{100 * summary['gap']:.2f}%"
            self.missed.append(f"{seed} ({reached})")

    def line(self, baseline: "Row") -> str:
        ratio = statistics.geometric_mean(own / its for own, its in zip(self.seconds, baseline.seconds))
        cells = [
            f"{self.gridwright} {self.tuning}".strip(),
            f"{len(self.seconds) - len(self.missed)} of {len(self.seconds)}",
            f"{statistics.median(self.seconds):.1f} s",
            f"{max(self.seconds):.1f} s",
            f"{ratio:.2f}",
            ", ".join(self.missed) or "–",
        ]
        return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seeds", type=int, nargs="+", help="just these districts")
    parser.add_argument("--gap", type=float, default=0.001)
    parser.add_argument("--limit", type=float, default=60, help="seconds for each district")
    parser.add_argument("--gridwright", action="append", help="a build to time (default: this checkout's)")
    parser.add_argument("--tuning", action="append", default=[""], help="such as stride=2,pull=0.3")
    options = parser.parse_args()
    seeds = options.seeds or range(1, options.count + 1)
    builds = options.gridwright or [str(ROOT / "gridwright")]
    for build in builds:
        subprocess.run([build, "--version"], check=True, capture_output=True)
    rows = [Row(build, tuning) for build in builds for tuning in options.tuning]
    with tempfile.TemporaryDirectory() as work:
        subprocess.run(["java", str(GENERATOR), work, str(max(seeds))], check=True)
        # The rows take turns, since a machine's speed drifts.
        for seed in seeds:
            for row in rows:
                seconds, summary = row.solve(Path(work, f"district-{seed}.gridwright"), options.gap, options.limit)
                print(seed, row.gridwright, row.tuning, f"{seconds:.1f} s", summary.get("status"), file=sys.stderr)
                if row is rows[0] and summary.get("status") == "infeasible":
                    # Its time is mostly the explanation's.
                    break
                row.add(seed, seconds, summary)
    print(f"{len(seeds) - len(rows[0].seconds)} districts are proven to have no plan, and left out.\n")
    print("| Build | Proven | Median | Worst | Against the first, geometric mean | Not proven |")
    print("|---|---|---|---|---|---|")
    for row in rows if rows[0].seconds else []:
        print(row.line(rows[0]))


if __name__ == "__main__":
    main()
