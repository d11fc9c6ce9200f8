"""Parses tokens with the lark grammar, building items as it reduces."""

from functools import cache
from typing import Any

from lark import Lark, Token, Transformer

from .cursor import Lexeme
from .items import Fit, Item, Label, Measure, Tolerance, Value, Word
from .labels import sense
from .parse_table import build_parser


def _of(children: list[Any], *types: str) -> list[Lexeme]:
    return [child.value for child in children if isinstance(child, Token) and child.type in types]


def _span(children: list[Any]) -> tuple[int, int]:
    first, last = (child.value.piece if isinstance(child, Token) else child for child in (children[0], children[-1]))
    return first.start, last.end


class _Items(Transformer[Token, list[Item]]):
    def start(self, children: list[Item]) -> list[Item]:
        return children

    def negation(self, children: list[Any]) -> Item:
        phrase: Value | Label | Word = children[1]
        return phrase._replace(negated=True)

    def label(self, children: list[Any]) -> Label:
        terms = tuple(lexeme.piece for lexeme in _of(children, "TERM"))
        return Label(terms, sense(terms), *_span(children))

    def value(self, children: list[Any]) -> Value:
        amount = children[-1]
        value: Value = amount if isinstance(amount, Value) else Value("single", (amount,), amount.start, amount.end)
        bounds = _of(children, "BOUND")
        return value._replace(bound=bounds[0].piece.name("bound")) if bounds else value

    def range(self, children: list[Measure]) -> Value:
        return Value("range", tuple(children), *_span(children))

    def product(self, children: list[Measure]) -> Value:
        return Value("product", tuple(children), *_span(children))

    def measure(self, children: list[Any]) -> Measure:
        unit, last = _of(children, "UNIT"), children[-1]
        tolerance = last if isinstance(last, Tolerance) else None
        fit = last if isinstance(last, Fit) else None
        own_unit = (
            unit[0].data
            if unit
            else tolerance.unit
            if tolerance and tolerance.unit and tolerance.unit.factor >= 1
            else None
        )
        return Measure(
            _of(children, "NUMBER")[0].data, own_unit, tolerance, fit, bool(_of(children, "DIAMETER")), *_span(children)
        )

    def tolerance(self, children: list[Any]) -> Tolerance:
        figures = [lexeme.data.value for lexeme in _of(children, "DEVIATION")]
        figures += [sign * lexeme.data.value for lexeme in _of(children, "PLUS_MINUS") for sign in (-1, 1)]
        figures += [0.0] * (len(figures) == 1)
        unit = _of(children, "UNIT")
        return Tolerance(min(figures) + 0.0, max(figures) + 0.0, unit[0].data if unit else None, *_span(children))

    def fit(self, children: list[Any]) -> Fit:
        return Fit(tuple(lexeme.data for lexeme in _of(children, "FIT")), *_span(children))

    def word(self, children: list[Any]) -> Word:
        lexeme = children[0].value
        return Word(lexeme.type, lexeme.piece, *_span(children), lexeme.data if lexeme.type == "CODE" else None)

    code = stray = word


@cache
def _parser() -> Lark:
    return build_parser(_Items())


def parse(lexemes: list[Lexeme]) -> list[Item]:
    parser = _parser().parse_interactive("")
    for lexeme in lexemes:
        parser.feed_token(Token(lexeme.type, lexeme))
    return list(parser.feed_token(Token("$END", "")))
