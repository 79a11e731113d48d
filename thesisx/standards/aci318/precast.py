"""A simply supported pretensioned plank: its section, losses and stresses.

ACI 318 asks for losses but gives no method. These are the PCI Design Handbook's. Compression is
positive.
"""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.units import Quantity, inch, ksi, psi
from thesisx.working.maths import greatest, number, require, sqrt
from thesisx.working.provision import provision

LOSSES = "PCI Design Handbook, losses"
ELASTIC = "Elastic section"

E_ps = 28_500 * ksi
_SYMBOLS = {"f_pi": "f_{pi}"}


@provision("Area of the strands", GEOMETRY, "inch**2")
def strand_area(n: int, A_p: Quantity) -> Quantity:
    A_ps = n * A_p
    return A_ps


@provision("Eccentricity of the strands", GEOMETRY, "inch")
def eccentricity(y_b: Quantity, y_s: Quantity) -> Quantity:
    e = y_b - y_s
    return e


@provision("Section modulus at the bottom", GEOMETRY, "inch**3")
def bottom_modulus(I: Quantity, y_b: Quantity) -> Quantity:
    S_b = I / y_b
    return S_b


@provision("Section modulus at the top", GEOMETRY, "inch**3")
def top_modulus(I: Quantity, h: Quantity, y_b: Quantity) -> Quantity:
    S_t = I / (h - y_b)
    return S_t


@provision("Area of the topping, transformed", ELASTIC, "inch**2")
def topping_area(b: Quantity, t: Quantity, f_prime_ct: Quantity, f_prime_c: Quantity) -> Quantity:
    A_t = sqrt(f_prime_ct / f_prime_c) * b * t
    return A_t


@provision("Centroid of the topped section", ELASTIC, "inch")
def topped_centroid(
    A: Quantity, y_b: Quantity, A_t: Quantity, h: Quantity, t: Quantity
) -> Quantity:
    y_bc = (A * y_b + A_t * (h + t / 2)) / (A + A_t)
    return y_bc


@provision("Moment of inertia of the topped section", ELASTIC, "inch**4")
def topped_inertia(
    I: Quantity, A: Quantity, y_b: Quantity, y_bc: Quantity, A_t: Quantity, h: Quantity, t: Quantity
) -> Quantity:
    I_c = I + A * (y_bc - y_b) ** 2 + A_t * (t**2 / 12 + (h + t / 2 - y_bc) ** 2)
    return I_c


@provision("Depth with the topping", GEOMETRY, "inch")
def with_topping(h: Quantity, t: Quantity) -> Quantity:
    h_c = h + t
    return h_c


@provision("Mean width of the concrete beside the cores", GEOMETRY, "inch")
def mean_web(A: Quantity, b: Quantity, h: Quantity, h_f: Quantity, b_w: Quantity) -> Quantity:
    """Rounded cores leave more than this near their crowns, where a stress block ends."""
    b_m = greatest((A - 2 * b * h_f) / (h - 2 * h_f), b_w)
    return b_m


def greatest_inertia(A: Quantity, b: Quantity, h: Quantity, b_w: Quantity) -> Quantity:
    """That of a section whose cores are one flat slot at mid-depth, which no other shape beats."""
    if b_w >= b or A >= b * h:
        return b * h**3 / 12
    return (b * h**3 - (b * h - A) ** 3 / (b - b_w) ** 2) / 12


@provision("Depth to the strands", GEOMETRY, "inch")
def strand_depth(h: Quantity, y_s: Quantity) -> Quantity:
    d_p = h - y_s
    return d_p


@provision("Weight of the plank", STATICS, "klf")
def plank_weight(w_c: Quantity, A: Quantity) -> Quantity:
    w_sw = w_c * A
    return w_sw


@provision("Weight of the topping", STATICS, "klf")
def topping_weight(w_c: Quantity, b: Quantity, t: Quantity) -> Quantity:
    w_top = w_c * b * t
    return w_top


@provision("Moment at the section", STATICS, "kip*ft")
def moment_at(w: Quantity, ell: Quantity, x: Quantity) -> Quantity:
    M = w * x * (ell - x) / 2
    return M


@provision("Shear at the section", STATICS, "kip")
def shear_at(w: Quantity, ell: Quantity, x: Quantity) -> Quantity:
    V = w * (ell / 2 - x)
    return V


@provision("Shear at the support", STATICS, "kip")
def end_shear(w: Quantity, ell: Quantity) -> Quantity:
    V_u = w * ell / 2
    return V_u


@provision("Weight of the plank and its topping, as a pressure", STATICS, "psf")
def spread_weight(w_sw: Quantity, w_top: Quantity | None, b: Quantity) -> Quantity:
    if w_top is None:
        q_sw = w_sw / b
    else:
        q_sw = (w_sw + w_top) / b
    return q_sw


@provision("Dead load added after erection", STATICS, "klf")
def added_dead_load(D: Quantity, q_sw: Quantity, b: Quantity) -> Quantity:
    w_sd = (D - q_sw) * b
    return w_sd


@provision("Factored load beyond the dead load", STATICS, "klf")
def applied_load(w_u: Quantity, w_D: Quantity) -> Quantity:
    w_i = w_u - w_D
    return w_i


@provision("Tension", ELASTIC, "psi")
def tension(f: Quantity) -> Quantity:
    f_t = greatest(-1 * f, 0 * psi)
    return f_t


