"""The strength of a slab with unbonded tendons, and its deflection. Sagging is positive."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aci318.flexure import FLEXURE
from thesisx.standards.aci318.shear import PHI_SHEAR
from thesisx.units import Quantity, inch, ksi, psi
from thesisx.working.citation import SAME
from thesisx.working.maths import because, greatest, least, root_psi
from thesisx.working.provision import provision

TENDON_STRESS = ACI318.clause(
    "Stress in unbonded tendons at strength", "18.7.2?", SAME, SAME, "Table 20.3.2.4.1", SAME
)
SECONDARY = ACI318.clause("Secondary moments", "18.10.3?", SAME, SAME, "5.3.11?", SAME)
STRESSING = ACI318.clause(
    "Limits on the stress in strand", "18.5.1?", SAME, SAME, "Table 20.3.2.5.1", SAME
)
TOP_BARS = ACI318.clause("Bonded bars over a column", "18.9.3.3?", SAME, SAME, "8.7.5.3", SAME)
ONE_WAY = ACI318.clause(
    "Least shear strength when prestressed", "11.4.2?", "11.3.2?", SAME, "22.5.8.2?", "22.5.6.2?"
)
LONG_TERM = ACI318.clause("Long-term deflection", "9.5.4.3?", SAME, SAME, "24.2.4.2?", SAME)

STRAND_YIELD = 243 * ksi
FEWEST_TOP_BARS = 4
BAR_REACH = 1 / 6
"""The least share of the clear span that the top bars reach beyond a column's face."""
AFTER_SEATING = 0.74
"""The share of its strength that a tendon could keep after transfer, through ACI 318-08."""


def greatest_initial_share(edition: int) -> float:
    """Of the strand's strength. Later editions limit only the jack's pull and the anchorage."""
    return AFTER_SEATING if edition <= 2008 else 0.80


@provision("Area of the tendons", GEOMETRY, "inch**2")
def tendon_area(P_e: Quantity, f_se: Quantity) -> Quantity:
    A_ps = P_e / f_se
    return A_ps


@provision("Stress in the tendons at transfer", STRESSING, "ksi", {"f_pi": "f_{pi}"})
def initial_stress(P_i: Quantity, A_ps: Quantity) -> Quantity:
    f_pi = P_i / A_ps
    return f_pi


@provision("Secondary moment", SECONDARY, "kip*ft")
def secondary_moment(M_bal: Quantity, P_e: Quantity, y: Quantity, h: Quantity) -> Quantity:
    """`M_bal` is that of the balanced load acting downward, so the tendons' is its opposite."""
    M_sec = -1 * M_bal - P_e * (y - h / 2)
    return M_sec


@provision("Secondary moment at the section", SECONDARY, "kip*ft")
def secondary_between(M_left: Quantity, M_right: Quantity, x: Quantity, ell: Quantity) -> Quantity:
    M_sec = M_left + (M_right - M_left) * x / ell
    return M_sec


@provision("Factored load beyond the dead load", STATICS, "klf")
def factored_live(q_u: Quantity, gamma_D: float, D: Quantity, b: Quantity) -> Quantity:
    w_Lu = (q_u - gamma_D * D) * b
    return w_Lu


@provision("Factored moment", SECONDARY, "kip*ft")
def factored_moment(
    gamma_D: float, M_D: Quantity, M_Lu: Quantity, M_sec: Quantity, hogging: bool
) -> Quantity:
    if hogging:
        M_u = -1 * (gamma_D * M_D + M_Lu + M_sec)
    else:
        M_u = gamma_D * M_D + M_Lu + M_sec
    return M_u


@provision("Stress in the tendons at nominal strength", TENDON_STRESS, "ksi")
def tendon_stress(
    f_se: Quantity,
    f_prime_c: Quantity,
    A_ps: Quantity,
    b: Quantity,
    d_p: Quantity,
    ell_n: Quantity,
    h: Quantity,
    f_py: Quantity = STRAND_YIELD,
) -> Quantity:
    rho_p = A_ps / (b * d_p)
    if f_se < 135 * ksi:
        because("With under half of their strength as prestress, no gain in stress is counted.")
        f_ps = f_se
    elif ell_n <= 35 * h:
        f_ps = least(f_se + 10 * ksi + f_prime_c / (100 * rho_p), f_se + 60 * ksi, f_py)
    else:
        f_ps = least(f_se + 10 * ksi + f_prime_c / (300 * rho_p), f_se + 30 * ksi, f_py)
    return f_ps


@provision("Depth to the bonded bars", GEOMETRY, "inch")
def bar_depth(h: Quantity, c_c: Quantity, d_b: Quantity) -> Quantity:
    d = h - c_c - d_b / 2
    return d


@provision("Bonded steel that can yield", FLEXURE, "inch**2")
def yielding_steel(
    A_s: Quantity,
    A_ps: Quantity,
    f_ps: Quantity,
    f_y: Quantity,
    f_prime_c: Quantity,
    b: Quantity,
    d: Quantity,
    beta_1: float,
    epsilon_ty: float,
) -> Quantity:
    C_b = 0.85 * f_prime_c * b * beta_1 * d * 0.003 / (0.003 + epsilon_ty)
    A_se = least(A_s, greatest((C_b - A_ps * f_ps) / f_y, 0 * inch**2))
    return A_se


@provision("Depth of the stress block", FLEXURE, "inch")
def block_depth(
    A_ps: Quantity, f_ps: Quantity, A_s: Quantity, f_y: Quantity, f_prime_c: Quantity, b: Quantity
) -> Quantity:
    a = (A_ps * f_ps + A_s * f_y) / (0.85 * f_prime_c * b)
    return a


@provision("Nominal flexural strength", FLEXURE, "kip*ft")
def nominal_moment(
    A_ps: Quantity,
    f_ps: Quantity,
    d_p: Quantity,
    A_s: Quantity,
    f_y: Quantity,
    d: Quantity,
    a: Quantity,
) -> Quantity:
    M_n = A_ps * f_ps * (d_p - a / 2) + A_s * f_y * (d - a / 2)
    return M_n


@provision("Design shear strength, at its least", ONE_WAY, "kip")
def one_way_strength(
    f_prime_c: Quantity, lamb: float, b: Quantity, h: Quantity, phi: float = PHI_SHEAR
) -> Quantity:
    d = 0.8 * h
    phiV_c = phi * 2 * lamb * least(root_psi(f_prime_c), 100 * psi) * b * d
    return phiV_c


@provision("Static moment that the tendons leave unbalanced", STATICS, "kip*ft")
def unbalanced_static_moment(
    q_u: Quantity, b: Quantity, w_bal: Quantity, ell_n: Quantity
) -> Quantity:
    M_o = (q_u * b - w_bal) * ell_n**2 / 8
    return M_o


@provision("Moment of inertia", GEOMETRY, "inch**4")
def inertia(b: Quantity, h: Quantity) -> Quantity:
    I = b * h**3 / 12
    return I


@provision("Deflection after the finishes are in place", LONG_TERM, "inch")
def later_deflection(Delta_D: Quantity, Delta_L: Quantity) -> Quantity:
    """Creep adds twice the sag under the unbalanced dead load. An upward one is not relied on."""
    Delta_a = 2 * greatest(Delta_D, 0 * inch) + Delta_L
    return Delta_a
