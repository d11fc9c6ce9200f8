"""The colours, and the style of each role that a span can have. No meaning rests on colour alone."""

from dataclasses import replace
from functools import cache

from rich.style import Style
from textual.theme import BUILTIN_THEMES, Theme

# The terminal theme leaves the background alone, and is the one that NO_COLOR selects.
_INKS = {
    "dark": ("#9aa5b4", "#79b8ff", "#6fd08c", "#f0c05a", "#ff8a80", "on #2a3341"),
    "light": ("#56606e", "#0550ae", "#116329", "#8a5300", "#b3202c", "on #e1e7ef"),
    "terminal": ("dim", "cyan", "green", "yellow", "red", "underline"),
}
_ANSI = BUILTIN_THEMES["ansi-dark"]
_PLAIN_SCROLLBAR = {"scrollbar": "ansi_bright_black", "scrollbar-background": "ansi_default"}


def _theme(name: str, text: str, background: str, surface: str) -> Theme:
    faint, accent = _INKS[name][:2]
    variables = {
        "block-cursor-background": accent,
        "block-cursor-foreground": background,
        "input-cursor-background": text,
        "input-cursor-foreground": background,
        "scrollbar": f"{faint} 45%",
        "scrollbar-background": background,
    }
    return Theme(
        name, accent, foreground=text, background=background, surface=surface, dark=name == "dark", variables=variables
    )


THEMES = {
    "dark": _theme("dark", "#e3e7ed", "#14181f", "#1c222b"),
    "light": _theme("light", "#1b2027", "#ffffff", "#f3f5f8"),
    "terminal": replace(_ANSI, name="terminal", primary="ansi_cyan", variables=_ANSI.variables | _PLAIN_SCROLLBAR),
}


@cache
def styles(theme: str) -> dict[str, Style]:
    faint, accent, good, caution, bad, band = _INKS.get(theme, _INKS["dark"])
    looks = {
        "heading title value question asked piece": "bold",
        "label remark source bar metal piece_aside": faint,
        "cite choice remedy command ring piece_role": accent,
        "key marked": f"bold {accent}",
        "ok": good,
        "warn unknown": caution,
        "fail": bad,
        "unread": f"bold {caution}",
        "alert piece_unread": f"bold reverse {caution}",
        "band": band,
        "cursor": f"reverse underline {accent}",
    }
    return {role: Style.parse(look) for roles, look in looks.items() for role in roles.split()}