@provision("Stress in the strands before release", LOSSES, "ksi", _SYMBOLS)
def jacking_stress(k_j: float, f_pu: Quantity) -> Quantity:
    f_pi = k_j * f_pu
    return f_pi


@provision("Concrete stress at the strands, at release", LOSSES, "psi", _SYMBOLS)
def release_stress(
    A_ps: Quantity, f_pi: Quantity, A: Quantity, I: Quantity, e: Quantity, M_sw: Quantity
) -> Quantity:
    P_i = A_ps * f_pi
    f_cir = 0.9 * (P_i / A + P_i * e**2 / I) - M_sw * e / I
    return f_cir


@provision("Loss by elastic shortening", LOSSES, "ksi")
def shortening_loss(f_cir: Quantity, E_ci: Quantity) -> Quantity:
    if f_cir < 0 * psi:
        f_cir = 0 * psi
    ES = E_ps / E_ci * f_cir
    return ES


@provision("Loss by creep", LOSSES, "ksi")
def creep_loss(
    f_cir: Quantity, M_sd: Quantity, e: Quantity, I: Quantity, E_c: Quantity
) -> Quantity:
    """`M_sd` is from all the dead load added after release."""
    f_cds = M_sd * e / I
    CR = 2.0 * E_ps / E_c * (f_cir - f_cds)
    if CR < 0 * ksi:
        CR = 0 * ksi
    return CR


@provision("Loss by shrinkage", LOSSES, "ksi", {"v_s": "(V/S)"})
def shrinkage_loss(A: Quantity, b: Quantity, h: Quantity, RH: float = 70) -> Quantity:
    """`RH` is the mean relative humidity, in percent."""
    v_s = A / (2 * (b + h))
    SH = 8.2e-6 * E_ps * (1 - 0.06 * number(v_s, inch)) * (100 - RH)
    return SH


@provision("Loss by relaxation", LOSSES, "ksi")
def relaxation_loss(k_j: float, ES: Quantity, CR: Quantity, SH: Quantity) -> Quantity:
    C = k_j / 0.21 * (k_j / 0.9 - 0.55)
    K_re = 5 * ksi
    RE = (K_re - 0.04 * (ES + CR + SH)) * C
    return RE


@provision("Effective stress in the strands", LOSSES, "ksi", _SYMBOLS)
def effective_stress(
    f_pi: Quantity, ES: Quantity, CR: Quantity, SH: Quantity, RE: Quantity
) -> Quantity:
    f_se = f_pi - (ES + CR + SH + RE)
    require(f_se > 0 * ksi, "the losses use up the prestress; check the strands and the section")
    return f_se


@provision("Prestress just after release", LOSSES, "kip", _SYMBOLS)
def release_force(A_ps: Quantity, f_pi: Quantity, ES: Quantity) -> Quantity:
    P_o = A_ps * (f_pi - ES)
    return P_o


@provision("Effective prestress", LOSSES, "kip")
def effective_force(A_ps: Quantity, f_se: Quantity) -> Quantity:
    P_e = A_ps * f_se
    return P_e


@provision("Stress at the bottom", ELASTIC, "psi")
def bottom_stress(
    P: Quantity,
    A: Quantity,
    e: Quantity,
    S_b: Quantity,
    M: Quantity,
    M_c: Quantity | None = None,
    S_bc: Quantity | None = None,
) -> Quantity:
    """`M` acts on the bare plank, and `M_c` on the topped one."""
    if M_c is None:
        f_b = P / A + (P * e - M) / S_b
    else:
        f_b = P / A + (P * e - M) / S_b - M_c / S_bc
    return f_b


@provision("Stress at the top of the plank", ELASTIC, "psi")
def top_stress(
    P: Quantity,
    A: Quantity,
    e: Quantity,
    S_t: Quantity,
    M: Quantity,
    M_c: Quantity | None = None,
    S_tc: Quantity | None = None,
) -> Quantity:
    if M_c is None:
        f_top = P / A - (P * e - M) / S_t
    else:
        f_top = P / A - (P * e - M) / S_t + M_c / S_tc
    return f_top


@provision("Stress at the top of the topping", ELASTIC, "psi")
def topping_stress(
    M_c: Quantity,
    h_c: Quantity,
    y_bc: Quantity,
    I_c: Quantity,
    f_prime_ct: Quantity,
    f_prime_c: Quantity,
) -> Quantity:
    f_ct = sqrt(f_prime_ct / f_prime_c) * M_c * (h_c - y_bc) / I_c
    return f_ct


@provision("Stress at the centroid", ELASTIC, "psi")
def centroid_stress(
    P: Quantity,
    A: Quantity,
    e: Quantity,
    I: Quantity,
    M: Quantity,
    y_b: Quantity,
    y_bc: Quantity | None,
) -> Quantity:
    if y_bc is None:
        f_pc = P / A
    else:
        f_pc = P / A - (P * e - M) * (y_bc - y_b) / I
    return f_pc


@provision("Cracking moment", ELASTIC, "kip*ft")
def cracking_moment(M_s: Quantity, f_b: Quantity, f_r: Quantity, S_b: Quantity) -> Quantity:
    """`f_b` is the stress at the bottom under `M_s`."""
    M_cr = M_s + (f_b + f_r) * S_b
    return M_cr
