"""Fuzzes the question reader or the file readers with atheris, which is installed apart.

Usage: python tools/fuzz.py question|stock|batch [libFuzzer options, such as -max_total_time=60]
"""

import contextlib
import io
import json
import os
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["oring"]):
    import oring
    import oring.conversation.dialogue
    import oring.files.enquiries.reading
    import oring.files.stock.reading
    from oring.cli import main
    from oring.understanding.words.lexicon import lexicon

WORDS = [*sorted(word for name in ("en", "de", "shared") for word in lexicon(name).entries), *'0123456789.,/+-±x×%°"\n']
HEADERS = {"stock": b"article;inner diameter;cord;material;quantity\n", "batch": b"no,question\n"}
FAULT = 3  # the exit code for a fault in the program


def question(data: bytes) -> None:
    source = atheris.FuzzedDataProvider(data)
    pieces = []
    while source.remaining_bytes():
        kind = source.ConsumeIntInRange(0, 3)
        number = source.ConsumeIntInRange(0, 9999) / 10 ** source.ConsumeIntInRange(0, 3) if kind == 1 else None
        pieces.append(
            source.ConsumeUnicode(4) if kind == 0 else f"{number:g}" if number else source.PickValueInList(WORDS)
        )
    json.dumps(oring.ask(" ".join(pieces)).to_dict(), allow_nan=False)


def file(kind: str, folder: Path, data: bytes) -> None:
    path = folder / f"input{('.csv', '.txt', '.xlsx')[len(data) % 3]}"
    path.write_bytes(HEADERS[kind] * (len(data) % 2) + data)
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(errors := io.StringIO()):
        code = main(["stock", "import", str(path)] if kind == "stock" else ["batch", str(path)])
    assert code != FAULT, errors.getvalue()


if __name__ == "__main__":
    target = sys.argv.pop(1)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["ORING_HOME"] = scratch
        atheris.Setup(sys.argv, question if target == "question" else lambda data: file(target, Path(scratch), data))
        atheris.Fuzz()
