"""An edge beam that brings a slab's shear and moment to a column, in shear and torsion."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aci318.shear import PHI_SHEAR
from thesisx.units import Quantity, inch, ksi, psi
from thesisx.working.citation import SAME
from thesisx.working.maths import greatest, least, root_psi, sqrt
from thesisx.working.provision import provision

SECTION_LIMIT = ACI318.clause(
    "Size of a section in shear and torsion", "11.6.3.1?", "11.5.3.1?", SAME, "22.7.7.1", SAME
)
STIRRUPS = ACI318.clause("Steel for torsion", "11.6.3.6?", "11.5.3.6?", SAME, "22.7.6.1", SAME)
SPACING = ACI318.clause(
    "Spacing of stirrups in torsion", "11.6.6.1?", "11.5.6.1?", SAME, "9.7.6.3.3?", "9.7.6.3.3"
)

COVER = 1.5 * inch


@provision("Shear in the beam", STATICS, "kip")
def beam_shear(V_u: Quantity, n: int) -> Quantity:
    """`n` counts the sides of the column that have a beam."""
    V_b = V_u / n
    return V_b


@provision("Torsion in the beam", STATICS, "kip*ft")
def beam_torsion(gamma_v: float, M_sc: Quantity, n: int) -> Quantity:
    T_b = gamma_v * M_sc / n
    return T_b


@provision("Effective depth of the beam", GEOMETRY, "inch")
def beam_depth(h_b: Quantity) -> Quantity:
    d = h_b - 2.5 * inch
    return d


@provision("Side of the stirrups", GEOMETRY, "inch")
def stirrup_side(b: Quantity, d_t: Quantity, c_c: Quantity = COVER) -> Quantity:
    x_o = b - 2 * c_c - d_t
    return x_o


@provision("Stress from shear and torsion", SECTION_LIMIT, "psi")
def combined_stress(
    V_b: Quantity, T_b: Quantity, b_w: Quantity, d: Quantity, x_o: Quantity, y_o: Quantity
) -> Quantity:
    p_h = 2 * (x_o + y_o)
    A_oh = x_o * y_o
    v_b = sqrt((V_b / (b_w * d)) ** 2 + (T_b * p_h / (1.7 * A_oh**2)) ** 2)
    return v_b


@provision("Greatest stress, whatever the stirrups", SECTION_LIMIT, "psi")
def stress_limit(f_prime_c: Quantity, lamb: float, phi: float = PHI_SHEAR) -> Quantity:
    v_max = phi * (2 * lamb + 8) * least(root_psi(f_prime_c), 100 * psi)
    return v_max


@provision("Shear that the stirrups must carry", STIRRUPS, "kip")
def stirrup_shear(
    V_b: Quantity,
    f_prime_c: Quantity,
    lamb: float,
    b_w: Quantity,
    d: Quantity,
    phi: float = PHI_SHEAR,
) -> Quantity:
    V_c = 2 * lamb * least(root_psi(f_prime_c), 100 * psi) * b_w * d
    V_s = greatest(V_b / phi, V_c) - V_c
    return V_s


@provision("Area that both legs of a stirrup need", STIRRUPS, "inch**2")
def stirrup_area(
    V_s: Quantity,
    T_b: Quantity,
    f_prime_c: Quantity,
    f_y: Quantity,
    b_w: Quantity,
    d: Quantity,
    x_o: Quantity,
    y_o: Quantity,
    s: Quantity,
    phi: float = PHI_SHEAR,
) -> Quantity:
    f_yt = least(f_y, 60 * ksi)
    A_v = V_s * s / (f_yt * d)
    A_t = T_b * s / (1.7 * phi * x_o * y_o * f_yt)
    A_min = greatest(0.75 * root_psi(f_prime_c), 50 * psi) * b_w * s / f_yt
    A_req = greatest(A_v + 2 * A_t, A_min)
    return A_req


@provision("Greatest spacing of the stirrups", SPACING, "inch")
def greatest_spacing(
    V_s: Quantity, f_prime_c: Quantity, b_w: Quantity, d: Quantity, x_o: Quantity, y_o: Quantity
) -> Quantity:
    if V_s <= 4 * root_psi(f_prime_c) * b_w * d:
        s_max = least((x_o + y_o) / 4, d / 2, 12 * inch)
    else:
        s_max = least((x_o + y_o) / 4, d / 4, 12 * inch)
    return s_max


@provision("Bars along the beam for torsion, beyond those for flexure", STIRRUPS, "inch**2")
def longitudinal_steel(
    T_b: Quantity, f_y: Quantity, x_o: Quantity, y_o: Quantity, phi: float = PHI_SHEAR
) -> Quantity:
    A_l = T_b * 2 * (x_o + y_o) / (1.7 * phi * x_o * y_o * least(f_y, 60 * ksi))
    return A_l
