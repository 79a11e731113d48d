"""A slab or a plank that runs on past its last support. Hogging and downward are positive."""

from thesisx.mechanics import statics
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aci318.direct_design import LIMITS
from thesisx.standards.aci318.flexure import BEAM_MINIMUM
from thesisx.standards.aci318.load_balancing import BALANCING
from thesisx.standards.aci318.precast import ELASTIC
from thesisx.standards.aci318.prestress import SHEAR_DEPTH
from thesisx.units import Quantity, ksi, pcf
from thesisx.working.citation import SAME
from thesisx.working.maths import greatest, least, number
from thesisx.working.provision import provision

THICKNESS = ACI318.clause(
    "Least thickness of a cantilever", "Table 9.5(a)?", SAME, SAME, "Table 7.3.1.1?", SAME
)


@provision("Overhang beyond the column's face", GEOMETRY, "ft")
def clear_length(ell_o: Quantity, c_1: Quantity) -> Quantity:
    ell_n = ell_o - c_1 / 2
    return ell_n


@provision("Span whose half is the overhang", GEOMETRY, "ft")
def mirrored_span(ell_o: Quantity) -> Quantity:
    ell = 2 * ell_o
    return ell


root_moment = statics.root_moment.variant("Moment at the root of a cantilever")


root_shear = statics.root_shear.variant(
    "Shear at the root of a cantilever", symbols={"V_o": "V_u", "w": "w_u", "a": "ell_o"}
)


@provision("Shear in the span, beside the overhang", STATICS, "kip")
def span_shear(w: Quantity, ell: Quantity, M_u: Quantity) -> Quantity:
    V_u = w * ell / 2 + M_u / ell
    return V_u


@provision("Moment in the span, half the depth from the support", STATICS, "kip*ft")
def span_moment(M_u: Quantity, w: Quantity, ell: Quantity, h: Quantity) -> Quantity:
    """No less than half of the overhang's is taken, so that the section always hogs."""
    M_x = greatest(M_u - w * h / 2 * (ell - h / 2) / 2, M_u / 2)
    return M_x


@provision("Negative moment at a column with an overhang", STATICS, "kip*ft")
def support_moment(M_span: Quantity, M_over: Quantity) -> Quantity:
    M_u = greatest(M_span, M_over)
    return M_u


@provision("Moment that would fix the end of the span", LIMITS, "kip*ft")
def fixing_moment(M_o: Quantity) -> Quantity:
    M_fix = 0.65 * M_o
    return M_fix


@provision("Moment at which the far end of the span lifts", STATICS, "kip*ft")
def lifting_moment(w_0: Quantity, ell: Quantity) -> Quantity:
    M_lift = 0.9 * w_0 * ell**2 / 2
    return M_lift


@provision("Least thickness without a deflection calculation", THICKNESS, "inch")
def least_thickness(ell_n: Quantity, f_y: Quantity, w_c: Quantity) -> Quantity:
    k_y = 0.4 + f_y / (100 * ksi)
    if w_c <= 120 * pcf:
        h_min = ell_n / 10 * k_y * greatest(1.65 - 0.005 * number(w_c, pcf), 1.09)
    else:
        h_min = ell_n / 10 * k_y
    return h_min


@provision("Height of the tendons over a column with an overhang", BALANCING, "inch")
def tendon_height(
    h: Quantity, d_top: Quantity, a: Quantity, ell_o: Quantity, ell: Quantity
) -> Quantity:
    """They lift the overhang as much as a drape of `a` lifts the span, if the slab has room."""
    y = least(h / 2 + 4 * a * (ell_o / ell) ** 2, h - d_top)
    return y


@provision("Drape of the tendons in the overhang", GEOMETRY, "inch")
def tendon_drape(y: Quantity, h: Quantity) -> Quantity:
    """They are level at the tip, where they are anchored at mid-depth."""
    a = (y - h / 2) / 4
    return a


@provision("Width that sets the least steel, with the flange in tension", BEAM_MINIMUM, "inch")
def cracking_width(b: Quantity, b_w: Quantity) -> Quantity:
    b_t = least(b, 2 * b_w)
    return b_t


@provision("Stress at the top, over the support", ELASTIC, "psi")
def top_stress(
    P: Quantity, A: Quantity, e: Quantity, S_t: Quantity, M_s: Quantity | None
) -> Quantity:
    """Compression is positive."""
    if M_s is None:
        f_top = P / A - P * e / S_t
    else:
        f_top = P / A - P * e / S_t - M_s / S_t
    return f_top


@provision("Depth for shear, at its least", SHEAR_DEPTH, "inch")
def shear_depth(h: Quantity) -> Quantity:
    d = 0.8 * h
    return d


@provision("Camber of the tip, from the prestress", STATICS, "inch")
def tip_camber(
    P_o: Quantity, e: Quantity, ell: Quantity, ell_o: Quantity, E_ci: Quantity, I: Quantity
) -> Quantity:
    """Upward is positive, so it is negative: the arch of the span turns the tip down."""
    Delta_p = -1 * P_o * e * ell_o * (ell + ell_o) / (2 * E_ci * I)
    return Delta_p


@provision("Deflection of the tip", STATICS, "inch")
def tip_deflection(
    w: Quantity, ell: Quantity, ell_o: Quantity, E_c: Quantity, I: Quantity, span_loaded: bool
) -> Quantity:
    if span_loaded:
        Delta = w * ell_o * (3 * ell_o**3 + 4 * ell_o**2 * ell - ell**3) / (24 * E_c * I)
    else:
        Delta = w * ell_o**3 * (3 * ell_o + 4 * ell) / (24 * E_c * I)
    return Delta
