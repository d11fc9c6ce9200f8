"""Fuzzes the readers of messages and files with atheris, which is installed apart.

Usage: python tools/fuzz.py question|dialogue|mail|stock|batch [libFuzzer options: -max_total_time=600 -timeout=10]
"""

import contextlib
import io
import json
import os
import sys
import tempfile
from functools import partial
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["oring"]):
    import oring
    import oring.conversation.dialogue
    import oring.files.enquiries.reading
    import oring.files.stock.reading
    from oring.cli import main
    from oring.understanding.words.lexicon import SHARED, lexicon, word_languages

LABELLED = sorted(Path(__file__).parents[1].glob("tests/understanding/questions/*.jsonl"))
CONVERSATIONS = [
    [turn["text"] for turn in json.loads(line)["turns"]]
    for path in LABELLED
    for line in path.read_text("utf-8").splitlines()
]
TEXTS = [text for turns in CONVERSATIONS for text in turns]
MAILS = [text for text in TEXTS if "\n" in text]
LISTED = sorted(word for name in (*word_languages(), SHARED) for word in lexicon(name).entries)
SIGNS = '0123456789.,/+-±x×%°"\n?:()'
COMMANDS = ["undo", "details", "why?", "reply", "in inches", "in German", "compare the handbooks", 'ignore "3"']
WRAPPINGS = [
    "{}",
    "<html><body><p>{}</p><blockquote>shaft 40</blockquote></body></html>",
    "From: a@example.com\nSubject: seal\nMIME-Version: 1.0\nContent-Type: text/plain; charset=utf-8\n\n{}",
    "Shaft 60 after all.\n\nOn 4 May 2025 at 09:12, [name] wrote:\n> {}",
]
HEADERS = {"stock": b"article;inner diameter;cord;material;quantity\n", "batch": b"no,question\n"}
FAULT = 3  # the exit code for a fault in the program


def piece(source: atheris.FuzzedDataProvider) -> str:
    match source.ConsumeIntInRange(0, 5):
        case 0:
            return source.ConsumeUnicode(4)
        case 1:
            return source.PickValueInList(list(SIGNS))
        case 2 | 3:
            return f"{source.ConsumeIntInRange(0, 9999) / 10 ** source.ConsumeIntInRange(0, 3):g}"
    return source.PickValueInList(LISTED)


def spoiled(source: atheris.FuzzedDataProvider, text: str) -> str:
    """A labelled text with some words put in, replaced or taken out, since random text seldom gets far."""
    words = text.split(" ")
    for _ in range(source.ConsumeIntInRange(0, 8)):
        at, taken = source.ConsumeIntInRange(0, len(words)), source.ConsumeIntInRange(0, 2)
        words[at : at + taken] = [piece(source) for _ in range(source.ConsumeIntInRange(0, 2))]
    return " ".join(words)


def check(answer: oring.Answer) -> None:
    content = answer.to_dict()
    json.dumps(content, allow_nan=False)
    assert not (content["unread"] and content["verdict"] == "ok"), content["text"]


def converse(messages: list[str]) -> None:
    chat = oring.Conversation()
    try:
        for message in messages:
            check(chat.ask(message))
    except Exception:
        print(repr(messages), file=sys.stderr)
        raise


def question(data: bytes) -> None:
    source = atheris.FuzzedDataProvider(data)
    converse([spoiled(source, source.PickValueInList(TEXTS) if source.ConsumeBool() else "")])


def dialogue(data: bytes) -> None:
    source = atheris.FuzzedDataProvider(data)
    turns = [*source.PickValueInList(CONVERSATIONS), *source.PickValueInList(CONVERSATIONS)[1:]]
    messages = [spoiled(source, turn) if source.ConsumeBool() else turn for turn in turns]
    messages.insert(source.ConsumeIntInRange(1, len(messages)), source.PickValueInList(COMMANDS))
    converse(messages)


def mail(data: bytes) -> None:
    source = atheris.FuzzedDataProvider(data)
    wrapping, text = source.PickValueInList(WRAPPINGS), source.PickValueInList(MAILS)
    converse([spoiled(source, wrapping.format(text)), "reply"])


def file(kind: str, folder: Path, data: bytes) -> None:
    path = folder / f"input{('.csv', '.txt', '.xlsx')[len(data) % 3]}"
    path.write_bytes(HEADERS[kind] * (len(data) % 2) + data)
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(errors := io.StringIO()):
        code = main(["stock", "import", str(path)] if kind == "stock" else ["batch", str(path)])
    assert code != FAULT, errors.getvalue()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["ORING_HOME"] = scratch
        targets = {"question": question, "dialogue": dialogue, "mail": mail}
        targets |= {kind: partial(file, kind, Path(scratch)) for kind in HEADERS}
        target = targets[sys.argv.pop(1)]
        atheris.Setup(sys.argv, target)
        atheris.Fuzz()
