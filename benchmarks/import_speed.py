#!/usr/bin/env python3
"""Times `gridwright import` on ten years of 5-minute rows, and on files past its limits.

usage: benchmarks/import_speed.py [GRIDWRIGHT]

The baseline reads the same CSV with Python's csv and datetime, told the format and checking nothing.
"""

import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta, timezone
from pathlib import Path
from zoneinfo import ZoneInfo

ROWS = 3653 * 288
SHEET_ROWS = 1_048_575  # All that a sheet holds below its header.
RUNS = 3
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
BASELINE = """
import csv, datetime, sys
rows = csv.reader(open(sys.argv[1]))
next(rows)
print(sum({datetime.datetime.fromisoformat(row[0]): float(row[2]) for row in rows}.values()))
"""


def readings(count: int) -> Iterator[tuple[datetime, float]]:
    first = datetime(2011, 12, 31, 23, tzinfo=timezone.utc)
    for index in range(count):
        yield first + timedelta(minutes=5 * index), round(1500 + 700 * math.sin(index / 45.8), 2)


def write_plain(file: Path, count: int) -> None:
    with file.open("w", encoding="utf-8") as out:
        out.write("Time (UTC),Region,Load (kW),Price,Status\n")
        out.writelines(f"{at:%Y-%m-%d %H:%M:%S},North,{kw},{kw / 20:.2f},final\n" for at, kw in readings(count))


def write_continental(file: Path) -> None:
    berlin = ZoneInfo("Europe/Berlin")
    marks = str.maketrans(",.", ".,")
    with file.open("w", encoding="utf-8") as out:
        out.write("Zeitraum;Load (kW)\n")
        for at, kw in readings(ROWS):
            start, end = at.astimezone(berlin), (at + timedelta(minutes=5)).astimezone(berlin)
            out.write(f"{start:%d.%m.%Y %H:%M} - {end:%d.%m.%Y %H:%M};{f'{kw:,.2f}'.translate(marks)}\n")


def write_workbook(file: Path, rows: Iterator[str]) -> None:
    relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("[Content_Types].xml", f'<Types xmlns="{PACKAGE}/content-types"/>')
        book.writestr("xl/workbook.xml", f'<workbook xmlns="{MAIN}" xmlns:r="{relation}">'
                      '<sheets><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>')
        book.writestr("xl/_rels/workbook.xml.rels", f'<Relationships xmlns="{PACKAGE}/relationships">'
                      '<Relationship Id="a" Target="sheet.xml"/></Relationships>')
        with book.open("xl/sheet.xml", "w") as sheet:
            sheet.write(f'<worksheet xmlns="{MAIN}"><sheetData>'.encode())
            for row in rows:
                sheet.write(row.encode())
            sheet.write(b"</sheetData></worksheet>")


def sheet_rows() -> Iterator[str]:
    names = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in ("Time (UTC)", "Load (kW)"))
    yield f'<row r="1">{names}</row>'
    for row, (at, kw) in enumerate(readings(SHEET_ROWS), 2):
        serial = 25569 + at.timestamp() / 86400
        yield f'<row r="{row}"><c r="A{row}"><v>{serial}</v></c><c r="B{row}"><v>{kw}</v></c></row>'


def measure(label: str, command: list[str | Path], code: int, expected: str) -> None:
    seconds, megabytes = [], []
    for _ in range(RUNS):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        seconds.append(time.perf_counter() - start)
        megabytes.append(usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
        if os.waitstatus_to_exitcode(status) != code or expected not in output:
            sys.exit(f"{label}: expected {expected!r}, got:\n{output}")
    print(f"| {label} | {statistics.median(seconds):.1f} s | {max(megabytes):.0f} MB |", flush=True)


def main(gridwright: str, folder: Path) -> None:
    day, plain, continental = folder / "day.csv", folder / "plain.csv", folder / "continental.csv"
    workbook, large, packed = folder / "years.xlsx", folder / "large.csv", folder / "packed.xlsx"
    write_plain(day, 288)
    write_plain(plain, ROWS)
    write_continental(continental)
    write_workbook(workbook, sheet_rows())
    write_workbook(packed, (" " * 1_000_000 for _ in range(501)))
    with large.open("wb") as out:
        out.truncate(250_000_001)

    def describe(file: Path, *options: str) -> list[str | Path]:
        return [gridwright, "import", file, "--column", "Load (kW)", "--describe", *options]

    subprocess.run(describe(day), capture_output=True, check=True)  # Builds the product if need be.
    print("| File | Time | Peak memory |\n|---|---|---|")
    measure("One day (the cost of starting)", describe(day), 0, '"values": 288,')
    measure("Ten years, CSV of five columns in UTC", describe(plain), 0, f'"values": {ROWS},')
    measure("The same, by the baseline", [sys.executable, "-c", BASELINE, plain], 0, "")
    measure("Ten years, CSV of local ranges and decimal commas",
            describe(continental, "--zone", "Europe/Berlin"), 0, f'"values": {ROWS},')
    measure("A full sheet of a workbook", describe(workbook), 0, f'"values": {SHEET_ROWS},')
    measure("A file past the limit, refused", describe(large), 2, "past the limit")
    measure("A workbook that unpacks past it, refused", describe(packed), 2, "past the limit")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1] if len(sys.argv) > 1 else str(Path(__file__).resolve().parents[1] / "gridwright"),
             Path(scratch))
