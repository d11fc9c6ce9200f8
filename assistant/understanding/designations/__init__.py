"""Reads what is printed on a ring's bag, on a drawing or in a list: its size, code and compound.

`codes_in` finds the codes in running text. `designation.read_designation` reads a whole name, with those codes.
"""

from .codes import Code, codes_in

__all__ = ["Code", "codes_in"]
