"""Thermal resistances of common wall materials.

They are design values of the ASHRAE Handbook of Fundamentals, as public tables quote them. Where
those give a range, the value is at or near its low end.
"""

from dataclasses import dataclass

SOURCE = "ASHRAE Fundamentals"


@dataclass(frozen=True)
class Material:
    R: float
    """In h·ft²·°F/Btu."""
    per_inch: bool = True
    inches: tuple[float, float] | None = None
    """The thicknesses that a fixed R holds for."""


MATERIALS = {
    "brick": Material(0.11),
    "concrete": Material(0.08),
    "stucco": Material(0.20),
    "gypsum board": Material(0.90),
    "plywood": Material(1.24),
    "softwood": Material(1.22),
    "fiberglass batt": Material(3.2),
    "mineral wool": Material(3.0),
    "expanded polystyrene": Material(3.6),
    "extruded polystyrene": Material(5.0),
    "polyurethane board": Material(5.6),
    "8 in concrete block": Material(0.97, per_inch=False, inches=(7.25, 8.25)),
    "12 in concrete block": Material(1.23, per_inch=False, inches=(11.25, 12.25)),
    "air space": Material(1.0, per_inch=False, inches=(0.5, 4)),
    "building paper": Material(0.06, per_inch=False),
}
ALIASES = {
    "drywall": "gypsum board",
    "wood": "softwood",
    "EPS": "expanded polystyrene",
    "XPS": "extruded polystyrene",
    "8 in CMU": "8 in concrete block",
    "12 in CMU": "12 in concrete block",
}
