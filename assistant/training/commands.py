"""Recognises what a trainee says to the tutor. A command is the whole message, so no question is taken for one."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..library.texts import languages
from ..understanding.lexicon import fold, is_content, lexicon, word_languages
from ..understanding.reader import read
from ..understanding.reading import Context
from ..understanding.scanning import normalise
from .course import lessons

OPENING = ("teach", "quiz", "progress")
STEERING = ("hint", "unsure", "solution", "steps", "skip", "next", "agree", "repeat", "stop")
_LONGEST = 120
_WORD = re.compile(r"[^\W_]+")
_NO_SUBJECT = ("part:ring", "part:seal", "part:groove", "ask:meaning", "ask:calculate", "ask:how", "tongue:")


class Command(NamedTuple):
    name: str
    language: str
    topic: str | None = None
    unknown_topic: bool = False


def words_of(text: str) -> str:
    """Folded, with one space around every word, so that a phrase is found with `in`."""
    return f" {' '.join(_WORD.findall(fold(normalise(text))))} "


@cache
def phrases(language: str, name: str) -> tuple[str, ...]:
    listed = lexicon(language).settings.get(f"training:{name}", ())
    return tuple(sorted(map(words_of, listed), key=len, reverse=True))


def _without(words: str, language: str, name: str) -> str | None:
    """What is left around the longest phrase of this name, if the words have one."""
    found = next((phrase for phrase in phrases(language, name) if phrase in words), None)
    return None if found is None else words.replace(found, " ", 1)


def without_padding(words: str, language: str, name: str = "padding") -> str:
    while (rest := _without(words, language, name)) is not None:
        words = rest
    return words.strip()


def _with_subject(name: str, rest: str, language: str) -> Command | None:
    """ "Teach me about fill" opens a lesson; "teach me which rubber resists diesel" is an ordinary question."""
    if rest.strip() in lessons():
        return Command(name, language, rest.strip())
    topic = None
    titles = ((each, left) for each in lessons() if (left := _without(rest, language, f"topic:{each}")) is not None)
    if titled := min(titles, key=lambda pair: len(pair[1]), default=None):
        topic, rest = titled
    if not (rest := without_padding(rest, language)):
        return Command(name, language, topic)
    if any(map(str.isdigit, rest)):
        return None
    reading = read(rest, Context(language))
    topic = topic or next((each.id for each in lessons().values() if reading.has(*each.entry.texts("concepts"))), None)
    own = lessons()[topic].entry.texts("concepts") if topic else ()
    others = [each for each in reading.concepts if is_content((each,)) and not each.startswith((*_NO_SUBJECT, *own))]
    tongue = next((each for each in reading.named("tongue") if each in languages()), None)
    if not (others or reading.unknown_words) and (topic or tongue):
        return Command(name, tongue or language, topic)
    return None


def _commands(message: str, language: str, names: tuple[str, ...]) -> Iterator[Command | None]:
    words = words_of(message)
    for name in names:
        if (rest := _without(words, language, name)) is None:
            continue
        if name in ("teach", "quiz"):
            yield _with_subject(name, rest, language)
        elif not without_padding(rest, language):
            yield Command(name, language)


def command_in(message: str, language: str, names: tuple[str, ...]) -> Command | None:
    """Words that several languages share count for the conversation's own."""
    if len(message) > _LONGEST:
        return None
    tongues = sorted(word_languages(), key=lambda each: each != language)
    if found := next((found for each in tongues for found in _commands(message, each, names) if found), None):
        return found
    words = words_of(message)
    for each in tongues if "quiz" in names and not any(map(str.isdigit, words)) else ():
        if any(words.startswith(phrase) for phrase in phrases(each, "quiz_on")):
            return Command("quiz", each, unknown_topic=True)
    return None
