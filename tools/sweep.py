"""Designs everyday seals with their choices left open, and counts how many pass and how many get a listed ring.

python tools/sweep.py [--every N] [--verbose]
"""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator

import oring
from oring.library.standards import listed_size

DIAMETERS = range(12, 251)
RADIAL = ("rod seal, shaft {}", "piston seal, bore {}")
FACES = (
    "face seal, groove outer diameter {}",
    "face seal, pressure from outside, groove inner diameter {}",
)
STATIC = ("static, 10 bar", "static, 100 bar", "static, 200 bar", "static, 350 bar")
DUTIES = {
    "static": STATIC,
    "static, hot": ("static, 16 bar, 90 °C",),
    "hydraulic": ("hydraulic, 30 bar", "hydraulic, 60 bar", "hydraulic, 80 bar"),
    "pneumatic": ("pneumatic, 6 bar",),
}
# Each common cord, with the diameters on which one meets it.
CORDS = {
    1.78: (12, 40),
    2: (12, 60),
    2.5: (16, 80),
    2.62: (16, 100),
    3: (20, 160),
    3.53: (25, 200),
    4: (32, 250),
    5: (50, 250),
    5.33: (50, 250),
}


def groups(diameters: Iterable[int]) -> Iterator[tuple[str, list[str]]]:
    sizes = list(diameters)
    for name, duties in DUTIES.items():
        yield f"open, {name}", [f"{seal.format(size)}, {duty}" for seal in RADIAL for duty in duties for size in sizes]
    yield "open, face", [f"{seal.format(size)}, {duty}" for seal in FACES for duty in STATIC[::3] for size in sizes]
    for service in ("static", "hydraulic", "pneumatic"):
        pairs = [(cord, size) for cord, (low, high) in CORDS.items() for size in sizes if low <= size <= high]
        questions = [f"{seal.format(size)}, {service}, cord {cord}" for seal in RADIAL for cord, size in pairs]
        yield f"cord given, {service}", questions


def counted(questions: Iterable[str], verbose: bool = False) -> Counter[str]:
    counts: Counter[str] = Counter()
    for question in questions:
        answer = oring.ask(f"groove for {question}").to_dict()
        ring = [answer["values"][name]["nominal"] for name in ("ring_id", "cord")]
        is_listed = listed_size(*ring) is not None
        counts.update(["all", answer["verdict"], "listed" if is_listed else "to order"])
        if verbose and (answer["verdict"] != "ok" or not is_listed):
            print(question, ring, [check["name"] for check in answer["checks"] if check["verdict"] != "ok"])
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth diameter")
    parser.add_argument("--verbose", action="store_true", help="list what does not pass or is not listed")
    arguments = parser.parse_args()
    for name, questions in groups(DIAMETERS[:: arguments.every]):
        counts = counted(questions, arguments.verbose)
        shares = "  ".join(f"{key} {counts[key] / counts['all']:6.1%}" for key in ("ok", "warn", "fail", "listed"))
        print(f"{name:22} {counts['all']:5} designs  {shares}")


if __name__ == "__main__":
    main()
