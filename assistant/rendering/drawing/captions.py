"""The words and figures on a drawing."""

from collections.abc import Iterator

from ...calculator.sizes import Size
from ...conversation.answer import Answer, Paragraph
from ...conversation.report.figures import name_of, ring_size, span, toleranced
from ...library.phrases import Figures, Length, Series, UnitName, Wording, joined, say
from ..customer import keys_in
from ..spans import capital
from ..voice import Voice
from .outline import radius_of
from .section import Section

SURFACES = ("face", "bottom", "flank")
_FINISH = ("radius_bottom", "radius_edge", "chamfer")


class Captions:
    def __init__(self, answer: Answer, section: Section) -> None:
        self.voice = Voice(answer.language, answer.inches)
        self._answer, self._section = answer, section
        self.sizes = {
            name: Size(each.nominal, each.min, each.max, (), each.fit) for name, each in answer.values.items()
        }

    def size(self, name: str) -> str | None:
        """With its fit or tolerance, or in brackets where it only follows from other sizes on the drawing."""
        if name not in self.sizes:
            return None
        size, sign = self.sizes[name], "Ø" if name.startswith("groove_") or name in ("shaft", "bore") else ""
        if name in _FINISH:
            return self.voice(Length(size.nominal, coarse=True))
        if self._follows(name):
            return f"({sign}{self.voice(Length(size.nominal))})"
        return sign + self.voice(toleranced(size))

    def _follows(self, name: str) -> bool:
        sizes, given = self.sizes, self._answer.given
        if name in given:
            return False
        if name in ("depth", "groove_diameter") and "groove_diameter" in sizes:
            diameter_leads = self._answer.intent == "design" or "groove_diameter" in given
            return diameter_leads == (name == "depth")
        if name == "width":
            return "groove_inner" in given and "groove_outer" in given
        return name in ("groove_inner", "groove_outer") and sizes[name].toleranced

    def radial_diameters(self) -> list[tuple[float, str]]:
        """Each with the y of its surface, from the sealing surface to the groove's bottom."""
        section, sizes = self._section, self.sizes
        if section.layout.seal not in ("rod", "piston"):
            return []
        sealing, other = ("shaft", "bore") if section.up > 0 else ("bore", "shaft")
        found = [(0, self.size(sealing)), (section.gap, self.size(other))]
        if "shaft" in sizes and "bore" in sizes and not section.gap:
            shaft, bore = sizes["shaft"], sizes["bore"]
            if shaft.fit and bore.fit:
                found = [(0, f"{self.size('bore')}/{shaft.fit}")]
            elif not shaft.toleranced and not bore.toleranced:
                found = found[:1]
            else:
                found = [(0, f"{self.voice(name_of(name))} {self.size(name)}") for name in (sealing, other)]
        return [(y, text) for y, text in (*found, (section.depth, self.size("groove_diameter"))) if text]

    def face_diameters(self) -> list[tuple[float, str]]:
        """Each with the x of its wall. A groove that is not round has none."""
        section = self._section
        if section.layout.seal != "face" or "perimeter" in self.sizes:
            return []
        walls = dict(zip(("groove_inner", "groove_outer"), section.opening, strict=True))
        if section.layout.shape == "trapezoid" and "groove_mean" in self.sizes:
            walls = {"groove_mean": 0}
        return [(x, text) for name, x in walls.items() if (text := self.size(name))]

    def parts(self) -> tuple[str, str]:
        """The names of the grooved part and of the one that it seals against."""
        kind = self._section.layout.seal or "section"
        return self.voice.text(f"drawing.grooved.{kind}"), self.voice.text(f"drawing.mating.{kind}")

    def ring(self) -> str | None:
        sizes = self.sizes
        if "cord" not in sizes:
            return None
        if "ring_id" not in sizes:
            return self.voice(joined(name_of("cord"), Length(sizes["cord"].nominal)))
        return self.voice(joined(name_of("ring"), ring_size(sizes["ring_id"].nominal, sizes["cord"].nominal)))

    def backup(self) -> str | None:
        if not self._section.backups:
            return None
        size = say(
            "report.backup.thick",
            count=len(self._section.backups),
            thickness=Length(self.sizes["backup_width"].nominal),
        )
        return self.voice(say("drawing.backup_ring", size=size))

    def pressure(self) -> str:
        layout = self._section.layout
        is_told = layout.pressure_side == "both" or (layout.seal == "face" and layout.pressure_side)
        return self.voice(say(f"names.pressure_side.{layout.pressure_side}") if is_told else name_of("pressure"))

    def chamfer(self) -> str:
        angle = self.sizes["chamfer_angle"]
        degrees = joined(*dict.fromkeys((angle.min, angle.max)), separator="–")
        return f"{self.size('chamfer')} × {self.voice(degrees)}°"

    def roughness(self, surface: str) -> str | None:
        size = self.sizes.get(f"roughness_{surface}_ra")
        return self.voice(joined("Ra", Figures(size.nominal, "µm"))) if size else None

    def units_note(self, key: str, **args: Wording) -> str:
        return self.voice.text(f"drawing.{key}", roughness=UnitName("µm"), **args)

    def title(self) -> str:
        layout = self._section.layout
        seal = [say(f"names.seal.{layout.seal}")] if layout.seal and not self._section.is_triangle else []
        kind = self.voice(Series((*seal, say(f"names.shape.{layout.shape}"), say(f"names.service.{layout.service}"))))
        return " · ".join(filter(None, (capital(kind), self.ring())))

    def indicative(self) -> list[str]:
        """The names of what is drawn without being given."""
        shape = self._section.layout.shape
        is_drawn = {"flank": shape == "trapezoid", "width": shape != "triangle" and "width" not in self.sizes}
        return [name for name in is_drawn if is_drawn[name]]

    def needs_backup(self) -> bool:
        """Whether one is advised that the groove, as drawn, has no room for."""
        texts = (block.text for block in self._answer.body if isinstance(block, Paragraph))
        return any(key.startswith("report.backup.fit") for text in texts for key in keys_in(text))

    def warnings(self) -> list[str]:
        """For a drawing that travels without its answer."""
        verdict = self._answer.verdict
        outcome = (
            [say("drawing.verdict", verdict=say(f"common.verdict.{verdict}"))] if verdict in ("warn", "fail") else []
        )
        unread = (block.text for block in self._answer.body if isinstance(block, Paragraph) and block.role == "unread")
        return [self.voice(each) for each in (*unread, *outcome, say("report.guidance"))]

    def notes(self) -> Iterator[Wording]:
        """What a machinist must know and the figures do not show."""
        sizes = self.sizes
        yield from (say(f"drawing.indicative.{name}") for name in self.indicative())
        if self._section.layout.shape == "trapezoid" and "width" in sizes:
            yield say("drawing.before_deburring")
        for name, arc in self._section.arcs.items():
            if radius_of(*arc) < sizes[name].nominal - 1e-6:
                yield say(
                    "drawing.cramped", radius=Length(sizes[name].nominal), drawn=Length(round(radius_of(*arc), 2))
                )
        if backup := self.backup():
            yield f"{capital(backup)}, {self.voice.text(f'report.backup.side_{len(self._section.backups)}')}."
        if self.needs_backup():
            yield say("drawing.backup")
        if "perimeter" in sizes:
            yield say("drawing.not_round", length=Length(round(sizes["perimeter"].nominal, 1), coarse=True))
        fits = [joined(self.size(name), "=", span(size)) for name, size in sizes.items() if size.fit]
        if fits:
            yield say("drawing.limits", limits=Series(tuple(fits), "; "))
        if all(f"roughness_{surface}_rz" in sizes for surface in SURFACES):
            yield say(
                "drawing.rz",
                **{surface: Figures(sizes[f"roughness_{surface}_rz"].nominal, "µm") for surface in SURFACES},
            )
