"""The direct design method, for slabs with no beams between their interior supports.

ACI 318-19 permits the method but no longer prints it, so ACI 318-14 is cited for it.
"""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aci318 import ACI318
from thesisx.units import Quantity
from thesisx.working.citation import SAME, Clause
from thesisx.working.maths import because, greatest, least, under
from thesisx.working.provision import provision


def _clause(subject: str, in_2011: str, in_2014: str) -> Clause:
    unsure = in_2011.removesuffix("?") + "?"
    return ACI318.clause(subject, unsure, SAME, in_2011, in_2014, None)


LIMITS = _clause("Limits of the direct design method", "13.6.1", "8.10.2")
CLEAR_SPAN = _clause("Clear span", "13.6.2.5", "8.10.3.2.1")
STATIC_MOMENT = _clause("Total static moment", "13.6.2.2?", "8.10.3.2")
INTERIOR_SPAN = _clause("Moments in an interior span", "13.6.3.2", "8.10.4.1")
END_SPAN = _clause("Moments in an end span", "13.6.3.3", "Table 8.10.4.2")
COLUMN_STRIP = _clause("Moment in a column strip", "13.6.4", "8.10.5")
EXTERIOR_SHARE = _clause("Exterior moment in a column strip", "13.6.4.2", "8.10.5.2")
MIDDLE_STRIP = _clause("Moment in a middle strip", "13.6.6", "8.10.6.1")
INTERIOR_TRANSFER = _clause("Moment on an interior column", "13.6.9.2", "8.10.7.2?")
EDGE_TRANSFER = _clause("Moment on an edge column", "13.6.3.6?", "8.10.7.3?")
STRIP_WIDTH = ACI318.clause("Width of a column strip", "13.2.1?", SAME, SAME, "8.4.1.5", SAME)

FEWEST_SPANS = 3
GREATEST_PANEL_RATIO = 2.0
GREATEST_SPAN_CHANGE = 1 / 3
GREATEST_LIVE_RATIO = 2.0
INTERIOR_NEGATIVE_SHARE, POSITIVE_SHARE = 0.75, 0.60


@provision("Width of the frame", GEOMETRY, "ft")
def frame_width(ell_2a: Quantity, ell_2b: Quantity | None, c_2: Quantity) -> Quantity:
    if ell_2b is None:
        ell_2 = (ell_2a + c_2) / 2
    else:
        ell_2 = (ell_2a + ell_2b) / 2
    return ell_2


@provision("Clear span", CLEAR_SPAN, "ft")
def clear_span(ell_1: Quantity, c_1: Quantity) -> Quantity:
    ell_n = greatest(ell_1 - c_1, 0.65 * ell_1)
    return ell_n


@provision("Total static moment", STATIC_MOMENT, "kip*ft")
def static_moment(q_u: Quantity, ell_2: Quantity, ell_n: Quantity) -> Quantity:
    M_o = q_u * ell_2 * ell_n**2 / 8
    return M_o


def negative_share(end_span: bool) -> float:
    """Of Mo, at an interior support."""
    return 0.70 if end_span else 0.65


@provision("Positive moment", INTERIOR_SPAN, "kip*ft")
def positive_moment(M_o: Quantity, end_span: bool, edge_beam: bool) -> Quantity:
    if not end_span:
        M_u = 0.35 * M_o
    elif edge_beam:
        under(END_SPAN)
        M_u = 0.50 * M_o
    else:
        under(END_SPAN)
        M_u = 0.52 * M_o
    return M_u


@provision("Exterior negative moment", END_SPAN, "kip*ft")
def exterior_moment(M_o: Quantity, edge_beam: bool) -> Quantity:
    if edge_beam:
        M_u = 0.30 * M_o
    else:
        M_u = 0.26 * M_o
    return M_u


@provision("Interior negative moment", INTERIOR_SPAN, "kip*ft")
def interior_moment(
    M_o_left: Quantity, M_o_right: Quantity, left_is_end: bool, right_is_end: bool
) -> Quantity:
    """The larger of the moments of the two spans that meet at the support."""
    if left_is_end or right_is_end:
        under(END_SPAN)
    _left = negative_share(left_is_end)
    _right = negative_share(right_is_end)
    M_u = greatest(_left * M_o_left, _right * M_o_right)
    return M_u


