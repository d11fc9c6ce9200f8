"""The handbooks' tables. Every row carries its citation, which opens to the rows around it."""

from collections.abc import Iterator
from functools import cache, cached_property

from .books import precedence
from .citations import Citation, Excerpt, correction_note
from .files import Entry, exists, read_csv, read_toml
from .phrases import Number, Wording, joined, say
from .quantities import MM_PER_INCH
from .texts import has_text

_NOTE_COLUMNS = ("printed", "reason")
_WORD_COLUMNS = ("duty", "motion", "surface")
_KEY_COLUMNS = {"cord": "", "cord_below": "< ", "cord_up_to": "≤ ", "pressure_up_to": "≤ "}
_IN_INCHES = "_in"
# These are shown in the cell before them, after this sign.
_JOINED_COLUMNS = {
    "depth_tolerance_in": " +",
    "width_tolerance_in": " +",
    "squeeze_max": "–",
    "radius_max_in": " … ",
    "clearance_max_in": " … ",
}
_NEIGHBOURS = 2


class TableRow:
    def __init__(self, table: "BookTable", index: int, entry: Entry) -> None:
        self.table, self.index, self.entry = table, index, entry
        self.numbers = {
            name: entry.number(name)
            for name in entry.fields
            if name not in _NOTE_COLUMNS and name not in _WORD_COLUMNS and entry.has(name)
        }
        for name in [each for each in self.numbers if each.endswith(_IN_INCHES)]:
            self.numbers[name.removesuffix(_IN_INCHES)] = round(self.numbers.pop(name) * MM_PER_INCH, 9)

    def __call__(self, column: str) -> float:
        return self.numbers[column] if column in self.numbers else self.entry.number(column)

    def cell(self, column: str) -> Wording:
        if column in _WORD_COLUMNS:
            return say(f"sources.cell.{self.entry.text(column)}")
        if column.endswith(_IN_INCHES):
            return joined(Number(self.entry.number(column), 3), '"', separator="")
        return self.numbers.get(column, "–")

    def joined_cell(self, column: str, other: str | None = None) -> Wording:
        if other is None:
            return self.cell(column)
        return joined(self.cell(column), self.cell(other), separator=_JOINED_COLUMNS[other])

    def deviations(self, dimension: str) -> tuple[float, float]:
        """The row's own tolerance, or else its table's."""
        own = self.numbers.get(f"{dimension}_tolerance")
        return self.table.deviations(dimension) if own is None else (0, own)

    def covers(self, cord: float) -> bool:
        """For tables in bands. A band without a limit takes all that is left."""
        return cord < self.numbers.get("cord_below", float("inf")) and cord <= self.numbers.get("cord_up_to", cord)

    @cached_property
    def citation(self) -> Citation:
        words = [self.cell(name) for name in _WORD_COLUMNS if self.entry.has(name)]
        keys = [joined(sign, self(name), separator="") for name, sign in _KEY_COLUMNS.items() if name in self.numbers]
        if self.index and not (words or keys):
            keys = [joined("> ", next(iter(self.table.rows[self.index - 1].numbers.values())), separator="")]
        detail = say("sources.row", row=joined(*words, *keys))
        own = correction_note(self.entry)
        minor = own is None and self.table.about.has("minor")
        return Citation(self.table.book, self.table.section, detail, own or self.table.note, self._excerpt, minor)

    def _excerpt(self) -> Excerpt:
        first = max(self.index - _NEIGHBOURS, 0)
        header, rows, _ = self.table.excerpt()
        return Excerpt(header, rows[first : self.index + _NEIGHBOURS + 1], self.index - first)


class BookTable:
    def __init__(self, book: str, name: str, about: Entry) -> None:
        self.book, self.name, self.about = book, name, about
        self.section = about.text("section")
        self.note = correction_note(about)
        self.title = say(f"sources.table.{name}")
        self.citation = Citation(book, self.section, self.title, self.note, self.excerpt)

    @cached_property
    def rows(self) -> tuple[TableRow, ...]:
        path = f"knowledge/{self.book}/grooves/{self.name}.csv"
        entries = read_csv(path if exists(path) else f"knowledge/{self.book}/{self.name}.csv")
        return tuple(TableRow(self, index, entry) for index, entry in enumerate(entries))

    def deviations(self, dimension: str) -> tuple[float, float]:
        return self.about.number(f"{dimension}_lower"), self.about.number(f"{dimension}_upper")

    def excerpt(self) -> Excerpt:
        columns = [name for name in self.rows[0].entry.fields if name not in _NOTE_COLUMNS]
        groups: list[list[str]] = []
        for name in columns:
            if name in _JOINED_COLUMNS:
                groups[-1].append(name)
            else:
                groups.append([name])
        names = (group[0].removesuffix(_IN_INCHES) for group in groups)
        keys = [key if has_text(key := f"sources.column.{name}") else f"names.quantity.{name}" for name in names]
        return Excerpt(
            tuple(map(say, keys)), tuple(tuple(row.joined_cell(*group) for group in groups) for row in self.rows)
        )


@cache
def tables_of(book: str) -> dict[str, BookTable]:
    path = f"knowledge/{book}/tables.toml"
    listed = read_toml(path).children() if exists(path) else {}
    return {name: BookTable(book, name, about) for name, about in listed.items()}


def tables_named(name: str, leading: str | None = None) -> Iterator[BookTable]:
    """This table of each book that has it, in order of precedence."""
    return (table for book in precedence(leading) if (table := tables_of(book).get(name)))


def band(name: str, cord: float, column: str, leading: str | None = None) -> TableRow | None:
    """The first book's band for this cord that gives `column`."""
    for table in tables_named(name, leading):
        row = next((row for row in table.rows if row.covers(cord)), None)
        if row and column in row.numbers:
            return row
    return None


def roughness(duty: str, leading: str | None = None) -> dict[str, TableRow]:
    """Surface (face, bottom, flank) to its row, for static, pulsating or dynamic duty."""
    for table in tables_named("roughness", leading):
        if rows := {row.entry.text("surface"): row for row in table.rows if row.entry.text("duty") == duty}:
            return rows
    return {}
