"""Cantilevers, and overhangs beyond the right support of a span: statics and deflection.

On a cantilever of length `a`, a point load stands `s_i` from the support.
"""

from thesisx.mechanics.statics import STATICS
from thesisx.standards.aisc360.spans import ELASTIC
from thesisx.standards.aisc360.strength import E
from thesisx.units import Quantity, inch
from thesisx.working.maths import greatest, total
from thesisx.working.provision import provision

TWICE_THE_LENGTH = "IBC Table 1604.3"


@provision("Reaction at the back support", STATICS, "kip")
def back_reaction(V_s: Quantity, M_o: Quantity, L: Quantity) -> Quantity:
    R = V_s - M_o / L
    return R


@provision("Uplift at the back support", STATICS, "kip")
def back_uplift(V_s: Quantity, M_o: Quantity, L: Quantity) -> Quantity:
    T_r = M_o / L - V_s
    return T_r


@provision("Shear in the span beside the overhang", STATICS, "kip")
def inner_shear(V_s: Quantity, M_o: Quantity, L: Quantity) -> Quantity:
    V_i = V_s + M_o / L
    return V_i


@provision("Reaction at the support of the overhang", STATICS, "kip")
def front_reaction(V_i: Quantity, V_o: Quantity) -> Quantity:
    R = V_i + V_o
    return R


@provision("Required shear strength", STATICS, "kip")
def greatest_shear(R_back: Quantity, V_i: Quantity, V_o: Quantity) -> Quantity:
    V_r = greatest(R_back, V_i, V_o)
    return V_r


@provision("Deflection of the tip, with the root fixed", ELASTIC, "inch")
def fixed_deflection(
    w: Quantity, a: Quantity, I_x: Quantity, P_i: Quantity = None, s_i: Quantity = None
) -> Quantity:
    if P_i is None:
        Delta = w * a**4 / (8 * E * I_x)
    else:
        Delta = w * a**4 / (8 * E * I_x) + total(P_i * s_i**2 * (3 * a - s_i) / (6 * E * I_x))
    return Delta


@provision("Rotation of the root", ELASTIC)
def root_rotation(
    M_o: Quantity,
    w: Quantity,
    L: Quantity,
    I_x: Quantity,
    P_i: Quantity = None,
    u_i: Quantity = None,
) -> float:
    """The loads are those of the span, each `u_i` from the left support."""
    if P_i is None:
        theta = (8 * M_o * L - w * L**3) / (24 * E * I_x)
    else:
        theta_P = total(P_i * u_i * (L**2 - u_i**2) / (6 * L * E * I_x))
        theta = (8 * M_o * L - w * L**3) / (24 * E * I_x) - theta_P
    return theta


@provision("Downward deflection of the tip", ELASTIC, "inch")
def tip_deflection(Delta_f: Quantity, theta: float, a: Quantity) -> Quantity:
    Delta = greatest(Delta_f + theta * a, 0 * inch)
    return Delta


@provision("Rise there under the moment of the overhang", ELASTIC, "inch")
def span_rise(M_o: Quantity, L: Quantity, I_x: Quantity, x: Quantity) -> Quantity:
    Delta_o = M_o * x * (L**2 - x**2) / (6 * L * E * I_x)
    return Delta_o


@provision("Deflection limit", TWICE_THE_LENGTH, "inch")
def tip_limit(a: Quantity, n: float) -> Quantity:
    _n = n
    Delta_max = 2 * a / _n
    return Delta_max
