"""Corrects typos, timidly: a wrong correction would be a wrong reading."""

from functools import lru_cache

from .lexicon import Concepts, fold
from .vocabulary import vocabulary

_SHORTEST = 5
_ANY_SLIP_FROM = 8  # in a shorter word one changed letter too often gives another real word
_TWO_SLIPS_FROM = 12
_CORRECTED = (
    "part:",
    "aspect:",
    "label:",
    "service:",
    "shape:",
    "seal:",
    "book:",
    "material:",
    "topic:",
    "condition:",
    "side:",
)


def _meaning(concepts: Concepts) -> Concepts:
    return tuple(concept for concept in concepts if concept.startswith(_CORRECTED))


def _is_medium(concepts: Concepts) -> bool:
    return any(concept.startswith("medium:") for concept in concepts)


def _is_slip(typed: str, word: str, concepts: Concepts) -> bool:
    """A dropped, doubled or swapped letter, or in a long word any. Names of materials differ by single letters."""
    if typed[0] != word[0]:
        return False
    if len(typed) >= _ANY_SLIP_FROM and not any(concept.startswith("material:") for concept in concepts):
        return True
    if len(typed) == len(word):
        return sorted(typed) == sorted(word)
    if len(typed) < len(word):
        return len(word) - len(typed) == 1 and len(word) > _SHORTEST - (typed[-1] == word[-1])
    doubled = any(typed[at] == typed[at + 1] and typed[:at] + typed[at + 1 :] == word for at in range(len(typed) - 1))
    return doubled or (len(word) > _SHORTEST + 1 and len(typed) - len(word) == 1)


def _nearest(language: str, typed: str) -> tuple[str, Concepts] | None:
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    words = vocabulary(language)
    found: dict[Concepts, tuple[float, str, Concepts]] = {}
    for each in words.lists:
        most = 2 if len(typed) >= _TWO_SLIPS_FROM else 1
        for word, distance, _ in process.extract(typed, each.spellings.keys(), scorer=OSA.distance, score_cutoff=most):
            concepts = words.exact(word)
            if _meaning(concepts) and not _is_medium(concepts) and _is_slip(typed, word, concepts):
                found.setdefault(_meaning(concepts), (distance, each.spellings[word], concepts))
    best = sorted(found.values())
    return best[0][1:] if best and (len(best) == 1 or best[0][0] < best[1][0]) else None


@lru_cache(maxsize=4096)
def correct(language: str, typed: str) -> tuple[str, tuple[Concepts, ...]] | None:
    """The word that was meant and the concepts of its parts, if there is exactly one."""
    if not _SHORTEST - 1 <= len(typed) <= 40:
        return None
    if found := _nearest(language, typed):
        return found[0], (found[1],)
    words = vocabulary(language)
    for ending in words.own.endings:
        stem = typed.removesuffix(ending)
        if stem != typed and len(stem) > _SHORTEST + 1 and (found := _nearest(language, stem)):
            return found[0] + ending, (words.inflected(fold(found[0]) + ending),)
    for head, rest in words.heads(typed):
        if len(rest) >= _SHORTEST - 1 and _meaning(head) and (found := _nearest(language, rest)):
            start = typed[: -len(rest)]
            return words.own.spellings.get(start, start) + found[0], (head, found[1])
    for cut in range(_SHORTEST, len(typed) - 2) if "joints" in words.own.settings else ():
        if _meaning(tail := words.inflected(typed[cut:])) and (found := _nearest(language, typed[:cut])):
            return found[0] + words.own.spellings.get(typed[cut:], typed[cut:]), (found[1], tail)
    return None


def near_media(language: str, typed: str) -> list[str]:
    """Media whose name is nearly this word. One letter can make another chemical, so they are only ever offered."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    words = vocabulary(language)
    names = {word: spelled for each in words.lists for word, spelled in each.spellings.items()}
    most = 2 if len(typed) >= _ANY_SLIP_FROM else 1
    near = process.extract(fold(typed), names.keys(), scorer=OSA.distance, score_cutoff=most)
    return [names[word] for word, _, _ in near if _is_medium(words.exact(word))][:2]
