"""The four-bolt unstiffened extended end plate.

The plate follows AISC Design Guide 16, and the column's flange Design Guide 4. `h_0` and `h_1`
run to the bolt rows from the outer face of the compression flange, `d_0` and `d_1` from its centre.
"""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aisc360.fasteners import F_EXX, FILLETS, WELD_FACTORS
from thesisx.standards.aisc360.strength import Factors
from thesisx.units import Quantity, inch
from thesisx.working.maths import because, greatest, least, pi, sqrt, under
from thesisx.working.provision import provision

PLATE_GUIDE = "AISC Design Guide 16"
COLUMN_GUIDE = "AISC Design Guide 4"
BOLT_FACTORS = Factors(0.75, 2.00, PLATE_GUIDE)
PLATE_FACTORS = Factors(0.90, 1.67, PLATE_GUIDE)


@provision("Force in each beam flange", STATICS, "kip")
def flange_force(M_r: Quantity, d: Quantity, t_f: Quantity) -> Quantity:
    F_f = M_r / (d - t_f)
    return F_f


@provision("Force in the outer bolts", STATICS, "kip")
def extension_shear(F_f: Quantity) -> Quantity:
    V_e = F_f / 2
    return V_e


@provision("Lever arm of the outer bolts", GEOMETRY, "inch")
def outer_arm(d: Quantity, t_f: Quantity, p_f: Quantity) -> Quantity:
    d_0 = d + p_f - t_f / 2
    return d_0


@provision("Lever arm of the inner bolts", GEOMETRY, "inch")
def inner_arm(d: Quantity, t_f: Quantity, p_f: Quantity) -> Quantity:
    d_1 = d - p_f - 1.5 * t_f
    return d_1


@provision("Effective width of the plate", PLATE_GUIDE, "inch")
def effective_width(b: Quantity, b_f: Quantity) -> Quantity:
    b_p = least(b, b_f + 1 * inch)
    return b_p


@provision("Reach of the yield lines beyond the bolts", PLATE_GUIDE, "inch")
def yield_line_reach(b_p: Quantity, g: Quantity) -> Quantity:
    s = sqrt(b_p * g) / 2
    return s


@provision("Yield-line parameter of the plate", PLATE_GUIDE, "inch")
def plate_mechanism(
    b_p: Quantity,
    g: Quantity,
    s: Quantity,
    p_f: Quantity,
    d_0: Quantity,
    d_1: Quantity,
    t_f: Quantity,
) -> Quantity:
    h_0 = d_0 + t_f / 2
    h_1 = d_1 + t_f / 2
    p = least(p_f, s)
    Y = b_p / 2 * (h_1 / p + h_1 / s + h_0 / p_f - 0.5) + 2 * h_1 * (p + s) / g
    return Y


@provision("Flexural yielding of the plate", PLATE_GUIDE, "kip*ft")
def plate_moment(F_y: Quantity, t_p: Quantity, Y: Quantity) -> Quantity:
    M_pl = F_y * t_p**2 * Y
    return M_pl


@provision("Bolt rupture without prying", PLATE_GUIDE, "kip*ft")
def bolt_moment(P_t: Quantity, d_0: Quantity, d_1: Quantity) -> Quantity:
    M_np = 2 * P_t * (d_0 + d_1)
    return M_np


@provision("Bolt diameter needed without prying", PLATE_GUIDE, "inch")
def bolt_diameter_needed(d_b: Quantity, M_r: Quantity, M_c: Quantity) -> Quantity:
    d_req = d_b * sqrt(M_r / M_c)
    return d_req


@provision("Thickness that keeps the bolts free of prying", PLATE_GUIDE, "inch")
def thickness_without_prying(
    M_c: Quantity, F_c: Quantity, Y: Quantity, guide: str = PLATE_GUIDE
) -> Quantity:
    under(guide)
    t_req = sqrt(1.11 * M_c / (F_c * Y))
    return t_req


@provision("Distance from the inner bolts to the prying force", PLATE_GUIDE, "inch")
def prying_arm(t_p: Quantity, d_b: Quantity) -> Quantity:
    a_i = 3.682 * inch * (t_p / d_b) ** 3 - 0.085 * inch
    return a_i


@provision("Distance from the outer bolts to the prying force", PLATE_GUIDE, "inch")
def outer_prying_arm(a_i: Quantity, l_e: Quantity) -> Quantity:
    a_o = least(a_i, l_e)
    return a_o


@provision("Net width of the plate for each bolt", PLATE_GUIDE, "inch")
def width_per_bolt(b_p: Quantity, d_h: Quantity) -> Quantity:
    w_prime = b_p / 2 - d_h
    return w_prime


