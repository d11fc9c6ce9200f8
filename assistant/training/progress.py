"""How each topic has gone lately."""

from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

from .course import Lesson, lessons

FORMAT = 1
REMEMBERED = 5
UNAIDED, AIDED, MISSED = 1.0, 0.5, 0.0
_UNTRIED_WEIGHT = 1.5
_WEAKNESS_WEIGHT = 8


class ProgressStore(Protocol):
    def progress(self) -> Mapping[str, Mapping[str, Any]]: ...

    def save_progress(self, topic: str, state: dict[str, Any]) -> None: ...


class Standing(NamedTuple):
    taught: bool = False
    scores: tuple[float, ...] = ()  # of the latest exercises, the oldest first

    @property
    def mastery(self) -> float:
        """From 0 to 1. It takes a full run of right answers, so one lucky guess fills no bar."""
        return sum(self.scores) / REMEMBERED

    @property
    def weakness(self) -> float:
        return 1 - sum(self.scores) / len(self.scores) if self.scores else 0

    @property
    def weight(self) -> float:
        """How often a mixed quiz picks this topic, against 1 for one without mistakes."""
        return 1 + _WEAKNESS_WEIGHT * self.weakness if self.scores else _UNTRIED_WEIGHT


def _standing(state: Mapping[str, Any]) -> Standing:
    scores = state.get("scores")
    known = [score for score in scores if score in (UNAIDED, AIDED, MISSED)] if isinstance(scores, list) else []
    return Standing(state.get("taught") is True, tuple(map(float, known[-REMEMBERED:])))


class Progress:
    """Kept in memory as well, so that the course carries on where nothing can be saved."""

    def __init__(self, store: ProgressStore) -> None:
        self._store = store
        stored = store.progress()
        self.standings = {topic: _standing(stored.get(topic, {})) for topic in lessons()}
        # What a later version wrote is left for that version.
        self._foreign = {topic for topic, state in stored.items() if state.get("format", FORMAT) != FORMAT}

    def record(self, topic: str, score: float) -> None:
        standing = self.standings[topic]
        self._keep(topic, standing._replace(scores=(*standing.scores, score)[-REMEMBERED:]))

    def finish(self, topic: str) -> None:
        self._keep(topic, self.standings[topic]._replace(taught=True))

    def _keep(self, topic: str, standing: Standing) -> None:
        self.standings[topic] = standing
        if topic not in self._foreign:
            state = {"format": FORMAT, "taught": standing.taught, "scores": list(standing.scores)}
            self._store.save_progress(topic, state)

    def next_lesson(self, after: Lesson | None = None) -> Lesson | None:
        waiting = [lesson for lesson in lessons().values() if not self.standings[lesson.id].taught]
        return min(waiting, key=lambda lesson: after is not None and lesson.number <= after.number, default=None)

    def weakest(self, besides: str | None = None) -> str | None:
        weak = {topic: each.weakness for topic, each in self.standings.items() if each.weakness and topic != besides}
        return max(weak, key=weak.__getitem__, default=None)
