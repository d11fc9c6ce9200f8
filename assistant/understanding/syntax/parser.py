"""Runs the lark parser over a row of tokens, taking the longest run that the grammar accepts each time."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from lark import Lark, Token, Tree, UnexpectedToken

from .parse_table import build_parser

Start = Literal["statement", "numbers"]
_LONGEST_RUN = 48


class Node(NamedTuple):
    """A rule with what it matched, or a token, which has no children. Places count from the start of the run."""

    name: str
    children: tuple["Node", ...]
    places: tuple[int, ...]

    def find(self, *names: str) -> list["Node"]:
        """The outermost nodes of these names, this one included."""
        return [self] if self.name in names else [found for child in self.children for found in child.find(*names)]


@cache
def _parser() -> Lark:
    return build_parser()


def _node(parsed: Tree[Token] | Token) -> Node:
    if isinstance(parsed, Token):
        return Node(parsed.type, (), (int(parsed),))
    children = tuple(map(_node, parsed.children))
    return Node(str(parsed.data), children, tuple(place for child in children for place in child.places))


@lru_cache(maxsize=4096)
def _longest(start: Start, types: tuple[str, ...]) -> Node | None:
    """None if not even the first token stands alone. Only the types count, so most runs have been parsed before."""
    parser, fed = _parser().parse_interactive("", start), 0
    try:
        for fed, kind in enumerate(types):
            parser.feed_token(Token(kind, fed))
        fed = len(types) - 1
        return _node(parser.feed_token(Token("$END", "")))
    except UnexpectedToken:
        return _longest(start, types[:fed]) if fed else None


def parse(start: Start, types: Sequence[str]) -> Iterator[tuple[int, Node | None]]:
    """Each run with the place where it starts. A token that starts none comes with None."""
    at = 0
    while at < len(types):
        node = _longest(start, tuple(types[at : at + _LONGEST_RUN]))
        yield at, node
        at += node.places[-1] + 1 if node else 1
