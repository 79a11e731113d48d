"""A post-tensioned slab by load balancing. Compression and sagging moment are positive."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aci318 import ACI318
from thesisx.units import Quantity, inch, ksi, psi
from thesisx.working.citation import SAME
from thesisx.working.maths import ceil, greatest, least, require, root_psi
from thesisx.working.provision import provision

PRECOMPRESSION = ACI318.clause("Least precompression", "18.12.4?", SAME, SAME, "8.6.2.1", SAME)
BONDED_STEEL = ACI318.clause(
    "Least bonded steel with unbonded tendons", "18.9.3?", SAME, SAME, "Table 8.6.2.3", SAME
)
PATTERN = ACI318.clause("Pattern live load on a slab", "13.7.6?", SAME, SAME, "6.4.3?", SAME)
BALANCING = "Load balancing"

PATTERN_SHARE = 0.75
"""The share of the live load that is patterned, once it exceeds this share of the dead load."""


@provision("Drape of the tendons", GEOMETRY, "inch")
def drape(y_left: Quantity, y_right: Quantity, y_mid: Quantity) -> Quantity:
    a = (y_left + y_right) / 2 - y_mid
    require(a > 0 * a, "the tendons do not sag; lower them at midspan", "y_mid")
    return a


@provision("Load on the width of the frame", STATICS, "klf")
def line_load(q: Quantity, b: Quantity) -> Quantity:
    w = q * b
    return w


@provision("Force that balances the chosen load", BALANCING, "kip")
def balancing_force(k_bal: float, w_sw: Quantity, ell: Quantity, a: Quantity) -> Quantity:
    P_req = k_bal * w_sw * ell**2 / (8 * a)
    return P_req


@provision("Number of tendons", PRECOMPRESSION)
def tendon_count(P_req: Quantity, A: Quantity, A_p: Quantity, f_se: Quantity) -> float:
    n = ceil(greatest(P_req, 125 * psi * A) / (A_p * f_se))
    return n


@provision("Effective prestress", BALANCING, "kip")
def tendon_force(n: float, A_p: Quantity, f_se: Quantity) -> Quantity:
    P_e = n * A_p * f_se
    return P_e


@provision("Prestress at transfer", BALANCING, "kip")
def transfer_force(P_e: Quantity, eta: float) -> Quantity:
    P_i = P_e / (1 - eta)
    return P_i


@provision("Section modulus", GEOMETRY, "inch**3")
def section_modulus(b: Quantity, h: Quantity) -> Quantity:
    S = b * h**2 / 6
    return S


@provision("Precompression", PRECOMPRESSION, "psi")
def precompression(P_e: Quantity, A: Quantity) -> Quantity:
    f_pc = P_e / A
    return f_pc


@provision("Balanced load", BALANCING, "klf")
def balanced_load(P_e: Quantity, a: Quantity, ell: Quantity) -> Quantity:
    w_bal = 8 * P_e * a / ell**2
    return w_bal


@provision("Share of the slab's weight that is balanced", BALANCING)
def balanced_share(w_bal: Quantity, w_sw: Quantity) -> float:
    k_bal = w_bal / w_sw
    return k_bal


@provision("Net moment", BALANCING, "kip*ft")
def net_moment(
    M_D: Quantity, M_L: Quantity | None, M_bal: Quantity, P_i: Quantity | None, P_e: Quantity
) -> Quantity:
    """`P_i` is given at transfer, when the tendons lift more than they will."""
    if P_i is not None:
        M = M_D - P_i / P_e * M_bal
    elif M_L is None:
        M = M_D - M_bal
    else:
        M = M_D + M_L - M_bal
    return M


@provision("Greatest compression", BALANCING, "psi")
def greatest_compression(P: Quantity, A: Quantity, M: Quantity, S: Quantity) -> Quantity:
    f_c = P / A + abs(M) / S
    return f_c


@provision("Greatest tension", BALANCING, "psi")
def greatest_tension(P: Quantity, A: Quantity, M: Quantity, S: Quantity) -> Quantity:
    f_t = abs(M) / S - P / A
    if f_t < 0 * psi:
        f_t = 0 * psi
    return f_t


@provision("Bonded top steel over a column", BONDED_STEEL, "inch**2")
def column_steel(h: Quantity, b: Quantity, ell_1: Quantity) -> Quantity:
    A_cf = h * greatest(b, ell_1)
    A_s = 0.00075 * A_cf
    return A_s


@provision("Bonded bottom steel in a span", BONDED_STEEL, "inch**2")
def span_steel(
    f_t: Quantity, f_c: Quantity, f_prime_c: Quantity, b: Quantity, h: Quantity, f_y: Quantity
) -> Quantity:
    if f_t <= 2 * root_psi(f_prime_c):
        A_s = 0 * inch**2
    else:
        N_c = f_t / 2 * (f_t / (f_t + f_c) * h) * b
        A_s = N_c / (0.5 * least(f_y, 60 * ksi))
    return A_s
