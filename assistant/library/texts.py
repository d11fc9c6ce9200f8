"""The texts of each language, loaded one area at a time because most answers need few."""

from functools import cache

from .files import DataError, exists, list_folder, read_toml

DEFAULT_LANGUAGE = "en"


@cache
def languages() -> tuple[str, ...]:
    return tuple(list_folder("knowledge/texts"))


def text_file(language: str, key: str) -> str:
    return f"knowledge/texts/{language}/{key.partition('.')[0]}.toml"


@cache
def _lookup(language: str, key: str) -> str | None:
    path = text_file(language, key)
    found: object = read_toml(path).fields if exists(path) else None
    for name in key.split(".")[1:]:
        found = found.get(name) if isinstance(found, dict) else None
    return found if isinstance(found, str) else None


def has_text(key: str, language: str = DEFAULT_LANGUAGE) -> bool:
    return _lookup(language, key) is not None


def template(language: str, key: str) -> str:
    found = _lookup(language, key)
    if found is None:
        raise DataError(text_file(language, key), key.partition(".")[2], "this text is missing")
    return found
