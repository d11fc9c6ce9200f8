"""The closed sets of words that the layers pass each other. They are also the words of the answer object."""

from typing import Literal

Intent = Literal["design", "check", "solve", "ring", "gap", "material", "rule", "compare", "other"]
Status = Literal["answered", "needs_input", "declined"]
Verdict = Literal["ok", "unknown", "warn", "fail"]  # from best to worst
Seal = Literal["rod", "piston", "face"]
Service = Literal["static", "hydraulic", "pneumatic", "vacuum", "rotary", "dynamic"]
Shape = Literal["rectangular", "trapezoid", "triangle"]
Side = Literal["inside", "outside", "both"]
