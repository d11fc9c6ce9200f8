"""Materials and media as an answer names them."""

from ...library.phrases import Wording, joined, say


def material_name(code: str, variant: str | None = None) -> Wording:
    return say(f"materials.variant.{variant}", material=code) if variant else code


def medium_name(medium: str, strength: float | None = None) -> Wording:
    name = say(f"media.name.{medium}")
    return name if strength is None else joined(name, strength, "%")
