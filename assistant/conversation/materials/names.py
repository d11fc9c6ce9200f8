"""Materials and media as an answer names them."""

from ...library.phrases import Wording, say


def material_name(code: str, variant: str | None = None) -> Wording:
    return say(f"materials.variant.{variant}", material=code) if variant else code


def medium_name(medium: str) -> Wording:
    return say(f"media.name.{medium}")
