"""The kind of seal: the one that is named, or that follows from the part in which the groove is said to be."""

from collections.abc import Collection, Iterator, Mapping

from ..reading import named
from ..syntax.items import Item, Label, Value, is_pause, is_stop, item_at, says
from ..syntax.tokens import clause_of
from .message import Message
from .surfaces import mating

# A "lid" is a face seal's, a plug or a sleeve, as the rest of the message tells.
_GROOVE_IN = {"shaft": "piston", "rod": "piston", "piston": "piston", "housing": "rod", "bore": "rod", "wall": "rod"}
_GROOVE_IN |= {"flange": "lid", "cap": "lid"}
_GROOVE_OF = _GROOVE_IN | {"rod": "rod"}  # a "rod groove" is the groove of a rod seal
_SEAL_OF = {"shaft": "rod", "rod": "rod", "piston": "piston", "flange": "lid", "cap": "lid"}
_RING_IN = {"piston": "piston", "housing": "rod", "cap": "lid", "flange": "lid"}  # a ring "on a shaft" only seals there
_BESIDE, _REACH = 3, 12  # items


def _host(message: Message, at: int) -> int | None:
    """The part in "groove in the shaft", "Nut sitzt im Gehäuse"; what stands after "for" is another matter."""
    placed = False
    for place, item in enumerate(message.items[at + 1 : at + _REACH], at + 1):
        if isinstance(item, Label) and item.sense[:3] in ((None, "inner", None), (None, "outer", None)):
            placed = placed or item.sense.aspect == "inner"  # "inside the sleeve"
        elif isinstance(item, Label) and place not in message.denied:
            placed = placed or item.terms[0].has("form:place")
            if placed or item.sense.part not in ("cord", "ring", None):
                return place if placed else None
        elif (
            is_stop(item)
            or (placed and is_pause(item))
            or (says(item, "link:for", "link:and") and not says(item, "link:in"))
        ) or says(item, "form:with"):
            return None
        else:
            placed = not isinstance(item, Label) and (placed or says(item, "link:in"))
    return None


def _holder(message: Message, at: int) -> int | None:
    """A part that is named before: "the bush with the groove", "the cap carries the ring", "daar komt de groef in"."""
    items, is_groove = message.items, message.label_at(at).sense.part == "groove"
    is_stranded = says(item_at(items, at + 1), "link:in") and is_pause(item_at(items, at + 2))
    leads = ("carries", "form:with") if is_groove and message.is_prose else ("carries",)
    is_led = any(says(item, *leads) for item in items[max(at - 2, 0) : at])
    first = at - _BESIDE if is_led and not message.has("carries") else 0
    before = (
        range(at - 1, max(message.sentence(at).start, first) - 1, -1) if is_led or (is_stranded and is_groove) else ()
    )
    return next(
        (place for place in before if place in message.mentions and message.label_at(place).sense.part in _GROOVE_IN),
        None,
    )


def _by_assembly(message: Message, host: Label) -> str | None:
    """ "A collar that slips over it" is the outer part."""
    word = next((at for at, item in enumerate(message.items) if says(item, "goes:over", "goes:in")), None)
    if word is None:
        return None
    sentence = message.sentence(word)
    nearest = (*range(word, sentence.start - 1, -1), *range(word, sentence.stop))  # "Darüber stecke ich eine Muffe"
    mover = next(
        (
            message.label_at(at)
            for at in nearest
            if at in message.mentions and message.label_at(at).sense.part not in (None, "thing")
        ),
        None,
    )
    if mover is None:
        return None
    is_host = mover.sense.part == host.sense.part and says(mover, "either_part")
    return "rod" if is_host == says(message.items[word], "goes:over") else "piston"


def _in_part(message: Message, host: int, sizes: Collection[str], seals: Mapping[str, str]) -> str | None:
    """A boss, a collar or a sleeve may be the inner part or the outer one. The other part's size tells which."""
    label = message.label_at(host)
    seal = seals.get(label.sense.part or "")
    if not says(label, "either_part"):
        return seal
    if ("shaft" in sizes) == ("bore" in sizes):
        return _by_assembly(message, label) or seal
    others = (
        message.label_at(at)
        for at in message.mentions
        if message.label_at(at).terms[-1].concepts != label.terms[-1].concepts
    )
    parts = {each.sense.part for each in others}
    if "shaft" in sizes:
        return "rod" if parts & {"shaft", "rod", "pipe", "thing"} else seal
    return "piston" if parts & {"bore", "pipe"} else seal


def _is_sized(items: list[Item], at: int) -> bool:
    return any(isinstance(items[place], Value) for place in clause_of(items, at) if -1 <= place - at < _BESIDE)


