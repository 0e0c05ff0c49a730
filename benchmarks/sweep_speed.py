#!/usr/bin/env python3
"""Times a 13-point sweep of urban beside 13 cold solves of the same points, and compares them.

usage: benchmarks/sweep_speed.py [GRIDWRIGHT [FROM:TO:STEP]]

Both use one thread. The baseline is what a user would do without the command: one
`gridwright solve` for each value. A second baseline solves them all cold in one process, to tell
what is learnt from what a warm Java saves.
"""

import csv
import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
URBAN = ROOT / "examples" / "urban.gridwright"
POLICY = '<policies name="C"'


def run(*command: object) -> tuple[float, float]:
    """Returns the seconds of CPU and of the clock."""
    cpu, clock = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]), time.monotonic()
    words = [*map(str, command), "--threads", "1"]
    subprocess.run(words, check=True, capture_output=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - cpu, time.monotonic() - clock


def report(how: str, cold: float, sweep: float) -> None:
    print(f"Cold in {how}: {cold:.0f} s of CPU. The sweep takes {sweep / cold:.2f} of that.", flush=True)


def main(work: Path, gridwright: str = str(ROOT / "gridwright"), values: str = "0:3:0.25") -> None:
    subprocess.run([gridwright, "--version"], check=True, capture_output=True)
    vary = f"--vary=incentiveFactor={values}"
    warm = run(gridwright, "sweep", URBAN, "--policy=C", vary, "--out", work)
    print(f"The sweep took {warm[0]:.0f} s of CPU and {warm[1]:.0f} s on the clock.", flush=True)
    cold = []
    policies = {}
    study = work / "point.gridwright"
    print("factor  sweep's objective  cold objective  cold CPU s")
    for row in csv.DictReader((work / "sweep.csv").read_text().splitlines()):
        factor = row["incentiveFactor"]
        policies[factor] = f'<policies name="{factor}" incentiveFactor="{factor}"/>'
        study.write_text(URBAN.read_text().replace(POLICY, f'{POLICY} incentiveFactor="{factor}"'))
        cold.append(run(gridwright, "solve", study, "--policy=C", "--out", work / "plan"))
        lone = json.loads((work / "plan" / "summary.json").read_text())
        objective = float(row["objective"])
        print(f"{factor:>6}  {objective:17,.0f}  {lone['objective']:14,.0f}  {cold[-1][0]:10.1f}", flush=True)
        if (row["status"], row["fingerprint"]) != ("optimal", lone["fingerprint"]):
            sys.exit("The sweep has not solved the same problem to the same gap.")
        if max(float(row["bound"]), lone["bound"]) > min(objective, lone["objective"]) + 1:
            sys.exit("One run's bound is above the other's plan.")
    report(f"{len(cold)} processes", sum(cpu for cpu, _ in cold), warm[0])

    study.write_text(URBAN.read_text().replace(POLICY, "".join(policies.values()) + POLICY))
    names = ",".join(policies)
    together = run(gridwright, "compare", study, "--policies", names, "--out", work / "together")
    report("one process", together[0], warm[0])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), *sys.argv[1:])
