"""Wind: from pressures to story forces, and the four design load cases."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.asce7 import ASCE7
from thesisx.standards.asce7.gust import g_Q
from thesisx.standards.asce7.wind_pressure import MINIMUM
from thesisx.units import Quantity, ft
from thesisx.working.citation import SAME
from thesisx.working.maths import greatest, sqrt, total
from thesisx.working.provision import provision

LOAD_CASES = ASCE7.clause("Wind load cases", "Fig. 6-9?", "Fig. 27.4-8", "Fig. 27.3-8", SAME)
ECCENTRICITY = ASCE7.clause(
    "Eccentricity, flexible", "Eq. 6-21?", "Eq. 27.4-5", "Eq. 27.3-4", "Eq. 27.3-4?"
)
TORNADO = ASCE7.clause("Tornado loads (named, not calculated)", None, None, None, "Chapter 32")

CASE_FACTORS = {1: 1.0, 2: 0.75, 3: 0.75, 4: 0.563}


@provision("Net pressure across the building", STATICS, "psf")
def net_pressure(p_w: Quantity, p_l: Quantity) -> Quantity:
    p_net = p_w - p_l
    return p_net


@provision("Wind force", STATICS, "kip")
def force_on_area(p: Quantity, B: Quantity, h_t: Quantity) -> Quantity:
    F = p * B * h_t
    return F


@provision("Wind force, with the parapet's", STATICS, "kip")
def force_with_parapet(p: Quantity, B: Quantity, h_t: Quantity, F_p: Quantity) -> Quantity:
    F = p * B * h_t + F_p
    return F


@provision("Base shear for design", MINIMUM, "kip")
def design_shear(V: Quantity, V_min: Quantity) -> Quantity:
    V_W = greatest(V, V_min)
    return V_W


@provision("Overturning moment for design", MINIMUM, "kip*ft")
def design_moment(M: Quantity, M_min: Quantity) -> Quantity:
    M_W = greatest(M, M_min)
    return M_W


@provision("Eccentricity of the wind load", LOAD_CASES, "ft")
def rigid_eccentricity(B: Quantity) -> Quantity:
    e_Q = 0.15 * B
    return e_Q


@provision("Eccentricity of the wind load on a flexible building", ECCENTRICITY, "ft")
def flexible_eccentricity(
    e_Q: Quantity, e_R: Quantity, I_z: float, Q: float, g_R: float, R: float
) -> Quantity:
    e = (e_Q + 1.7 * I_z * sqrt((g_Q * Q * e_Q) ** 2 + (g_R * R * e_R) ** 2)) / (
        1 + 1.7 * I_z * sqrt((g_Q * Q) ** 2 + (g_R * R) ** 2)
    )
    return e


@provision("Torsional moment of the full wind load", LOAD_CASES, "kip*ft")
def full_torsion(F_i: Quantity, e_i: Quantity) -> Quantity:
    M_T = total(F_i * e_i)
    return M_T


@provision("Base shear", LOAD_CASES, "kip")
def case_shear(case: int, V: Quantity) -> Quantity:
    _share = CASE_FACTORS[case]
    V_case = _share * V
    return V_case


@provision("Torsional moment at the base, case 2", LOAD_CASES, "kip*ft")
def case_2_torsion(M_T: Quantity) -> Quantity:
    _share = CASE_FACTORS[2]
    M_T_2 = _share * M_T
    return M_T_2


@provision("Torsional moment at the base, case 4", LOAD_CASES, "kip*ft")
def case_4_torsion(M_Tx: Quantity, M_Ty: Quantity) -> Quantity:
    _share = CASE_FACTORS[4]
    M_T_4 = _share * (M_Tx + M_Ty)
    return M_T_4


@provision("Height above grade", GEOMETRY, "ft")
def height_above_grade(z_b: Quantity, z_gr: Quantity) -> Quantity:
    if z_b > z_gr:
        z = z_b - z_gr
    else:
        z = 0.0 * ft
    return z


@provision("Top of the parapet", GEOMETRY, "ft")
def parapet_top(z: Quantity, h_p: Quantity) -> Quantity:
    z_p = z + h_p
    return z_p
