#!/usr/bin/env python3
"""Prints how far a study's plan is from its real days, for several numbers of typical days.

usage: benchmarks/typical_days.py STUDY [--policy NAME] [--days 1,2,4,6,12] [--gridwright COMMAND]

Each number gets a solve of its own, which is then replayed. An error is the plan's figure against
the real days'. Further options, such as --gap, go to the solve.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NUMBER = r"\s+([-+]?[\d,.]+)"


def run(*command: object) -> str:
    done = subprocess.run([*map(str, command)], capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def write_with_days(study: Path, days: int, copy: Path) -> None:
    # Types are written as "gw:CandidateUnit", so each prefix must stay as it is.
    prefixes = dict(declared for _, declared in ET.iterparse(study, ["start-ns"]))
    for prefix, uri in prefixes.items():
        ET.register_namespace(prefix, uri)
    tree = ET.parse(study)
    used = {name for element in tree.iter() for name in (element.tag, *element.attrib)}
    for prefix, uri in prefixes.items():
        if not any(name.startswith(f"{{{uri}}}") for name in used):
            tree.getroot().set(f"xmlns:{prefix}", uri)
    horizon = tree.find("horizon")
    horizon.attrib.pop("dayGroups", None)
    horizon.set("typicalDays", str(days))
    tree.write(copy, encoding="utf-8")


def figures(replay: str, label: str) -> str:
    """Returns the cells for a row of the replay: the plan's, the real days', and the error."""
    row = re.search(rf"^\s*{re.escape(label)}{NUMBER}{NUMBER}", replay, re.MULTILINE)
    planned, real = (float(text.replace(",", "")) for text in row.groups())
    error = f"{(planned - real) / abs(real):+.2%}" if real else "none"
    return f"{planned:,.0f} | {real:,.0f} | {error}"


def main(work: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("study", type=Path)
    parser.add_argument("--days", default="1,2,4,6,12")
    parser.add_argument("--gridwright", default=ROOT / "gridwright")
    options, for_solve = parser.parse_known_args()
    print("| Days | Plan's gain | Real gain | Error | Plan's peak, kW | Real peak, kW | Error |")
    print("|---:" * 7 + "|")
    remarks = []
    for days in map(int, options.days.split(",")):
        study, plan = work / f"{days}.gridwright", work / str(days)
        write_with_days(options.study, days, study)
        run(options.gridwright, "solve", study, "--out", plan, *for_solve)
        replay = run(options.gridwright, "replay", study, plan)
        cells = (figures(replay, label) for label in ("Gain", "Highest demand, kW"))
        print(f"| {days} | {' | '.join(cells)} |", flush=True)
        verdict = " ".join(replay.strip().split("\n\n")[-1].split())
        remarks.append(f"With {days}: {verdict}")
    print("", *remarks, sep="\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
