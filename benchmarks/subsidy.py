#!/usr/bin/env python3
"""Draws urban's income, capacity and both rates against the subsidy, for called events and for standing offers.

The subsidy is a factor on both of policy C's rates: what the DSO pays aggregators, and what they pay
consumers. It needs matplotlib (Debian: python3-matplotlib).
"""

import argparse
import csv
import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from districts import URBAN
from matplotlib import pyplot
from solve_speed import ROOT

Row = dict[str, str]

FACTORS = (0.5, 1, 2, 4, 8)
KINDS = {"Called events": "false", "Standing offers": "true"}
PANELS = (
    ("netIncome", 1e-6, "Net income, $M (band: up to the proven bound)"),
    ("installedKw", 1e-3, "Installed capacity, MW"),
    ("modificationRate", 100, "Load modification rate, %"),
    ("participationRate", 100, "Participation rate, %"),
)


def solve(gridwright: str, gap: float, limit: float, work: Path) -> dict[str, Row]:
    study = ElementTree.parse(URBAN)
    for policy in study.findall("policies"):
        study.getroot().remove(policy)
    for kind, every in KINDS.items():
        for factor in FACTORS:
            rates = {"incentiveFactor": str(factor), "programFactor": str(factor)}
            ElementTree.SubElement(study.getroot(), "policies", rates, name=f"{kind} {factor}", payEveryReduction=every)
    study.write(work / "subsidy.gridwright", encoding="utf-8")
    options = ["--gap", str(gap), "--time-limit", str(limit), "--out", str(work)]
    subprocess.run([gridwright, "compare", str(work / "subsidy.gridwright"), *options], check=True)
    with (work / "compare.csv").open(encoding="utf-8-sig") as table:
        return {row["policy"]: row for row in csv.DictReader(table)}


def draw(rows: dict[str, Row], picture: Path) -> None:
    figure, panels = pyplot.subplots(2, 2, figsize=(9, 6), sharex=True, layout="constrained")
    for panel, (key, scale, title) in zip(panels.flat, PANELS, strict=True):
        for kind, marker in zip(KINDS, "os", strict=True):
            own = [rows[f"{kind} {factor}"] for factor in FACTORS]
            values = [scale * float(row[key]) for row in own]
            panel.plot(FACTORS, values, marker=marker, label=kind)
            if key == "netIncome":
                room = [scale * (float(row["objective"]) - float(row["bound"])) for row in own]
                panel.fill_between(FACTORS, values, [a + b for a, b in zip(values, room, strict=True)], alpha=0.2)
        panel.set_title(title, loc="left", fontsize="medium")
        panel.grid(alpha=0.3)
    panels[0][0].legend()
    figure.supxlabel("Subsidy, as a multiple of policy C's rates", fontsize="medium")
    figure.savefig(picture, dpi=100)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gap", type=float, default=0.005)
    parser.add_argument("--limit", type=float, default=60, help="seconds for each point")
    parser.add_argument("--out", type=Path, default=ROOT / "docs/images/subsidy.png")
    parser.add_argument("--gridwright", default=str(ROOT / "gridwright"))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        draw(solve(options.gridwright, options.gap, options.limit, Path(work)), options.out)


if __name__ == "__main__":
    main()
