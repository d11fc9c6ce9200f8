"""Builds the lark parser. Compiling the grammar takes longer than all the rest of an answer, so the result is kept
in grammar/question.json (`make grammar` writes it) and used for as long as the grammar and lark are the same."""

import json
import zlib
from typing import Any

import lark

from ...library.files import exists, read_text

TABLE = "grammar/question.json"
_GRAMMAR = "grammar/question.lark"


def _fingerprint() -> str:
    return f"lark {lark.__version__}, grammar {zlib.crc32(read_text(_GRAMMAR).encode()):08x}"


def compile_grammar(**options: Any) -> lark.Lark:
    return lark.Lark(read_text(_GRAMMAR), parser="lalr", lexer="basic", start=["statement", "numbers"], **options)


def compiled_table() -> str:
    """What lark saves, as JSON: reading a pickle would run code."""
    import io
    import pickle

    compile_grammar().save(saved := io.BytesIO())
    return json.dumps({"made_from": _fingerprint(), **pickle.loads(saved.getvalue())}, separators=(",", ":")) + "\n"


def stored_table() -> dict[str, Any] | None:
    def with_number_keys(table: dict[str, Any]) -> dict[str | int, Any]:
        return {int(key) if key.isdigit() else key: value for key, value in table.items()}

    stored = json.loads(read_text(TABLE), object_hook=with_number_keys) if exists(TABLE) else {}
    return stored if stored.get("made_from") == _fingerprint() else None


def build_parser() -> lark.Lark:
    stored = stored_table()
    return lark.Lark.load(stored) if stored else compile_grammar()
