#!/usr/bin/env python3
"""Makes studies of any size out of examples/urban.gridwright.

usage: benchmarks/districts.py CONSUMERS MONTHS OUT [SEED]

Each group is split into consumers that differ in their loads' sizes and in their discomfort. They
share the group's members, or its load if there are more consumers than members, so the district's
demand stays about the same and the same units fit it.
"""

import copy
import random
import sys
from pathlib import Path
from xml.etree import ElementTree

URBAN = Path(__file__).resolve().parent.parent / "examples" / "urban.gridwright"
SPREAD = 0.3
ElementTree.register_namespace("gw", "urn:gridwright:study:1")
ElementTree.register_namespace("xmi", "http://www.omg.org/XMI")


def multiply(element: ElementTree.Element, attribute: str, factor: float) -> None:
    if attribute in element.attrib:
        element.set(attribute, f"{float(element.attrib[attribute]) * factor:.5g}")


def part_of(group: ElementTree.Element, index: int, parts: int, chance: random.Random) -> ElementTree.Element:
    members = int(group.attrib["count"])
    part = copy.deepcopy(group)
    part.set("name", f"{group.attrib['name']} {index + 1}")
    part.set("count", str(max(1, (members + index) // parts)))
    multiply(part, "discomfortRate", chance.uniform(1 - SPREAD, 1 + SPREAD))
    for load in part:
        factor = min(1, members / parts) * chance.uniform(1 - SPREAD, 1 + SPREAD)
        multiply(load, "scale", factor)
        multiply(load, "bufferKwh", factor)
    return part


def write_district(consumers: int, months: int, file: Path, seed: int = 1) -> None:
    study = ElementTree.parse(URBAN)
    for horizon in study.iter("horizon"):
        horizon.set("months", str(months))
    groups = [(aggregator, group) for aggregator in study.iter("aggregators") for group in aggregator.iter("consumers")]
    parts = [1] * len(groups)
    for _ in range(consumers - len(groups)):
        parts[max(range(len(groups)), key=lambda i: int(groups[i][1].attrib["count"]) / parts[i])] += 1
    chance = random.Random(seed)
    for (aggregator, group), count in zip(groups, parts):
        aggregator.remove(group)
        aggregator.extend([part_of(group, index, count, chance) for index in range(count)])
    study.write(file, encoding="UTF-8", xml_declaration=True)


if __name__ == "__main__":
    if len(sys.argv) not in (4, 5):
        sys.exit(__doc__)
    write_district(int(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3]), *map(int, sys.argv[4:]))
