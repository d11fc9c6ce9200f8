"""What the chat says about itself: the empty screen, and the keys and commands."""

from ..conversation.examples import EXAMPLES
from ..rendering.spans import INDENT, Line, Span, wrap
from .commands import KEYS, NAMES, link
from .exchange import Exchange
from .words import Words

_EDITING_KEYS = ("send", "recall", "pick", "scroll", "interrupt")


def welcome(words: Words) -> Exchange:
    examples = list(map(words.of, EXAMPLES))

    def lay_out(width: int) -> list[Line]:
        def paragraph(key: str, role: str) -> list[Line]:
            return [[], *wrap([Span(words(f"welcome.{key}"), role)], width - 1, INDENT)]

        choices = (
            wrap([Span(text, "choice", number)], width, f"{INDENT}› ") for number, text in enumerate(examples, 1)
        )
        return [
            *paragraph("title", "heading"),
            *paragraph("about", "text"),
            [],
            *(line for lines in choices for line in lines),
            *paragraph("how", "remark"),
        ]

    return Exchange("", lay_out, choices=examples)


def typed_form(name: str, words: Words) -> str:
    argument = f" {words(f'argument.{name}')}" if name in ("save", "source", "company", "signature") else ""
    return f"/{words(f'command.{name}').partition(',')[0]}{argument}"


def command_list(words: Words, width: int, every_key: bool = True) -> list[Line]:
    typed = {name: typed_form(name, words) for name in NAMES}
    shown = {name: " ".join(map(str.title, KEYS[name][: None if every_key else 1])) for name in NAMES}
    keys = {name: text.replace("Ctrl", words("ctrl")) for name, text in shown.items()}
    key_width, typed_width = (max(map(len, column.values())) + 2 for column in (keys, typed))
    lines = []
    for name in NAMES:
        first, *rest = wrap([Span(words(f"does.{name}"))], width, " " * (key_width + typed_width))
        lines += [[*link(name, typed[name].ljust(typed_width), keys[name].ljust(key_width)), *first[1:]], *rest]
    return lines


def help_page(words: Words, width: int) -> list[Line]:
    keys = [words(f"editing.{name}").partition(": ") for name in _EDITING_KEYS]
    key_width = max(len(key) for key, _, _ in keys) + 2
    return [
        *command_list(words, width),
        [],
        *(line for key, _, does in keys for line in wrap([Span(does)], width, Span(key.ljust(key_width), "key"))),
        [],
        *wrap([Span(words("help.follow_ups"))], width),
    ]
