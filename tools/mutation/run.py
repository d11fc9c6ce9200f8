"""Plants faults in the calculator and in the figures of the rules and units, and lists those that no test notices.

The tests run once, to learn which of them reach each statement and figure. Each fault is then planted in a fork of
that warm process (so not on Windows), which runs just those tests, the likeliest first, until one fails.
"""

import argparse
import gc
import os
import random
import signal
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

import planting
import pytest
from _pytest.runner import runtestprotocol
from faults import ROOT, UNITS, Fault, every_fault

TESTS = [
    "tests/calculator",
    *(f"tests/reference/test_{name}.py" for name in ("chemicals", "ratings", "reference_answers", "weighing")),
    *(f"tests/understanding/test_{name}.py" for name in ("labelled_questions", "units")),
    "tests/conversation/test_stock_design.py",
]
SEED = 1
ENDLESS = 3  # seconds of CPU beyond the budget, after which a fault counts as noticed


def passes(test: pytest.Item, following: pytest.Item | None) -> bool:
    return not any(report.failed for report in runtestprotocol(test, log=False, nextitem=following))


class Run:
    def __init__(self, faults: list[Fault], budget: float) -> None:
        self.faults, self.budget = faults, budget
        self.tests: list[pytest.Item] = []
        self.seconds: list[float] = []
        self.reaching: dict[tuple[str, str], list[int]] = defaultdict(list)
        self.catches: dict[object, Counter[int]] = defaultdict(Counter)  # by file, and by file and function
        self.counts: Counter[str] = Counter()

    def survey(self) -> None:
        planting.start_marking()
        caches = planting.caches("calculator", "conversation")
        for at, (test, following) in enumerate(zip(self.tests, [*self.tests[1:], None], strict=True)):
            planting.reached.clear()
            start = time.process_time()
            if not passes(test, following):
                pytest.exit(f"{test.nodeid} fails without any fault")
            self.seconds.append(time.process_time() - start)
            for place in planting.reached | {(path, "") for path, _ in planting.reached}:
                self.reaching[place].append(at)
            for empty in caches:
                empty()
        planting.stop_marking()

    def bearing_on(self, fault: Fault) -> list[int]:
        """Those that caught a fault near by come first. Then the test functions take turns, quick cases first."""
        if fault.path == UNITS:
            return [at for at, test in enumerate(self.tests) if f"[{fault.place}-" in test.name]
        reaching = self.reaching[fault.path, fault.place if fault.scope else ""]
        spent, turn = Counter(), {}
        for at in sorted(reaching or range(0 if fault.scope else len(self.tests)), key=self.seconds.__getitem__):
            spent[self.tests[at].function] += self.seconds[at]
            turn[at] = spent[self.tests[at].function]
        near, in_file = self.catches[fault.path, fault.scope], self.catches[fault.path]
        return sorted(turn, key=lambda at: (-near[at], -in_file[at], turn[at]))

    def within_budget(self, order: list[int]) -> list[int]:
        chosen, left = [], self.budget
        for at in order:
            if self.seconds[at] <= left or not chosen:
                chosen.append(at)
                left -= self.seconds[at]
        return chosen

    def catcher(self, fault: Fault, order: list[int]) -> int | None:
        """The first test that fails, hangs or crashes. The fork names each test before it runs it."""
        reading, writing = os.pipe()
        if (child := os.fork()) == 0:
            status = 1
            try:
                signal.setitimer(signal.ITIMER_VIRTUAL, self.budget + ENDLESS)
                planting.plant(fault)
                tests = [self.tests[at] for at in order]
                for test, following in zip(tests, [*tests[1:], None], strict=True):
                    os.write(writing, b".")
                    if not passes(test, following):
                        break
                else:
                    status = 0
            finally:
                os._exit(status)
        os.close(writing)
        with os.fdopen(reading, "rb") as pipe:
            begun = len(pipe.read())
        return order[max(begun - 1, 0)] if os.waitpid(child, 0)[1] else None

    def outcome(self, fault: Fault) -> str:
        if not (order := self.bearing_on(fault)):
            return "unreached"
        chosen = self.within_budget(order)
        if (at := self.catcher(fault, chosen)) is None:
            return "survived" if len(chosen) == len(order) else "outlasted"
        self.catches[fault.path][at] += 1
        self.catches[fault.path, fault.scope][at] += 1
        return "caught"

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("the tests cannot be collected")
        self.tests = session.items
        self.survey()
        gc.freeze()  # or each fork would copy the whole heap at its first collection
        for fault in self.faults:
            self.counts[outcome := self.outcome(fault)] += 1
            print(outcome, f"{fault.path}:{fault.line}", fault.change, flush=True)
        print(dict(self.counts), file=sys.stderr)
        return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tests", nargs="*", default=TESTS, help="what pytest is to collect")
    parser.add_argument("--only", default="", help="only files whose path holds this")
    parser.add_argument("--again", type=Path, help="only the faults that were not caught in this earlier output")
    parser.add_argument("--sample", type=int, help="only so many faults, drawn with a fixed seed")
    parser.add_argument("--budget", type=float, default=60, help="seconds of tests that a fault may outlast")
    options = parser.parse_args()
    faults = [fault for fault in every_fault() if options.only in fault.path]
    if options.again:
        lines = (line.split(" ", 2) for line in options.again.read_text("utf-8").strip().splitlines())
        left = {change for outcome, _, change in lines if outcome != "caught"}
        faults = [fault for fault in faults if fault.change in left]
    if options.sample:
        faults = sorted(random.Random(SEED).sample(faults, min(options.sample, len(faults))))
    os.chdir(ROOT)
    run = Run(faults, options.budget)
    quiet = ["-qq", "--capture=no", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]
    # The new quantity is tested on a copy of the files, which no fault reaches.
    skipped = ["--ignore", "tests/calculator/test_new_quantity.py"]
    status = pytest.main([*quiet, "-o", "tmp_path_retention_policy=failed", *skipped, *options.tests], [run])
    return int(status or run.counts["caught"] < len(faults))


if __name__ == "__main__":
    sys.exit(main())
