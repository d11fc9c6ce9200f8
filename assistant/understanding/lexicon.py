"""The word lists: from a word, inflected or compounded, to its concepts."""

import re
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache

from ..library.files import DataError, list_folder, read_text

SHARED = "shared"
UNKNOWN_PART = ("part:other",)
_FOLDED = {
    "ä": "a",
    "å": "a",
    "ö": "o",
    "ü": "u",
    "ß": "ss",
    "ë": "e",
    "é": "e",
    "è": "e",
    "ï": "i",
    "ó": "o",
    "à": "a",
    "µ": "μ",
}
_EDGE = re.compile(r"[\d/°%]+")
_FUNCTION_WORDS = (
    "filler",
    "glue",
    "not",
    "follow",
    "noise",
    "existing",
    "greeting",
    "thanks",
    "signoff",
    "correction",
    "contrast",
    "elsewhere",
    "month",
    "change",
)
_MEASURABLE = ("part:bottom", "part:groove", "part:ring", "part:cord", "aspect:diameter", "label:")
_SHORTEST_STEM = 3
_SHORTEST_LONE_PART = 5
_LONGEST_WORD = 48

Concepts = tuple[str, ...]


def fold(text: str) -> str:
    """Case and diacritics do not count."""
    text = text.lower()
    if not text.isascii():
        for letter, plain in _FOLDED.items():
            text = text.replace(letter, plain)
    return text


def is_content(concepts: Concepts) -> bool:
    return any(concept not in _FUNCTION_WORDS and not concept.startswith(("link:", "form:")) for concept in concepts)


def is_only_topic(concepts: Concepts) -> bool:
    """Topic words come on top of whatever else their parts mean, so that "Nutgrund" still labels a number."""
    return all(concept.startswith(("topic:", "symptom:", "form:plural")) for concept in concepts)


def phrase_start(phrase: str) -> str:
    """The first word and one letter more, which is enough to rule out most phrases at a glance."""
    return phrase[: phrase.index(" ") + 2]


def _spaced(match: re.Match[str]) -> str:
    return " " + " ".join(re.findall(r"\d+|\D", match[0])) + " "


def _add(table: dict[str, Concepts], words: list[str], concept: str) -> None:
    known = {word: tuple(dict.fromkeys((*table[word], concept))) for word in words if word in table}
    table.update(dict.fromkeys(words, (concept,)))
    table.update(known)


