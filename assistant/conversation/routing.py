"""Decides what kind of question a case is, by the rows of grammar/intents.csv."""

from typing import cast

from ..library.kinds import Intent
from .case import Case
from .cues import Cues

ENGINEERING = ("design", "check", "solve", "ring", "gap")


def route(case: Case) -> Intent:
    """ "other" where nothing in the case is about seals."""
    return cast(Intent, Cues(case).outcome("intents"))
