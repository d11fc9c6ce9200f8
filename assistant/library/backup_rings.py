"""The table of back-up rings."""

from functools import cache
from typing import NamedTuple

from .files import Entry, read_csv


class BackupRow(NamedTuple):
    cord: float
    thickness: float
    widening: tuple[float, float]  # of the groove, for one ring and for two


@cache
def backup_rows() -> list[BackupRow]:
    def read(row: Entry) -> BackupRow:
        plain, one, two = (row.number(f"width_{count}") for count in range(3))
        return BackupRow(row.number("cord"), row.number("backup_thickness"), (one - plain, two - plain))

    return list(map(read, read_csv("knowledge/standards/backup-rings.csv")))