@provision("Torsional constant of a rectangle", EXTERIOR_SHARE, "inch**4")
def rectangle_constant(x: Quantity, y: Quantity) -> Quantity:
    """`x` is the shorter side."""
    C = (1 - 0.63 * x / y) * x**3 * y / 3
    return C


@provision("Torsional constant of the edge beam", EXTERIOR_SHARE, "inch**4")
def torsional_constant(C_1: Quantity, C_2: Quantity) -> Quantity:
    because("The section is cut into the two rectangles that give the larger sum.")
    C = C_1 + C_2
    return C


@provision("Torsional stiffness of the edge beam over that of the slab", EXTERIOR_SHARE)
def torsional_stiffness(C: Quantity, ell_2: Quantity, h: Quantity) -> float:
    I_s = ell_2 * h**3 / 12
    beta_t = C / (2 * I_s)
    return beta_t


@provision("Column strip's share of the exterior moment", EXTERIOR_SHARE)
def exterior_share(beta_t: float) -> float:
    k_cs = 1 - 0.1 * least(beta_t, 2.5)
    return k_cs


@provision("Moment in the column strip", COLUMN_STRIP, "kip*ft")
def column_strip_moment(k_cs: float, M_u: Quantity) -> Quantity:
    M_cs = k_cs * M_u
    return M_cs


@provision("Moment in the middle strip", MIDDLE_STRIP, "kip*ft")
def middle_strip_moment(M_u: Quantity, M_cs: Quantity) -> Quantity:
    M_ms = M_u - M_cs
    return M_ms


@provision("Width of the column strip", STRIP_WIDTH, "inch")
def column_strip_width(
    ell_1: Quantity, ell_2a: Quantity, ell_2b: Quantity | None, c_2: Quantity
) -> Quantity:
    if ell_2b is None:
        b = least(ell_1, ell_2a) / 4 + c_2 / 2
    else:
        b = least(ell_1, ell_2a) / 4 + least(ell_1, ell_2b) / 4
    return b


@provision("Width of the middle strip", STRIP_WIDTH, "inch")
def middle_strip_width(ell_2: Quantity, b_cs: Quantity) -> Quantity:
    b = ell_2 - b_cs
    return b


@provision("Moment on an edge column", EDGE_TRANSFER, "kip*ft")
def edge_transfer(M_o: Quantity) -> Quantity:
    M_sc = 0.3 * M_o
    return M_sc


@provision("Moment on an interior column", INTERIOR_TRANSFER, "kip*ft", {"ell_s": r"\ell'_{n}"})
def interior_transfer(
    q_u: Quantity, gamma_D: float, D: Quantity, ell_2: Quantity, ell_n: Quantity, ell_s: Quantity
) -> Quantity:
    """`ell_n` is the longer clear span and `ell_s` the shorter."""
    q_Du = gamma_D * D
    q_Lu = q_u - q_Du
    M_sc = 0.07 * ell_2 * ((q_Du + 0.5 * q_Lu) * ell_n**2 - q_Du * ell_s**2)
    return M_sc


@provision("Tributary area of the column", GEOMETRY, "ft**2")
def tributary_area(ell_a: Quantity, ell_b: Quantity, ell_2: Quantity) -> Quantity:
    A_T = (ell_a + ell_b) / 2 * ell_2
    return A_T


@provision("One-way shear, at the effective depth from the column", STATICS, "kip")
def one_way_shear(q_u: Quantity, ell_2: Quantity, ell_n: Quantity, d: Quantity) -> Quantity:
    V_u = q_u * ell_2 * (ell_n / 2 - d)
    return V_u


@provision("Top steel across the frame", GEOMETRY, "inch**2")
def top_steel(A_s_cs: Quantity, A_s_ms: Quantity) -> Quantity:
    A_s = A_s_cs + A_s_ms
    return A_s