def _placed(message: Message, at: int, label: Label, sizes: Collection[str]) -> str | None:
    parts = [name for term in label.terms if (name := term.name("part"))]
    if label.sense.part in ("groove", "bottom"):
        own = next((_GROOVE_OF[part] for part in parts if part in _GROOVE_OF), None)
        if (
            says(label, "either_part")
            and "groove_diameter" in sizes
            and "shaft" not in sizes
            and ("bore" in sizes or message.has("label:stretch"))
        ):
            return "piston"
        if says(label, "either_part") and "groove_diameter" in sizes and "shaft" in sizes and "bore" not in sizes:
            return "rod"
        is_section = label.sense.aspect in ("depth", "width") and isinstance(item_at(message.items, at + 1), Value)
        host = None if own or is_section else _host(message, at) or _holder(message, at)
        if host is not None and any(says(item, "aspect:inner") for item in message.items[at + 1 : host]):
            return "rod"  # "the groove goes inside the boss"
        return own if host is None else _in_part(message, host, sizes, _GROOVE_IN)
    if (
        label.is_bare
        and label.sense.part == "ring"
        and (host := _host(message, at) or _holder(message, at)) is not None
    ):
        is_outer_part = message.has("goes:over") or says(message.items[host], "part:piston", "part:cap")
        is_inside = any(says(item, "aspect:inner") for item in message.items[host - _BESIDE : host])
        if is_outer_part and (is_inside or message.label_at(host).terms[0].has("form:place")):
            return "rod"
        # A ring "in a cylinder of 80" only seals there.
        seal = _in_part(message, host, sizes, _RING_IN if host > at else _GROOVE_IN)
        has_piston = message.has("part:piston") and not says(message.items[host], "part:piston")
        return None if seal == "rod" and (_is_sized(message.items, host) or has_piston) else seal
    return None


def _told(message: Message, sizes: Collection[str]) -> Iterator[tuple[int, str]]:
    """Each kind that a label tells, after its rank: a seal by name, the groove's place, the ring's place."""
    for at in message.mentions.keys() - message.denied:
        label = message.label_at(at)
        if (
            says(label, "part:seal")
            and (seals := [_SEAL_OF.get(term.name("part") or "") for term in label.terms])
            and any(seals)
        ):
            yield at - len(message.items), next(filter(None, seals))
        elif seal := _placed(message, at, label, sizes):
            yield at + len(message.items) * (label.sense.part == "ring"), seal


def _of_lid(message: Message, sizes: Collection[str], is_named: bool) -> str | None:
    if message.has("goes:over"):
        return "rod" if message.has("part:cap") or "shaft" in sizes else "face"
    if "bore" in sizes:
        return "face" if is_named and not message.has("radial", "part:cap", "goes:in") else "piston"
    if "shaft" in sizes or ("diameter" in sizes and message.has("goes:round", "goes:through")):
        return None if is_named else "rod"
    if (message.has("part:cap") and mating(message)) or ("groove_diameter" in sizes and message.has("part:bottom")):
        return "piston"
    return None if message.has("radial") else "face"


def told_seal(message: Message, sizes: Collection[str]) -> str | None:
    if told := named(message.said, "seal"):
        return told[0]
    seals = (
        _of_lid(message, sizes, order < 0) if seal == "lid" else seal for order, seal in sorted(_told(message, sizes))
    )
    return next(filter(None, seals), None) or _by_size(message, sizes)


def _by_size(message: Message, sizes: Collection[str]) -> str | None:
    """The groove is said to be in some part that no list knows, and only one of the two diameters is given."""
    if (
        message.has("goes:round", "goes:through")
        and ("shaft" in sizes or ("diameter" in sizes and message.has("part:pipe")))
        and "bore" not in sizes
    ):
        return "rod"  # "in a bush, round the shaft"
    grooves = (at for at in message.mentions if message.label_at(at).sense.part in ("groove", "ring"))
    is_placed = message.has_kind("goes", "carries") or any(_lies_in_something(message, at) for at in grooves)
    if (
        not message.is_prose
        or not is_placed
        or ("shaft" in sizes) == ("bore" in sizes)
        or message.has("part:rod", "part:piston", "goes:on")
    ):
        return None
    return "rod" if "shaft" in sizes else "piston"


def _lies_in_something(message: Message, at: int) -> bool:
    rest = message.items[at + 1 : min(at + _REACH, message.sentence(at).stop)]
    return any(
        says(word, "link:in", "aspect:inner") and not any(isinstance(each, Value) for each in rest[place : place + 4])
        for place, word in enumerate(rest)
    )


def implied_seal(message: Message, sizes: Collection[str]) -> str | None:
    if "groove_inner" in sizes and "groove_outer" in sizes and message.has("part:flange"):
        return "face"
    if message.has("part:rod", "part:piston"):
        is_rod = message.has("part:rod") and not (
            message.has("part:piston") and "bore" in sizes and "shaft" not in sizes
        )
        return "rod" if is_rod else "piston"
    has_bottom = "groove_diameter" in sizes and message.has("part:bottom")
    is_radial = has_bottom or message.has("radial") or "shaft" in sizes or "bore" in sizes
    if message.has("part:cap") and is_radial and mating(message):
        return "rod" if mating(message) == "over" else "piston"
    if "bore" in sizes and message.has("part:flange") and message.has("goes:over", "goes:on"):
        return "face"
    if "opening" in sizes and message.has("goes:in"):
        return "piston"
    is_flat = message.has("part:flange", "part:cap", "outline") or "opening" in sizes
    return "face" if is_flat and not is_radial else None
