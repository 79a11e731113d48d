"""Two-way slabs without interior beams: thickness, drop panels, edge beams and bar layout."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aci318 import ACI318
from thesisx.units import Quantity, inch, ksi
from thesisx.working.citation import SAME
from thesisx.working.maths import because, ceil, greatest, least, require
from thesisx.working.provision import provision

THICKNESS = ACI318.clause(
    "Least thickness of a slab", "Table 9.5(c)?", SAME, "Table 9.5(c)", "Table 8.3.1.1", SAME
)
DROP_PANEL = ACI318.clause("Size of a drop panel", "13.2.5?", SAME, "13.2.5", "8.2.4", SAME)
DROP_DEPTH = ACI318.clause("Useful depth of a drop", "13.3.7?", SAME, "13.3.7", "8.5.2.2?", SAME)
EDGE_BEAM = ACI318.clause("Flange of an edge beam", "13.2.4?", SAME, "13.2.4", "8.4.1.8?", SAME)
BAR_SPACING = ACI318.clause("Spacing of slab bars", "13.3.2?", SAME, SAME, "8.7.2.2", SAME)

LEAST_EDGE_BEAM_STIFFNESS = 0.8

_DIVISORS = {
    # By fy in ksi: an exterior panel with no edge beam, then any other panel.
    False: {40: (33, 36), 60: (30, 33), 75: (28, 31), 80: (27, 30)},
    True: {40: (36, 40), 60: (33, 36), 75: (31, 34), 80: (30, 33)},
}


def thickness_grades(edition: int) -> tuple[int, ...]:
    """The rows of the table of least thickness, by fy in ksi."""
    return (40, 60, 80 if edition >= 2019 else 75)


def thickness_divisor(edition: int, f_y: Quantity, drops: bool, free_edge: bool) -> float:
    """The clear span over the least thickness. The thickness is linear between the rows."""
    grades, grade = thickness_grades(edition), f_y.m_as(ksi)
    require(grades[0] <= grade <= grades[-1], "the table has no row for this grade", "f_y")
    low, high = grades[:2] if grade <= grades[1] else grades[1:]
    thin, thick = (1 / _DIVISORS[drops][row][not free_edge] for row in (low, high))
    return round(1 / (thin + (thick - thin) * (grade - low) / (high - low)), 9)


@provision("Longer clear span of the panel that governs", THICKNESS, "ft")
def long_clear_span(ell_1: Quantity, c_1: Quantity, ell_2: Quantity, c_2: Quantity) -> Quantity:
    ell_n = greatest(ell_1 - c_1, ell_2 - c_2)
    return ell_n


@provision("Least thickness without a deflection calculation", THICKNESS, "inch")
def least_thickness(
    edition: int, ell_n: Quantity, f_y: Quantity, drops: bool, free_edge: bool
) -> Quantity:
    if free_edge:
        because("An exterior panel with no edge beam governs.")
    _divisor = thickness_divisor(edition, f_y, drops, free_edge)
    if drops:
        h_min = greatest(ell_n / _divisor, 4 * inch)
    else:
        h_min = greatest(ell_n / _divisor, 5 * inch)
    return h_min


def is_drop_panel(
    h: Quantity, projection: Quantity, *reaches_and_spans: tuple[Quantity, Quantity]
) -> bool:
    """Each pair is how far the drop reaches from the column's centre, and the span that way."""
    slack = 1 - 1e-9
    long_enough = all(reach >= slack * span / 6 for reach, span in reaches_and_spans)
    return long_enough and bool(projection >= slack * h / 4)


@provision("Depth of the drop that counts in flexure", DROP_DEPTH, "inch")
def useful_drop(h_drop: Quantity, a_1: Quantity, c_1: Quantity) -> Quantity:
    h_use = least(h_drop, (a_1 - c_1) / 8)
    return h_use


@provision("Width of the drop within the strip", GEOMETRY, "inch")
def drop_width(a_2: Quantity, b: Quantity) -> Quantity:
    b_drop = least(a_2, b)
    return b_drop


@provision("Side of the drop at the slab's edge", GEOMETRY, "inch")
def edge_drop(a: Quantity, c: Quantity) -> Quantity:
    a_e = (a + c) / 2
    return a_e


@provision("Slab that acts with the edge beam", EDGE_BEAM, "inch")
def flange_overhang(h_b: Quantity, h: Quantity) -> Quantity:
    b_f = least(h_b - h, 4 * h)
    return b_f


@provision("Moment of inertia of the edge beam", GEOMETRY, "inch**4")
def edge_beam_inertia(b_w: Quantity, h_b: Quantity, b_f: Quantity, h: Quantity) -> Quantity:
    y = (b_w * h_b**2 + b_f * h**2) / (2 * (b_w * h_b + b_f * h))
    I_b = (b_w * h_b**3 + b_f * h**3) / 3 - (b_w * h_b + b_f * h) * y**2
    return I_b


@provision("Stiffness of the edge beam over that of the slab", THICKNESS)
def edge_beam_stiffness(I_b: Quantity, ell_1: Quantity, c_1: Quantity, h: Quantity) -> float:
    I_s = (ell_1 + c_1) / 2 * h**3 / 12
    alpha_f = I_b / I_s
    return alpha_f


@provision("Effective depth", GEOMETRY, "inch")
def effective_depth(
    h: Quantity, c_c: Quantity, d_b: Quantity, inner: bool, h_use: Quantity | None = None
) -> Quantity:
    require(h > c_c + 2 * d_b, "the cover and the bars are deeper than the slab", "h")
    if inner:
        because("These bars lie inside those across them, whose span is as long or longer.")
        d_c = c_c + 1.5 * d_b
    else:
        d_c = c_c + d_b / 2
    if h_use is None:
        d = h - d_c
    else:
        d = h + h_use - d_c
    return d


@provision("Greatest spacing of the bars", BAR_SPACING, "inch")
def greatest_spacing(h: Quantity) -> Quantity:
    s_max = least(2 * h, 18 * inch)
    return s_max


@provision("Number of bars", BAR_SPACING)
def bar_count(
    A_s_req: Quantity, A_s_min: Quantity, A_b: Quantity, b: Quantity, s_max: Quantity
) -> float:
    n = ceil(greatest(A_s_req / A_b, A_s_min / A_b, b / s_max))
    return n


@provision("Number of bars", GEOMETRY)
def bars_in_strip(b: Quantity, s: Quantity) -> float:
    n = b / s
    return n


@provision("Steel provided", GEOMETRY, "inch**2")
def provided_steel(n: float, A_b: Quantity) -> Quantity:
    A_s = n * A_b
    return A_s


@provision("Mean thickness of the strip, with its drop", GEOMETRY, "inch")
def mean_thickness(h: Quantity, h_drop: Quantity, b_drop: Quantity, b: Quantity) -> Quantity:
    h_mean = h + h_drop * b_drop / b
    return h_mean


@provision("Weight of the structure, or of the floor's layers if more", STATICS, "psf")
def structure_weight(q_sw: Quantity, D_sw: Quantity) -> Quantity:
    D_s = greatest(q_sw, D_sw)
    return D_s


@provision("Transient load in service", STATICS, "psf")
def transient_load(L: Quantity, L_r: Quantity, S: Quantity, k_S: float = 1.0) -> Quantity:
    """`k_S` takes the snow to service level."""
    if k_S == 1:
        q_L = L + greatest(L_r, S)
    else:
        because("The snow is mapped at strength level.")
        q_L = L + greatest(L_r, k_S * S)
    return q_L
