"""Long batches and a large stock list."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from timing import ORING, RUNS, process, timed


def batch(folder: Path, count: int) -> str:
    dice = random.Random(1)
    questions = folder / "questions.txt"
    with questions.open("w") as file:
        for _ in range(count):
            part, cord = dice.choice(["shaft", "bore"]), dice.choice([2.62, 3, 3.53, 5.33])
            print(f"groove for {part} {dice.randrange(600, 4000) / 10}, cord {cord}", file=file)
    start = time.perf_counter()
    child = subprocess.Popen(
        [ORING, "batch", "--json", str(questions)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    assert status == 0
    cores = (usage.ru_utime + usage.ru_stime) / seconds
    megabytes = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
    return f"{seconds:.0f} s, {seconds / count * 1000:.2f} ms each, {megabytes:.0f} MB, {cores:.1f} cores"


def stock_search(folder: Path) -> str:
    import oring

    dice = random.Random(1)
    rows = (f"A{each};{dice.randrange(50, 5000) / 10};{dice.randrange(100, 800) / 100};NBR" for each in range(100_000))
    (stock := folder / "stock.csv").write_text("\n".join(["article;inner diameter;cord;material", *rows]))
    process(ORING, "stock", "import", str(stock))
    questions = {
        shaft: f"which ring in stock fits shaft {shaft}, groove diameter {shaft + 5.3}, width 4.6?"
        for shaft in (58, 350)
    }
    times = {
        shaft: median(timed(lambda q=question: str(oring.ask(q))) for _ in range(RUNS))
        for shaft, question in questions.items()
    }
    return ", ".join(f"shaft {shaft}: {each:.0f} ms" for shaft, each in times.items())
