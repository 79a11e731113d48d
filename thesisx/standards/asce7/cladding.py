"""Wind: pressures on the components and cladding of walls."""

from thesisx.standards.asce7 import ASCE7
from thesisx.standards.asce7.combinations import ALLOWABLE
from thesisx.units import Quantity, ft, psf
from thesisx.working.citation import SAME
from thesisx.working.maths import because, greatest, least, ln
from thesisx.working.provision import provision

LOW_FIGURE = ASCE7.clause(
    "Wall cladding coefficients, h ≤ 60 ft", "Fig. 6-11A", "Fig. 30.4-1", "Fig. 30.3-1", SAME
)
HIGH_FIGURE = ASCE7.clause(
    "Wall cladding coefficients, h > 60 ft",
    "Fig. 6-17",
    "Fig. 30.6-1",
    "Fig. 30.5-1",
    "Fig. 30.4-1",
)
LOW_PRESSURE = ASCE7.clause(
    "Cladding pressure, h ≤ 60 ft", "Eq. 6-22?", "Eq. 30.4-1?", "Eq. 30.3-1", SAME
)
HIGH_PRESSURE = ASCE7.clause(
    "Cladding pressure, h > 60 ft", "Eq. 6-23?", "Eq. 30.6-1?", "Eq. 30.5-1", "Eq. 30.4-1"
)
MINIMUM = ASCE7.clause("Minimum cladding pressure", "6.1.4.2?", "30.2.2?", SAME, "30.2.2")
FLOOR = ASCE7.clause("Least Kz for cladding, Exposure B", "Table 6-3", "Table 30.3-1?", None, None)

LOW_RISE = 60 * ft
LEAST_K_Z = 0.70
FLAT_DEGREES = 10

# GCp on a small area and on a large one.
_LOW = {"positive": (1.0, 0.7), "zone4": (-1.1, -0.8), "zone5": (-1.4, -0.8)}
_HIGH = {"positive": (0.9, 0.6), "zone4": (-0.9, -0.7), "zone5": (-1.8, -1.0)}


def has_floor(edition: int, exposure: str) -> bool:
    """Whether cladding takes Kz at no less than 30 ft. From 7-16 on, only Chapter 28 does."""
    return exposure == "B" and edition <= 2010


@provision("Velocity pressure for cladding, with $K_z$ taken at 30 ft or more", FLOOR, "psf")
def floored_pressure(q_z: Quantity, K_z: float) -> Quantity:
    _least = LEAST_K_Z
    q = q_z * (greatest(K_z, _least) / K_z)
    return q


@provision("Width of the corner zone", LOW_FIGURE, "ft")
def low_zone_width(L_x: Quantity, L_y: Quantity, h: Quantity) -> Quantity:
    B = least(L_x, L_y)
    a = greatest(least(0.1 * B, 0.4 * h), 0.04 * B, 3 * ft)
    return a


@provision("Width of the corner zone", HIGH_FIGURE, "ft")
def high_zone_width(L_x: Quantity, L_y: Quantity) -> Quantity:
    B = least(L_x, L_y)
    a = greatest(0.1 * B, 3 * ft)
    return a


@provision("External pressure coefficient", LOW_FIGURE, symbols={"GC_0": "GC_{p0}"})
def low_coefficient(A_e: Quantity, zone: str, pitched: bool) -> float:
    _small = _LOW[zone][0]
    _large = _LOW[zone][1]
    if A_e <= 10 * ft**2:
        GC_0 = _small
    elif A_e < 500 * ft**2:
        GC_0 = _small + (_large - _small) * (ln(A_e / (10 * ft**2)) / ln(50))
    else:
        GC_0 = _large
    if pitched:
        because("A roof slopes more than 10°, so there is no reduction.")
        GC_p = GC_0
    else:
        because("The file has no roof steeper than 10°, which takes 10% off:")
        GC_p = 0.9 * GC_0
    return GC_p


@provision("External pressure coefficient", HIGH_FIGURE)
def high_coefficient(A_e: Quantity, zone: str) -> float:
    _small = _HIGH[zone][0]
    _large = _HIGH[zone][1]
    if A_e <= 20 * ft**2:
        GC_p = _small
    elif A_e < 500 * ft**2:
        GC_p = _small + (_large - _small) * (ln(A_e / (20 * ft**2)) / ln(25))
    else:
        GC_p = _large
    return GC_p


@provision("Least design pressure on cladding, either way", MINIMUM, "psf")
def minimum_pressure(edition: int) -> Quantity:
    if edition == 2005:
        p_min = 10 * psf
    else:
        p_min = 16 * psf
    return p_min


@provision("Inward design pressure", HIGH_PRESSURE, "psf")
def inward_pressure(
    edition: int,
    q_z: Quantity,
    q_h: Quantity,
    K_d: float,
    GC_p: float,
    GC_pi: float,
    p_min: Quantity,
) -> Quantity:
    if edition >= 2022:
        p = greatest(K_d * (q_z * GC_p + q_h * GC_pi), p_min)
    else:
        p = greatest(q_z * GC_p + q_h * GC_pi, p_min)
    return p


@provision("Outward design pressure", HIGH_PRESSURE, "psf")
def outward_pressure(
    edition: int, q_h: Quantity, K_d: float, GC_p: float, GC_pi: float, p_min: Quantity
) -> Quantity:
    if edition >= 2022:
        p = least(q_h * K_d * (GC_p - GC_pi), -p_min)
    else:
        p = least(q_h * (GC_p - GC_pi), -p_min)
    return p


# A low building has the same equations under another number, with qh over the whole wall.
low_inward_pressure = inward_pressure.variant(basis=LOW_PRESSURE, symbols={"q_z": "q_h"})
low_outward_pressure = outward_pressure.variant(basis=LOW_PRESSURE)


@provision("Greatest pressure, at allowable stress level", ALLOWABLE, "psf")
def service_pressure(edition: int, p_in: Quantity, p_5: Quantity) -> Quantity:
    if edition == 2005:
        p_a = greatest(p_in, abs(p_5))
    else:
        p_a = 0.6 * greatest(p_in, abs(p_5))
    return p_a
