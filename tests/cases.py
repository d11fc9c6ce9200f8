"""Answers to a case that is built by hand, so that a test of the calculator does not depend on the reader."""

from oring.conversation.case import Case
from oring.conversation.handlers import answer_case
from oring.rendering.page import as_text
from oring.understanding.reading import Stated


def answered(intent, materials=(), wanted=(), **said):
    """A word is an option, a number a quantity, and a pair a size with its fit."""
    options = {name: each for name, each in said.items() if isinstance(each, str)}
    sizes = {
        name: each if isinstance(each, tuple) else (each, None) for name, each in said.items() if name not in options
    }
    quantities = {name: Stated(value, name, fit=fit) for name, (value, fit) in sizes.items()}
    answer = answer_case(Case(intent, quantities, options, materials, wanted=wanted))
    answer.language = "en"
    return answer


def figures(answer, *names):
    return [answer.values[name].nominal for name in names]


def checked(answer):
    return {check.name: check.verdict for check in answer.checks}


def words(answer):
    return " ".join(as_text(answer).split())
