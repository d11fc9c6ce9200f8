"""An answer as a message to a customer: plain sentences and lists that survive any mail program and font."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from ..conversation.answer import Answer, Block, Paragraph, Row, Table
from ..library.phrases import Number, Series, Wording, say
from ..library.quantities import members
from .customer import CustomerVoice, capitalised, is_stock, keys_in, source_title
from .footnotes import ignored, sources_by_book
from .spans import Line, Span, wrap

_ITEM = "- "
_PLAINER = str.maketrans({"▸": "*"})
_DUTY = {"pressure": ("pressure",), "medium": ("medium",), "temperature": ("temperature_min", "temperature_max")}


def letter_lines(answer: Answer, width: int) -> list[Line]:
    lines: list[Line] = []
    for part in filter(None, _Letter(answer).parts()):
        for text in part:
            lead = _ITEM * text.startswith(_ITEM)
            lines += wrap([Span(text.removeprefix(lead).translate(_PLAINER))], width, lead)
        lines.append([])
    return lines[:-1]


def _section(block: Block) -> str:
    if isinstance(block, Row):
        return "checks" if block.verdict else "rows"
    if isinstance(block, Table):
        return "stock" if is_stock(block) else "table"
    return block.role if block.role in ("remedy", "bullet") else "text"


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!", ":", ")")) else f"{text}."


def _named(name: str, cell: str) -> str:
    return f"{name.removesuffix(' %')}: {cell}" + " %" * name.endswith(" %")


class _Letter:
    def __init__(self, answer: Answer) -> None:
        self._answer = answer
        self._voice = CustomerVoice(answer.language, answer.inches)

    def parts(self) -> Iterator[list[str]]:
        answer = self._answer
        yield [self._text("greeting")]
        reading = self._text("read_as", reading=Series(tuple(answer.heading), "; ")) if answer.heading else ""
        yield [f"{self._text('thanks')} {reading}".strip()]
        if answer.status == "needs_input":
            yield self._listed("need", self._questions())
        else:
            yield [self._text(f"outcome.{answer.verdict}")] if answer.verdict else []
            yield from self._body()
        yield self._listed("assumed", map(self._assumption, answer.assumptions))
        yield self._listed("ignored", ignored(answer), as_typed=True)
        yield self._listed("open", (say(f"letter.ask.{name}") for name in self._open_points()))
        yield self._listed("sources", self._sources(), as_typed=True)
        yield [self._text("guidance")] if answer.citations() and answer.status == "answered" else []
        yield [self._text("offer" if answer.status == "answered" else "await")]
        yield [self._text("closing")]

    def _text(self, key: str, **args: Wording) -> str:
        return self._voice.text(f"letter.{key}", **args)

    def _listed(self, lead: str | None, items: Iterable[Wording], as_typed: bool = False) -> list[str]:
        texts = [_ITEM + (text if as_typed else capitalised(text)) for item in items if (text := self._voice(item))]
        return [self._text(f"lead.{lead}"), *texts] if lead and texts else texts

    def _assumption(self, wording: Wording) -> Wording:
        """A bare "static" or "NBR 70" gets the name of what it is."""
        material = self._answer.assumed.get("material")
        if isinstance(wording, Series) and material and wording.items[:1] == (material,):
            return say("letter.material", material=wording)
        is_service = any(key.startswith("names.service.") for key in keys_in(wording))
        return say("letter.service", service=wording) if is_service else wording

    def _questions(self) -> Iterator[Wording]:
        answer = self._answer
        for block in answer.body:
            if isinstance(block, Paragraph):
                # Where several names are missing, the choices are the readings to pick from.
                readings = self._voice(Series(tuple(answer.choices), "; ", "or")) if len(answer.missing) > 1 else ""
                yield f"{self._voice(block.text)} ({readings})" if readings else block.text

    def _body(self) -> Iterator[list[str]]:
        is_first = True  # of the rows; what is wrong may stand before them
        for section, group in groupby(self._answer.body, _section):
            texts = [text for block in group for text in self._block(block) if text]
            if section == "text":
                yield from ([capitalised(text)] for text in texts)
            elif section == "rows" and is_first:
                yield self._listed("result_mm" if self._answer.values else "result", texts)
            else:
                lead = section if section in ("checks", "remedy", "stock") else None
                yield self._listed(lead, texts, as_typed=section == "table")
            is_first = is_first and section not in ("rows", "checks", "table")

    def _block(self, block: Block) -> list[str]:
        if isinstance(block, Table):
            return list(self._table(block))
        if isinstance(block, Row):
            return [self._row(block)]
        text = self._voice(block.text)
        if not text:
            return []
        if block.role == "title" and not text.endswith("."):
            outcome = f" ({self._text(f'verdict.{block.verdict}')})" if block.verdict else ""
            return [f"{text}{outcome}:"]
        is_caution = block.verdict == "warn" and self._answer.layout
        return [self._text("caution", text=text) if is_caution else _sentence(text)]

    def _row(self, row: Row) -> str:
        label, value = self._voice(row.label), self._voice(row.value)
        spread = "" if row.spread is None else self._voice(row.spread)
        if bar := row.bar:
            low, high = Number(bar.low, 1), Number(bar.high, 1)
            value = self._text("ratio", value=value, low=low, high=high, min=bar.limit_low, max=bar.limit_high)
        elif spread:
            value += f" ({spread})"
        if row.verdict:
            return self._text(
                "check",
                label=label,
                verdict=say(f"letter.verdict.{row.verdict}"),
                finding=capitalised(value.removesuffix(".")) + ".",
            )
        return f"{label}: {value}" if label else value

    def _table(self, table: Table) -> Iterator[str]:
        """A line for each row, in which a cell carries its column's name unless it speaks for itself."""
        names = [self._voice(name) for name in table.header]
        for index, row in enumerate(table.rows):
            first, *cells = (self._voice(cell) for cell in row)
            named = [
                _named(name, cell) if name and (len(cells) > 2 or not cell[0].isalpha()) else cell
                for name, cell in zip(names[1:], cells, strict=False)
                if cell
            ]
            if is_stock(table) or not first[:1].isalpha():
                first = f"{names[0]} {first}".strip()
            yield " – ".join(filter(None, (first, "; ".join(named)))) + " *" * (index in table.marked)

    def _open_points(self) -> Iterator[str]:
        """What would let us confirm the answer, and was not said."""
        answer = self._answer
        if answer.status != "answered":
            return
        known, layout = {*answer.given, *answer.values}, answer.layout
        if layout and not known & set(members("placing", "radial")):
            yield "diameter"
        if layout and layout.shape == "rectangular" and answer.intent == "check" and "width" not in known:
            yield "width"
        texts = (block.text for block in answer.body if isinstance(block, Paragraph))
        lacks_duty = "materials.ask_duty" in (key for text in texts for key in keys_in(text))
        if layout or lacks_duty or (answer.intent == "material" and answer.given.keys() - {"material", "book"}):
            needless = () if layout and layout.service != "vacuum" else ("pressure",)
            yield from (name for name, told in _DUTY.items() if name not in needless and known.isdisjoint(told))

    def _sources(self) -> Iterator[str]:
        for book, places in sources_by_book(self._answer, self._voice).items():
            # A section needs no mention of its own beside one of its rows.
            named = (place for place in places if not any(other.startswith(f"{place}, ") for other in places))
            yield f"{source_title(book)}: {'; '.join(named)}"
