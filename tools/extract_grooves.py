"""Write knowledge/<book>/grooves/*.csv from the handbooks' text.

Usage: python tools/extract_grooves.py FOLDER, where FOLDER holds <book>.txt as extracted from each PDF.
It overwrites corrections made in the CSV files since, so compare with `git diff` afterwards.
"""

import csv
import re
import sys
from collections.abc import Iterator
from pathlib import Path

KNOWLEDGE = Path(__file__).parent.parent / "knowledge"
COLUMNS = (
    "cord",
    "diameter_step",
    "depth",
    "width",
    "side",
    "side_tolerance",
    "chamfer",
    "radius_bottom",
    "radius_edge",
)

CHAMFERED = "cord depth width chamfer"
BOTTOM_FIRST = "cord depth width radius_bottom radius_edge"
EDGE_FIRST = "cord depth width radius_edge radius_bottom"
FULL = "cord depth width chamfer radius_bottom radius_edge"
TRIANGLE = "cord side side_tolerance radius_bottom"

# First line, last line, and the meaning of each number in a row. `cords` is one cord or two; `_` is skipped.
TABLES = {
    "anvisningar": {
        "static_radial": (151, 195, "cords _ _ _ diameter_step width _ _"),
        "static_axial": (151, 195, "cords _ _ _ _ width depth radius_bottom"),
        "hydraulic": (158, 195, "cords _ _ diameter_step _ width _ _"),
        "trapezoid": (226, 237, "cords width depth radius_bottom radius_edge"),
        "triangle": (204, 217, "cords side side_tolerance radius_bottom"),
    },
    "dichtomatik": {
        "static_radial": (418, 467, CHAMFERED),
        "static_axial": (505, 554, "cord depth width"),
        "hydraulic": (784, 833, CHAMFERED),
        "pneumatic": (875, 920, CHAMFERED),
        "trapezoid": (585, 621, BOTTOM_FIRST),
        "triangle": (643, 692, TRIANGLE),
        "vacuum": (719, 755, EDGE_FIRST),
    },
    "o-ringen": {
        "static_radial": (1043, 1115, FULL),
        "static_axial": (1134, 1206, BOTTOM_FIRST),  # the four rows after these repeat the last four
        "hydraulic": (1380, 1445, FULL),
        "pneumatic": (1462, 1519, FULL),
        "trapezoid": (1220, 1251, BOTTOM_FIRST),
        "triangle": (1262, 1305, TRIANGLE),
        "vacuum": (1321, 1355, BOTTOM_FIRST),
    },
    "katalog": {
        "static_radial": (608, 632, "cords depth width _ _ _ _ radius_bottom radius_edge _"),
        "static_axial": (608, 632, "cords depth _ width _ _ _ radius_bottom radius_edge _"),
        "hydraulic": (680, 704, "cords depth width radius_bottom"),
        "pneumatic": (640, 664, "cords depth width radius_bottom radius_edge"),
        "triangle": (608, 632, "cords _ _ _ side _ side_tolerance _ _ radius_bottom"),
    },
    "handboek": {
        "static_radial": (497, 527, CHAMFERED),
        "static_axial": (580, 612, "cord depth width"),
        "hydraulic": (993, 1033, CHAMFERED),
        "pneumatic": (1054, 1083, CHAMFERED),
        "trapezoid": (683, 724, BOTTOM_FIRST),
        "triangle": (785, 841, TRIANGLE),
        "vacuum": (929, 970, EDGE_FIRST),
    },
}

# Line to its cord, what was printed, and the reason (a text in corrections.toml).
MISPRINTED_CORDS = {
    ("dichtomatik", 823): ("7.5", "6,7 | 9,4 | 3,8", "cord_lost"),
    ("handboek", 839): ("11", "10", "cord_twice"),
}
SUSPECT_ROWS = {
    ("anvisningar", "trapezoid", "3.1"): "row_repeated",
    ("dichtomatik", "trapezoid", "4.3"): "depth_out_of_line",
    ("handboek", "trapezoid", "4.3"): "depth_out_of_line",
    ("katalog", "hydraulic", "1.78"): "depth_out_of_line",
    ("katalog", "hydraulic", "1.8"): "depth_out_of_line",
    ("katalog", "pneumatic", "1.78"): "radius_differs",
    ("katalog", "pneumatic", "1.8"): "radius_differs",
}


def numbers(line: str) -> list[str]:
    line = re.sub(r"D[49][-+]", "", line).replace("\t-", "\t0")
    return [f"{float(number.replace(',', '.')):g}" for number in re.findall(r"\d+(?:[.,]\d+)?", line)]


def rows(book: str, lines: list[str], first: int, last: int, layout: str) -> Iterator[dict[str, str]]:
    names = layout.split()
    cells: list[str] = []
    for number in range(first, last + 1):
        line = lines[number - 1]
        if not line[:1].isdigit():
            continue
        cells += numbers(line)
        note = {}
        if misprint := MISPRINTED_CORDS.get((book, number)):
            cells = [misprint[0], *cells[1 - len(names) :]]
            note = {"printed": misprint[1], "reason": misprint[2]}
        if names[0] == "cords":
            count = len(cells) - len(names) + 1
            cells = [cell for cord in cells[:count] for cell in (cord, *cells[count:])]
        # A line may hold two rows side by side, and a row may be spread over several lines.
        while len(cells) >= len(names):
            yield dict(zip(["cord", *names[1:]], cells, strict=False)) | note
            cells = cells[len(names) :]
    assert not cells, f"{book}: cells left over at line {last}"


def main(folder: Path) -> None:
    for book, tables in TABLES.items():
        lines = (folder / f"{book}.txt").read_text("utf-8").split("\n")
        for table, place in tables.items():
            found = sorted(rows(book, lines, *place), key=lambda row: float(row["cord"]))
            path = KNOWLEDGE / book / "grooves" / f"{table}.csv"
            path.parent.mkdir(exist_ok=True)
            with path.open("w", encoding="utf-8", newline="") as file:
                header = [name for name in COLUMNS if name in found[0]] + ["printed", "reason"]
                writer = csv.DictWriter(file, header, extrasaction="ignore", lineterminator="\n")
                writer.writeheader()
                writer.writerows({"reason": SUSPECT_ROWS.get((book, table, row["cord"]))} | row for row in found)
            print(f"{book} {table}: {len(found)} rows")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
