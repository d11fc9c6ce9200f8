"""Recognises what a trainee says to the tutor. A command is the whole message, so no question is taken for one."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import chain, starmap
from typing import NamedTuple

from ..library.texts import languages
from ..understanding.reader import read
from ..understanding.reading import Context
from ..understanding.words.lexicon import fold, is_content, lexicon, word_languages
from ..understanding.words.scanning import normalise
from .course import lessons

OPENING = ("next_lesson", "teach", "quiz", "progress")
STEERING = ("hint", "unsure", "solution", "steps", "skip", "next", "agree", "repeat", "stop")
_TAKE_A_TOPIC = ("teach", "quiz")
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


def _listed_topic(rest: str, language: str) -> tuple[str | None, str]:
    """The topic by its id or by its words in the list, and what is left beside it."""
    if rest.strip() in lessons():
        return rest.strip(), ""
    found = ((each, left) for each in lessons() if (left := _without(rest, language, f"topic:{each}")) is not None)
    return min(found, key=lambda pair: len(pair[1]), default=(None, rest))


def _candidates(words: str, language: str, names: tuple[str, ...]) -> Iterator[tuple[Command, str]]:
    """Each command whose phrase occurs, with the words that it does not account for."""
    for name in names:
        if (rest := _without(words, language, name)) is not None:
            topic, rest = _listed_topic(rest, language) if name in _TAKE_A_TOPIC else (None, rest)
            yield Command(name, language, topic), without_padding(rest, language)


def _with_subject(command: Command, rest: str) -> Command | None:
    """A topic may go by any of its names, but "teach me which rubber resists diesel" is an ordinary question."""
    if command.name not in _TAKE_A_TOPIC:
        return None
    reading = read(rest, Context(command.language))
    heard = (each.id for each in lessons().values() if reading.has(*each.entry.texts("concepts")))
    topic = command.topic or next(heard, None)
    own = lessons()[topic].entry.texts("concepts") if topic else ()
    others = [each for each in reading.concepts if is_content((each,)) and not each.startswith((*_NO_SUBJECT, *own))]
    tongue = next((each for each in reading.named("tongue") if each in languages()), None)
    if others or reading.unknown_words or not (topic or tongue):
        return None
    return Command(command.name, tongue or reading.language, topic)


def command_in(message: str, language: str, names: tuple[str, ...]) -> Command | None:
    """Words that several languages share count for the conversation's own."""
    if len(message) > _LONGEST or any(map(str.isdigit, message)):
        return None
    words, tongues = words_of(message), sorted(word_languages(), key=lambda each: each != language)
    candidates = [each for tongue in tongues for each in _candidates(words, tongue, names)]
    found = chain(
        (command for command, rest in candidates if not rest),
        filter(None, starmap(_with_subject, candidates)),
        (Command("quiz", each, unknown_topic=True) for each in tongues if words.startswith(phrases(each, "quiz_on"))),
    )
    return next(found, None)
