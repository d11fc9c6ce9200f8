"""Puts the lexer's numbers, units and tolerances together into values, by the grammar's `numbers` rules."""

from collections.abc import Iterator
from itertools import groupby

from .cursor import Lexeme
from .items import Fit, Item, Label, Measure, Tolerance, Value, Word
from .labels import sense
from .parser import Node, parse

_IN_NUMBERS = ("NUMBER", "UNIT", "DIAMETER", "PLUS_MINUS", "DEVIATION", "FIT", "BOUND", "_TO", "_TIMES")


def _span(node: Node, run: list[Lexeme]) -> tuple[int, int]:
    return run[node.places[0]].piece.start, run[node.places[-1]].piece.end


def _own(node: Node, run: list[Lexeme], name: str) -> list[Lexeme]:
    return [run[child.places[0]] for child in node.children if child.name == name]


def _tolerance(node: Node, run: list[Lexeme]) -> Tolerance:
    figures = [lexeme.data.value for lexeme in _own(node, run, "DEVIATION")]
    figures += [sign * lexeme.data.value for lexeme in _own(node, run, "PLUS_MINUS") for sign in (-1, 1)]
    if len(figures) == 1:
        figures.append(0.0)
    unit = next((lexeme.data for lexeme in _own(node, run, "UNIT")), None)
    return Tolerance(min(figures) + 0.0, max(figures) + 0.0, unit, *_span(node, run))


def _fit(node: Node, run: list[Lexeme]) -> Fit:
    return Fit(tuple(lexeme.data for lexeme in _own(node, run, "FIT")), *_span(node, run))


def _measure(node: Node, run: list[Lexeme]) -> Measure:
    last = node.children[-1]
    tolerance = _tolerance(last, run) if last.name == "tolerance" else None
    unit = next((lexeme.data for lexeme in _own(node, run, "UNIT")), None)
    # In "2.7 +0.1 mm" the unit is the size's too; in "58 ±20 µm" it is not.
    if unit is None and tolerance and tolerance.unit and tolerance.unit.factor >= 1:
        unit = tolerance.unit
    fit = _fit(last, run) if last.name == "fit" else None
    is_diameter = node.children[0].name == "DIAMETER"
    return Measure(_own(node, run, "NUMBER")[0].data, unit, tolerance, fit, is_diameter, *_span(node, run))


def _item(node: Node, run: list[Lexeme]) -> Item:
    if node.name != "value":
        return _tolerance(node, run) if node.name == "tolerance" else _fit(node, run)
    body = node.children[-1]
    measures = tuple(_measure(each, run) for each in body.find("measure"))
    bound = next((lexeme.piece.name("bound") for lexeme in _own(node, run, "BOUND")), None)
    return Value("single" if body.name == "measure" else body.name, measures, *_span(body, run), bound)


def _single(lexeme: Lexeme) -> Item:
    kind, piece, data = lexeme
    if kind == "NAME":
        concepts = tuple(concept for term in data for concept in term.concepts)
        return Label(data, sense(data), concepts, data[0].start, piece.end)
    code = data if kind == "CODE" else None
    return Word("WORD" if kind in _IN_NUMBERS else kind, piece, piece.start, piece.end, code)


def items_of(lexemes: list[Lexeme]) -> Iterator[Item]:
    for in_numbers, group in groupby(lexemes, key=lambda lexeme: lexeme.type in _IN_NUMBERS):
        run = list(group)
        if not in_numbers:
            yield from map(_single, run)
            continue
        for at, node in parse("numbers", [lexeme.type for lexeme in run]):
            if node is None or run[at].type == "BOUND":
                yield _single(run[at])  # a bound such as "peak" is a word with a meaning of its own too
            if node:
                yield _item(node, run[at : at + node.places[-1] + 1])
