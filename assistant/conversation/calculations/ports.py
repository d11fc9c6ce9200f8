"""Answers "which ring goes in this port or fitting?", and names the ports that take a ring."""

from collections.abc import Iterator

from ...calculator.rings import class_b
from ...library.phrases import ByUnits, Series, WithMetric, Wording, joined, say
from ...library.ports import Port, ports
from ...library.rules import outside_rule
from ...library.standards import is_same_ring
from ...understanding.reading import named
from ..answer import Answer, Block, Paragraph, Row, Table
from ..asking import ask_back
from ..case import Case
from ..inputs import stated_sizes
from ..materials.compound import choose_compound
from ..report.assembly import as_values
from ..report.figures import name_of, ring_size
from ..report.heading import facts

_UNLISTED_KINDS = ("bsp", "npt", "jic")


def _kinds(case: Case) -> list[str]:
    return [kind for kind in named(case.concepts, "port") if kind != "any"]


def names_a_port(case: Case) -> bool:
    """Unlike "which port takes this ring?"."""
    return bool(_kinds(case) or named(case.concepts, "thread") or named(case.concepts, "port_size"))


def _with_thread(port: Port) -> str:
    return f"{port.name} ({port.thread})" if port.thread not in ("", port.size) else port.name


def port_rows(ring_id: float, cord: float, is_asked: bool) -> Iterator[Row]:
    found = tuple(_with_thread(port) for port in ports() if is_same_ring((port.ring_id, port.cord), (ring_id, cord)))
    if found or is_asked:
        text = Series(found) if found else say("ports.takes_none")
        yield Row(say("report.label.port"), text, None, (outside_rule("ports").citation,))


def _ring(port: Port) -> Wording:
    size = ring_size(port.ring_id, port.cord)
    return ByUnits(joined(size, "mm"), WithMetric(size))


def _code(port: Port) -> str:
    return f"AS568-{port.as568}" if port.as568 else ""


def _table(listed: list[Port]) -> Table:
    rows = tuple((_with_thread(port), _ring(port), _code(port)) for port in listed)
    return Table((say("report.label.port"), name_of("ring"), ""), rows, (outside_rule("ports").citation,))


def _matching(of_kind: list[Port], sizes: tuple[str, ...], threads: tuple[str, ...]) -> list[Port]:
    """A dash size beside a thread must agree with it."""
    by_size = [port for port in of_kind if not sizes or port.size in sizes]
    return [port for port in by_size if not threads or any(map(port.has_thread, threads))]


def _dash_or_cold(case: Case, found: list[Port], of_kind: list[Port]) -> Answer | None:
    """After a dash size, "and -10?" may be either."""
    cold = case.quantities.get("temperature_min")
    if cold is None or cold.unit or len(found) != 1:
        return None
    other = next((port for port in of_kind if port.kind == found[0].kind and port.size == f"{cold.value:g}"), None)
    if other is None:
        return None
    choices: list[Wording] = [say("ports.ask", port=other.name), f"{other.size} °C"]
    return ask_back(case.intent, say("ports.dash_or_cold", size=other.size), ["port"], choices)


def answer_port(case: Case) -> Answer:
    kinds, sizes, threads = _kinds(case), named(case.concepts, "port_size"), named(case.concepts, "thread")
    cites = (outside_rule("ports").citation,)
    of_kind = [port for port in ports() if not kinds or port.kind in kinds]
    found = _matching(of_kind, sizes, threads)
    if question := _dash_or_cold(case, found, of_kind):
        return question
    answer = Answer(case.intent, heading=[say("report.label.port"), *threads, *sizes])
    if not of_kind:
        answer.body = [Paragraph(say(f"ports.unlisted.{kind}"), cites) for kind in kinds if kind in _UNLISTED_KINDS]
    elif not found and any(size.endswith('"') for size in sizes):
        answer = ask_back(case.intent, say("ports.bare_inch", size=joined(*sizes)), ["port"])
        answer.body += [_table(of_kind)] if kinds else []
    elif not found:
        answer.body = [Paragraph(say("ports.not_listed", size=joined(*sizes, *threads)), cites)]
        answer.body += [_table(of_kind)] if kinds else []
    elif not kinds and len({port.kind for port in found}) > 1:
        choices = [say("ports.ask", port=port.name) for port in found]
        return ask_back(case.intent, say("ports.which_kind", size=joined(*sizes, *threads)), ["port"], choices)
    elif len(found) > 1:
        answer.body = [_table(found), *_remarks(found, is_certain=bool(kinds))]
        answer.body += _lacking(found, sizes, threads)
    else:
        _with_ring(answer, case, found[0])
        answer.body += [*_lacking(found, sizes, threads), *_remarks(found, is_certain=bool(kinds))]
    return answer


def _lacking(found: list[Port], sizes: tuple[str, ...], threads: tuple[str, ...]) -> Iterator[Block]:
    """Of several that were asked for."""
    for size in (*sizes, *threads):
        if not any(port.size == size or port.has_thread(size) for port in found):
            yield Paragraph(say("ports.not_listed", size=size), verdict="unknown")


def _remarks(found: list[Port], is_certain: bool) -> Iterator[Block]:
    for kind in dict.fromkeys(port.kind for port in found):
        if not is_certain:
            yield Paragraph(say(f"ports.only_if.{kind}"))
    for family in dict.fromkeys("kf" if port.kind == "kf" else "threaded" for port in found):
        yield Paragraph(say(f"ports.practice.{family}"), role="remark")


def _with_ring(answer: Answer, case: Case, port: Port) -> None:
    cites = (outside_rule("ports").citation,)
    ring = {name: size.citing(*cites) for name, size in class_b(port.ring_id, port.cord).items()}
    answer.values, answer.used = as_values(ring), {"hardness"}
    answer.body.append(Row(say("report.label.ring"), _ring(port), _code(port) or None, cites))
    own = stated_sizes.ring(case)
    if own.keys() >= ring.keys():
        size = own["ring_id"].nominal, own["cord"].nominal
        verdict = "same" if is_same_ring(size, (port.ring_id, port.cord)) else "other"
        answer.body.append(Paragraph(say(f"ports.{verdict}_ring", ring=ring_size(*size))))
        answer.used |= {"ring_id", "cord", "ring_od"}
    if case.media or case.quantities.keys() & {"temperature_min", "temperature_max"}:
        compound = choose_compound(case)
        answer.body += compound.blocks
        answer.materials = compound.materials
        # Neither seat nor pressure is judged, so a material that passes earns no tick.
        answer.checks = [check for check in compound.checks if check.verdict != "ok"]
        if not case.materials:
            answer.assumed["material"], answer.assumptions = compound.material, [compound.material]
        answer.used |= {"temperature_min", "temperature_max"}
    answer.heading = [_with_thread(port), *facts(case, answer.used)]
