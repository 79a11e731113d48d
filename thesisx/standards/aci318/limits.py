"""Limits on the materials, the cover and the spacing of bars, which every kind of member shares."""

from typing import Literal

from thesisx.mechanics.wall_statics import least_gap
from thesisx.standards.aci318 import ACI318
from thesisx.standards.rebar import Bar
from thesisx.units import Quantity, inch, ksi, pcf, psi
from thesisx.working.citation import SAME
from thesisx.working.maths import because, greatest, least, number
from thesisx.working.provision import provision

LEAST_STRENGTH = ACI318.clause(
    "Least strength of concrete", "1.1.1?", SAME, SAME, "Table 19.2.1.1?", "Table 19.2.1.1"
)
GREATEST_YIELD = ACI318.clause(
    "Greatest yield strength of bars", "9.4?", SAME, SAME, "Table 20.2.2.4(a)?", SAME
)
COVER = ACI318.clause("Least cover", "7.7?", SAME, SAME, "20.6.1.3?", "20.5.1.3?")
LAYER_SPACING = ACI318.clause(
    "Clear spacing of bars in a layer", "7.6.1?", SAME, SAME, "25.2.1?", SAME
)
LIGHTWEIGHT = ACI318.clause(
    "Lightweight concrete factor", "11.2.1.2?", "8.6.1?", SAME, "19.2.4.2?", "19.2.4.1"
)

Exposure = Literal["interior", "weather", "earth"]
"""`weather` takes in formed faces that touch the ground; `earth` is concrete cast against it."""
Element = Literal["slab", "wall", "beam", "column", "footing"]

LEAST_NORMAL_WEIGHT = 135 * pcf
LEAST_LIGHTWEIGHT_FACTOR = 0.75


def least_strength(edition: int, use: str = "general", f_y: Quantity = 60 * ksi) -> Quantity:
    """`use` is `general`, `special` (a special wall or frame) or `seismic foundation`.

    The last is a foundation in Seismic Design Category D, E or F.
    """
    if use == "special":
        return (5000 if f_y > 80 * ksi else 3000) * psi
    return (3000 if use == "seismic foundation" and edition >= 2019 else 2500) * psi


def greatest_yield(edition: int, use: str = "general") -> Quantity:
    """`use` is `general` (flexure and axial load), `shear`, or `special` (a special wall)."""
    if use == "shear" or (use == "special" and edition < 2019):
        return 60 * ksi
    return (100 if edition >= 2019 else 80) * ksi


def least_cover(element: Element, exposure: Exposure, bar: Bar) -> Quantity:
    """For cast-in-place concrete without prestress. `bar` is the one nearest the face."""
    if exposure == "earth":
        return 3 * inch
    if exposure == "weather" or element == "footing":
        return (1.5 if bar.number <= 5 else 2.0) * inch
    return (0.75 if element in ("slab", "wall") and bar.number <= 11 else 1.5) * inch


def least_prestressed_cover(exposure: Exposure) -> Quantity:
    """Over the tendons and the bars of a slab or a plank."""
    return {"interior": 0.75, "weather": 1.0, "earth": 3.0}[exposure] * inch


least_layer_spacing = least_gap.variant("Least clear spacing of the bars in a layer", LAYER_SPACING)
"""The aggregate is taken as 3/4 in or less, so that its size does not govern."""


@provision("Greatest lightweight factor for this unit weight", LIGHTWEIGHT)
def greatest_lightweight_factor(w_c: Quantity) -> float:
    """The standard sets it by the aggregate, or from ACI 318-19 by the weight.

    Sand-lightweight concrete has 0.85 in every edition, and is not made as light as 100 pcf.
    """
    if w_c >= 135 * pcf:
        lamb_max = 1.0
    elif w_c <= 100 * pcf:
        because("Concrete this light has lightweight sand too.")
        lamb_max = 0.75
    else:
        lamb_max = least(greatest(0.0075 * number(w_c, pcf), 0.85), 1.0)
    return lamb_max