class Lexicon:
    def __init__(self, name: str) -> None:
        self.name = name
        self.entries: dict[str, Concepts] = {}  # a phrase has one space between its pieces
        self.stems: dict[str, Concepts] = {}
        self.settings: dict[str, list[str]] = {}
        self._texts = {(path := f"grammar/{name}/{file}"): read_text(path) for file in list_folder(f"grammar/{name}")}
        for path, text in self._texts.items():
            self._read(path, text)
        self.endings = sorted(self.settings.get("endings", []), key=len)
        self.short_parts = [fold(part) for part in self.settings.get("short_parts", [])]
        self.letters = "".join(self.settings.get("letters", []))

    def _read(self, path: str, text: str) -> None:
        # Every start reads all the lists, so the text is folded and spaced in one go and not word by word.
        plain = _EDGE.sub(_spaced, fold(text).replace("-", " ")).replace("  ", " ").replace("  ", " ")
        plain = plain.replace(" ,", ",").replace(", ", ",").replace(" *", "*")
        for number, (line, plain_line) in enumerate(zip(text.split("\n"), plain.split("\n"), strict=True), 1):
            if not line.strip() or line.startswith("#"):
                continue
            concept, equals, words = line.partition(" = ")
            if not equals or " " in concept or not words.strip():
                raise DataError(path, f"line {number}", "expected `concept = word, word`")
            if concept.startswith(("language:", "training:")):  # kept apart, so that no question is read otherwise
                self.settings[concept.removeprefix("language:")] = [word.strip() for word in words.split(",")]
                continue
            listed = plain_line.partition("=")[2].strip().split(",")
            if "*" in words:
                _add(self.stems, [word[:-1] for word in listed if word[1:].endswith("*")], concept)
                listed = [word for word in listed if not word[1:].endswith("*")]
            _add(self.entries, listed, concept)

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Each folded content word as the list writes it."""
        lines = (
            line.partition(" = ")[2] for text in self._texts.values() for line in text.splitlines() if line[:1] != "#"
        )
        words = (word.strip().rstrip("*") for line in lines for word in line.split(","))
        return {key: word for word in words if word.isalpha() and is_content(self.exact(key := fold(word)))}

    @cached_property
    def phrase_starts(self) -> set[str]:
        return {phrase_start(phrase) for phrase in (*self.entries, *self.stems) if " " in phrase}

    def exact(self, word: str) -> Concepts:
        return self.entries.get(word) or self.stems.get(word, ())

    def lists_as_spelled(self, word: str) -> bool:
        """Whether the word stands in the list with just these diacritics: "at" is English, and "åt" Swedish."""
        return any(f" {word}{end}" in text for text in self._texts.values() for end in ",\n*")

    def by_stem(self, word: str, shortest: int = _SHORTEST_STEM) -> Concepts:
        return next((found for end in range(len(word), shortest - 1, -1) if (found := self.stems.get(word[:end]))), ())


@cache
def lexicon(name: str) -> Lexicon:
    return Lexicon(name)


@cache
def word_languages() -> tuple[str, ...]:
    return tuple(name for name in list_folder("grammar") if "." not in name and name != SHARED)


class Vocabulary:
    """One language's words together with those that all languages share."""

    def __init__(self, language: str, with_shared: bool = True) -> None:
        self.own = lexicon(language)
        self.lists = (self.own, lexicon(SHARED)) if with_shared else (self.own,)
        self.word = lru_cache(maxsize=4096)(self._word)

    def exact(self, word: str) -> Concepts:
        first, *rest = (each.exact(word) for each in self.lists)
        return tuple(dict.fromkeys(first + rest[0])) if rest and rest[0] else first

    def inflected(self, word: str) -> Concepts:
        if found := self.exact(word):
            return found
        for ending in self.own.endings:
            stem = word.removesuffix(ending)
            if stem != word and len(stem) >= _SHORTEST_STEM and (found := self.exact(stem)):
                return (*found, "form:plural") if ending in self.own.settings.get("plurals", ()) else found
        return ()

    def _spellings(self, word: str) -> Iterator[str]:
        yield word
        plain = word
        for pair in self.own.settings.get("spellings", []):
            written, _, letter = pair.partition(" ")
            plain = plain.replace(written, letter)
        if plain != word:
            yield plain

    def _by_stem(self, word: str) -> Concepts:
        return tuple(concept for each in self.lists for concept in each.by_stem(word))

    def _word(self, word: str) -> tuple[Concepts, ...]:
        """The concepts of each part of a word; empty for a word that is not known."""
        if len(word) > _LONGEST_WORD:
            return ()
        for spelling in self._spellings(word):
            found = self.inflected(spelling)
            parts = self.compound(spelling) if is_only_topic(found) else ()
            if found and not any(concept.startswith(_MEASURABLE) for part in parts[-1:] for concept in part):
                parts = ()
            whole = found + self._by_stem(spelling)
            if parts or whole:
                return (tuple(dict.fromkeys((*(parts[0] if parts else ()), *whole))), *parts[1:])
        return ()

    def heads(self, word: str) -> Iterator[tuple[Concepts, str]]:
        """Each known word with which a compound starts, longest first, and what is left after it."""
        if "joints" not in self.own.settings:
            return
        for end in range(len(word) - 2, 1, -1):
            head = word[:end]
            found = self.exact(head) if end >= _SHORTEST_STEM or head in self.own.short_parts else ()
            if found and (is_content(found) or end > _SHORTEST_STEM):
                joints = (joint for joint in ("", *self.own.settings["joints"]) if word.startswith(joint, end))
                yield from ((found, word[end + len(joint) :]) for joint in joints)

    def compound(self, word: str, parts_left: int = 4) -> tuple[Concepts, ...]:
        for head, rest in self.heads(word) if parts_left else ():
            short = len(rest) < _SHORTEST_STEM and rest not in self.own.short_parts
            last = () if short else self.inflected(rest) or self._by_stem(rest)
            if last and (
                is_content(last)
                or (len(rest) > _SHORTEST_STEM and len(word) - len(rest) > _SHORTEST_STEM and "noise" not in last)
            ):
                return (*self._split(head, word[: -len(rest)]), *self._split(last, rest))
            if tail := self.compound(rest, parts_left - 1):
                return (*self._split(head, word[: -len(rest)]), *tail)
        return ()

    def _split(self, concepts: Concepts, part: str) -> tuple[Concepts, ...]:
        """A part that is listed only as a topic may itself be a compound of terms."""
        return (self.word(part) if is_only_topic(concepts) else ()) or (concepts,)

    def half_known(self, word: str) -> tuple[Concepts, ...]:
        """A compound of which only the start or the end is known. The rest counts as some other part, so that
        the thickness in "Wanddicke" is not taken for the cord's."""
        if len(word) > _LONGEST_WORD or "joints" not in self.own.settings:
            return ()
        for start in range(_SHORTEST_STEM, len(word) - _SHORTEST_LONE_PART + 1):
            if (tail := self.word(word[start:])) and is_content(tail[-1]) and is_content(tail[0]):
                return (UNKNOWN_PART, *tail) if tail[0][0].startswith("aspect:") else tail
        for head, rest in self.heads(word):
            if len(word) - len(rest) >= _SHORTEST_LONE_PART and len(rest) >= _SHORTEST_STEM and is_content(head):
                return (head, UNKNOWN_PART)
        return ()


@cache
def vocabulary(language: str, with_shared: bool = True) -> Vocabulary:
    return Vocabulary(language, with_shared)
