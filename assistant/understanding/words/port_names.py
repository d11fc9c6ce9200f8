"""Finds the names of ports and fittings: standards, threads and dash sizes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_FRACTION = r"(?:\d[ .-])?\d{1,2}/\d{1,2}"
_INCH = r"""(?: ?(?:"|inch))?"""
_KINDS = {
    "iso6149": r"(?:DIN )?ISO ?6149(?:-\d\b)?",
    "orfs": r"(?:SAE ?)?(?:J ?1453|ORFS)|ISO ?8434-3",
    "orb": r"(?:SAE ?)?(?:J ?1926(?:-[123]\b(?= ?[-#\d]))?|ORB|O-?ring boss)|ISO ?11926(?:-\d\b)?",
    "jic": r"JIC",
    "npt": rf"(?:{_FRACTION}{_INCH} ?)?(?:NPTF?|BSPT)(?: ?{_FRACTION}{_INCH})?",
    "bsp": rf"(?:{_FRACTION}{_INCH} ?)?BSPP?(?: ?{_FRACTION}{_INCH})?|G ?{_FRACTION}{_INCH}|G[12]{_INCH}(?![.,]\d)",
    "kf": r"(?:ISO[ -]?)?KF",
}
_KF = r"(?:ISO[ -]?)?KF"
_FORMS = (
    rf"(?:{_KF} )?(?:{_KF}|QF)[ -]?(?:DN ?|NW ?)?(?P<flange>\d\d)",
    rf"(?:DN|NW) ?(?P<flange_bore>\d\d)[ -]?{_KF}",
    *(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()),
    r"M ?(?P<metric>\d\d?)(?: ?[x×] ?(?P<pitch>\d(?:[.,]\d\d?)?))?",
    rf'(?P<unified>{_FRACTION}|[12])(?:"? ?[-x] ?(?P<per_inch>\d\d)|"?(?= ?UN))(?: ?UN[FS]?(?:-2[AB])?)?',
    r"(?:SAE ?)?(?:-|# ?|dash (?:size )?-?)(?P<dash>\d\d?)",
    r"SAE ?(?P<sae>\d\d?)",
    rf'(?<![x×] )(?P<bare>{_FRACTION}|[12](?="| ?inch)){_INCH}(?!"| ?[x×] ?\d| ?inch)',
)
# A dash size may hang on its standard, as in ORFS-8.
_NAME = re.compile(
    rf"(?:(?<![\w/.])|(?<=ORFS|1926|1453)|(?<=ORB))(?:{'|'.join(_FORMS)})(?![\w/°%]|[.,]\d)", re.IGNORECASE
)


class PortName(NamedTuple):
    start: int
    end: int
    concepts: tuple[str, ...]

    @property
    def is_standard(self) -> bool:
        """A thread may be a bolt's, and a dash size a temperature."""
        return self.concepts[0].startswith("port:")

    @property
    def is_bare_size(self) -> bool:
        return self.concepts[0].startswith("port_size:")


def _concepts(found: re.Match[str]) -> tuple[str, ...]:
    if size := found["flange"] or found["flange_bore"]:
        return "port:kf", f"port_size:KF{size}"
    if found["metric"]:
        pitch = f"x{float(found['pitch'].replace(',', '.')):g}" if found["pitch"] else ""
        return (f"thread:M{found['metric']}{pitch}",)
    if found["unified"]:
        return (f"thread:{'-'.join(filter(None, (re.sub('[ .]', '-', found['unified']), found['per_inch'])))}",)
    if found["bare"]:
        return (f'port_size:{found["bare"]}"',)
    if dash := found["dash"] or found["sae"]:
        return (f"port_size:-{int(dash)}",)
    return (f"port:{found.lastgroup}",)


def port_names(text: str) -> Iterator[PortName]:
    return (PortName(*found.span(), _concepts(found)) for found in _NAME.finditer(text))
