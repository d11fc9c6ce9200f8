"""Shorthands for asking through the public interface."""

import oring


def ask(question, **settings):
    return oring.ask(question, **settings).to_dict()


def converse(*messages, **settings):
    chat = oring.Conversation(**settings)
    return [chat.ask(message).to_dict() for message in messages]


def nominal(answer, name):
    return answer["values"][name]["nominal"]


def spread(answer, name, decimals=1):
    """Least, nominal and most."""
    return tuple(round(answer["values"][name][field] + 1e-9, decimals) for field in ("min", "nominal", "max"))


def verdicts(answer):
    return {check["name"]: check["verdict"] for check in answer["checks"]}


def sources(answer, name):
    return [citation for citation in answer["citations"] if citation["id"] in answer["values"][name]["cites"]]


def prose(answer):
    """The text without its line breaks."""
    return " ".join(answer["text"].split())
