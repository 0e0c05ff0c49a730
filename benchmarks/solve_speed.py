#!/usr/bin/env python3
"""Times `gridwright solve` beside its own monolith on HiGHS, and beside CBC on the exported model.

Times are those of the whole process, and memory is its peak resident size. It needs Linux and `cbc`.
"""

import argparse
import json
import os
import re
import signal
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from districts import URBAN, write_district

ROOT = Path(__file__).resolve().parent.parent
GRACE = 20  # Seconds after its time limit at which a process is killed.
PARTS = ("baselines", "policies", "scaling", "finer", "stopping")


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


@dataclass(frozen=True)
class Case:
    name: str
    study: Path
    policy: str


def run(command: list[str], limit: float) -> Run:
    with tempfile.TemporaryFile("w+") as output:
        began = time.monotonic()
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.STDOUT)
        killer = threading.Timer(limit + GRACE, process.kill)
        killer.start()
        usage = os.wait4(process.pid, 0)[2]
        killer.cancel()
        output.seek(0)
        return Run(time.monotonic() - began, usage.ru_maxrss / 1024, output.read())


def cell(result: Run, gap: float | None) -> str:
    reached = "no gap proven" if gap is None else f"{100 * gap:.3f}%"
    return f"{result.seconds:.1f} s, {result.megabytes:,.0f} MB, {reached}"


class Benchmark:
    def __init__(self, gridwright: str, work: Path) -> None:
        self.gridwright = gridwright
        self.work = work

    def district(self, consumers: int, months: int) -> Case:
        study = self.work / f"district-{consumers}-{months}.gridwright"
        write_district(consumers, months, study)
        return Case(f"{consumers:,} consumers, {months} months, C", study, "C")

    def command(self, case: Case, gap: float, limit: float) -> list[str]:
        options = ["--policy", case.policy, "--gap", str(gap), "--time-limit", str(limit)]
        return [self.gridwright, "solve", str(case.study), *options, "--out", tempfile.mkdtemp(dir=self.work)]

    def solve(self, case: Case, gap: float, limit: float, *options: str) -> str:
        command = self.command(case, gap, limit)
        result = run([*command, *options], limit)
        summary = Path(command[-1]) / "summary.json"
        return cell(result, json.loads(summary.read_text("utf-8")).get("gap") if summary.exists() else None)

    def cbc(self, case: Case, gap: float, limit: float) -> str:
        model = self.work / "model.mps"
        export = [self.gridwright, "export", str(case.study), "--policy", case.policy, "--out", str(model)]
        subprocess.run(export, check=True, capture_output=True)
        result = run(["cbc", str(model), "timeMode", "elapsed", "sec", str(limit), "ratio", str(gap), "solve"], limit)
        objective = re.search(r"^Objective value:\s+(\S+)", result.output, re.MULTILINE)
        bound = re.search(r"^Lower bound:\s+(\S+)", result.output, re.MULTILINE)
        if objective is None:
            return cell(result, None)
        return cell(result, (float(objective[1]) - float((bound or objective)[1])) / abs(float(objective[1])))

    def baselines(self, cases: list[Case], limit: float) -> None:
        print(f"\n| To 0.1%, within {limit:g} s | Gridwright | Monolith on HiGHS | CBC |\n|---|---|---|---|")
        for case in cases:
            ours = self.solve(case, 0.001, limit)
            whole = self.solve(case, 0.001, limit, "--method", "monolithic", "--solver", "highs")
            print(f"| {case.name} | {ours} | {whole} | {self.cbc(case, 0.001, limit)} |", flush=True)

    def alone(self, cases: list[Case], gap: float, limit: float) -> None:
        print(f"\n| To {100 * gap:g}%, within {limit:g} s | Gridwright |\n|---|---|")
        for case in cases:
            print(f"| {case.name} | {self.solve(case, gap, limit)} |", flush=True)

    def stopping(self, case: Case, moments: list[float]) -> None:
        print(f"\n| {case.name}: Ctrl-C after | Phase | Seconds until the plan is written |\n|---|---|---|")
        for moment in moments:
            process = subprocess.Popen(
                self.command(case, 0, 3600), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
            )
            time.sleep(moment)
            began = time.monotonic()
            process.send_signal(signal.SIGINT)
            phases = re.findall(r"^ *[\d.]+ s .*  (\w.*)$", process.communicate()[1], re.MULTILINE)
            print(f"| {moment:g} s | {phases[-1] if phases else 'Reading'} | {time.monotonic() - began:.1f} |")
        print(f"\nWith a time limit of {moments[-1]:g} s: {self.solve(case, 0, moments[-1])}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    parser.add_argument("--study", nargs=2, action="append", metavar=("FILE", "POLICY"), help="for the baselines")
    parser.add_argument("--limit", type=float, default=60, help="seconds for each baseline and finer gap")
    parser.add_argument("--gridwright", default=str(ROOT / "gridwright"))
    options = parser.parse_args()
    subprocess.run([options.gridwright, "--version"], check=True)
    urban = {policy: Case(f"urban {policy}", URBAN, policy) for policy in "ABCDEFG"}
    with tempfile.TemporaryDirectory() as work:
        benchmark = Benchmark(options.gridwright, Path(work))
        own = [Case(f"{Path(study).stem} {policy}", Path(study), policy) for study, policy in options.study or []]
        if "baselines" in options.only:
            village = Case("village paid", ROOT / "examples" / "village.gridwright", "paid")
            benchmark.baselines(own or [village, urban["A"], urban["C"]], options.limit)
        if "policies" in options.only:
            benchmark.alone([urban[policy] for policy in "BDEFG"], 0.001, 900)
        if "scaling" in options.only:
            sizes = ((97, 12), (97, 120), (968, 12), (968, 120))
            benchmark.alone([benchmark.district(*size) for size in sizes], 0.001, 900)
        if "finer" in options.only:
            benchmark.alone([urban[policy] for policy in "AC"], 0.0001, options.limit)
        if "stopping" in options.only:
            benchmark.stopping(urban["C"], [2, 5, 8, 11, 14])


if __name__ == "__main__":
    main()