@provision("Shear stress in the plate at the bolts", PLATE_GUIDE, "ksi")
def prying_shear(
    t_p: Quantity,
    F_y: Quantity,
    b_p: Quantity,
    w_prime: Quantity,
    d_b: Quantity,
    F_nt: Quantity,
    p_f: Quantity,
) -> Quantity:
    M_1 = t_p**2 * F_y * (0.85 * b_p / 2 + 0.80 * w_prime) + pi * d_b**3 * F_nt / 8
    tau = M_1 / (4 * p_f * w_prime * t_p)
    return tau


def can_pry(a: Quantity, tau: Quantity, F_y: Quantity) -> bool:
    """Whether the plate survives flexure and shear together, as the prying model needs."""
    return bool(a.magnitude > 0 and 3 * tau**2 < F_y**2)


@provision("Prying force", PLATE_GUIDE, "kip")
def prying_force(
    w_prime: Quantity, t_p: Quantity, a: Quantity, F_y: Quantity, tau: Quantity
) -> Quantity:
    Q = w_prime * t_p**2 / (4 * a) * sqrt(F_y**2 - 3 * tau**2)
    return Q


@provision("Bolt rupture with prying", PLATE_GUIDE, "kip*ft")
def pried_bolt_moment(
    P_t: Quantity, Q_o: Quantity, Q_i: Quantity, d_0: Quantity, d_1: Quantity
) -> Quantity:
    M_q = 2 * (P_t - Q_o) * d_0 + 2 * (P_t - Q_i) * d_1
    return M_q


@provision("Length of weld around the flange", GEOMETRY, "inch")
def flange_weld_length(b_f: Quantity, t_f: Quantity, t_w: Quantity) -> Quantity:
    l_w = 2 * (b_f + t_f) - t_w
    return l_w


@provision("Force on the flange weld, at least 60% of the flange's strength", PLATE_GUIDE, "kip")
def flange_weld_force(
    method: str, F_f: Quantity, F_y: Quantity, b_f: Quantity, t_f: Quantity
) -> Quantity:
    if method == "LRFD":
        R_r = greatest(F_f, 0.6 * F_y * b_f * t_f)
    else:
        R_r = greatest(F_f, 0.6 * F_y * b_f * t_f / 1.5)
    return R_r


@provision("Length of web weld that carries the shear", PLATE_GUIDE, "inch")
def web_weld_length(d: Quantity, t_f: Quantity, p_f: Quantity, d_b: Quantity) -> Quantity:
    l_w = 2 * least(d / 2 - t_f, d - 2 * t_f - p_f - 2 * d_b)
    return l_w


@provision("Web weld that develops the web beside the tension bolts", FILLETS, "inch")
def web_weld_needed(method: str, F_y: Quantity, t_w: Quantity) -> Quantity:
    if method == "LRFD":
        _phi = WELD_FACTORS.phi
        w_req = 0.9 * F_y * t_w / (_phi * sqrt(2) * (0.6 * F_EXX))
    else:
        _Omega = WELD_FACTORS.Omega
        w_req = _Omega * F_y * t_w / (1.67 * sqrt(2) * (0.6 * F_EXX))
    return w_req


@provision("Yield-line parameter of the column's flange", COLUMN_GUIDE, "inch")
def column_mechanism(
    b_fc: Quantity, g: Quantity, d_0: Quantity, d_1: Quantity, t_s: Quantity = None
) -> Quantity:
    s = sqrt(b_fc * g) / 2
    c = d_0 - d_1
    if t_s is None:
        Y_c = (
            b_fc * (d_0 + d_1) / (2 * s)
            + 2 * d_1 * (s + 0.75 * c) / g
            + 2 * d_0 * (s + 0.25 * c) / g
            + c**2 / g
            + g / 2
        )
    else:
        p_s = least((c - t_s) / 2, s)
        Y_c = (d_0 + d_1) * (b_fc / 2 * (1 / s + 1 / p_s) + 2 * (s + p_s) / g)
    return Y_c


@provision("Length over which the flange force bears on the column", COLUMN_GUIDE, "inch")
def bearing_length(t_f: Quantity, t_p: Quantity, at_top: bool = False) -> Quantity:
    if at_top:
        because("The column ends here, so the force spreads only downward.")
        l_b = t_f + t_p
    else:
        l_b = t_f + 2 * t_p
    return l_b


@provision("Width of the pair of stiffeners, less their clipped corners", GEOMETRY, "inch")
def stiffener_width(b_p: Quantity, b_fc: Quantity, t_wc: Quantity) -> Quantity:
    b_s = least(b_p, b_fc) - t_wc - 1.5 * inch
    return b_s
