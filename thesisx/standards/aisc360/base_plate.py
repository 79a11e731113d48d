"""Column base plates, by the method of AISC Design Guide 1 with a uniform bearing stress."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.standards.aisc360 import AISC360
from thesisx.standards.aisc360.fasteners import BOLTS
from thesisx.standards.aisc360.strength import Factors
from thesisx.units import Quantity, kip, ksi
from thesisx.working.citation import SAME
from thesisx.working.maths import greatest, least, pi, sqrt
from thesisx.working.provision import provision

GUIDE = "AISC Design Guide 1"
BEARING = AISC360.clause("Bearing on concrete", "J8?", SAME, "J8", SAME)
ANCHORAGE = AISC360.clause("Anchor rods and embedments", "J9?", SAME, SAME, "J9")

STRONGEST_ROD = 150 * ksi
"""Fu of ASTM A354 Grade BD. The strongest grade of F1554 has 125 ksi."""


def bearing_factors(edition: int) -> Factors:
    return Factors(0.60, 2.50, BEARING) if edition == 2005 else Factors(0.65, 2.31, BEARING)


@provision("Area of the plate", GEOMETRY, "inch**2")
def plate_area(N: Quantity, B: Quantity) -> Quantity:
    A_1 = N * B
    return A_1


@provision("Area of the support that is similar to the plate", BEARING, "inch**2")
def support_area(A_1: Quantity, N: Quantity, B: Quantity, N_2: Quantity, B_2: Quantity) -> Quantity:
    A_2 = A_1 * least(N_2 / N, B_2 / B) ** 2
    return A_2


@provision("Bearing on the concrete", BEARING, "kip")
def concrete_bearing(f_prime_c: Quantity, A_1: Quantity, A_2: Quantity = None) -> Quantity:
    if A_2 is None:
        P_p = 0.85 * f_prime_c * A_1
    else:
        P_p = 0.85 * f_prime_c * A_1 * least(sqrt(A_2 / A_1), 2)
    return P_p


@provision("Cantilever of the plate", GUIDE, "inch")
def cantilever(N: Quantity, d: Quantity, share: float) -> Quantity:
    """`share` of the column's size lies between the lines on which the plate bends."""
    _share = share
    m = (N - _share * d) / 2
    return m


@provision("Cantilever of the plate between the flanges", GUIDE, "inch")
def inner_cantilever(d: Quantity, b_f: Quantity) -> Quantity:
    n_prime = sqrt(d * b_f) / 4
    return n_prime


@provision("Loading parameter", GUIDE)
def loading_parameter(d: Quantity, b_f: Quantity, P_r: Quantity, P_c: Quantity) -> float:
    X = 4 * d * b_f / (d + b_f) ** 2 * (P_r / P_c)
    return X


@provision("Governing cantilever", GUIDE, "inch")
def governing_cantilever(
    m: Quantity, n: Quantity, n_prime: Quantity = None, X: Quantity = None
) -> Quantity:
    if n_prime is None:
        ell = greatest(m, n)
    else:
        if X < 0.64:
            lamb = 2 * sqrt(X) / (1 + sqrt(1 - X))
        else:
            lamb = 1.0
        ell = greatest(m, n, lamb * n_prime)
    return ell


@provision("Eccentricity of the load", STATICS, "inch")
def eccentricity(M_r: Quantity, P_r: Quantity) -> Quantity:
    e = M_r / P_r
    return e


@provision("Greatest eccentricity that needs no anchor", GUIDE, "inch")
def critical_eccentricity(N: Quantity, P_r: Quantity, P_c: Quantity) -> Quantity:
    e_crit = N / 2 * (1 - P_r / P_c)
    return e_crit


@provision("Distance from the centre to the anchor rods", GEOMETRY, "inch")
def rod_offset(N: Quantity, l_e: Quantity) -> Quantity:
    f = N / 2 - l_e
    return f


@provision("Moment of the loads about the anchor rods", STATICS, "kip*ft")
def moment_about_rods(M_r: Quantity, P_r: Quantity, f: Quantity) -> Quantity:
    M_rods = M_r + P_r * f
    return M_rods


@provision("Greatest moment of the bearing about the anchor rods", GUIDE, "kip*ft")
def bearing_moment(P_c: Quantity, N: Quantity, f: Quantity) -> Quantity:
    M_c = P_c * (f + N / 2) ** 2 / (2 * N)
    return M_c


@provision("Length in bearing", GUIDE, "inch")
def centred_length(N: Quantity, e: Quantity) -> Quantity:
    Y = N - 2 * e
    return Y


def has_lever(N: Quantity, f: Quantity, P_r: Quantity, P_c: Quantity) -> bool:
    """Whether the concrete short of the rods can bear the axial load."""
    return bool(P_r < P_c * (f + N / 2) / N)


@provision("Length in bearing", GUIDE, "inch")
def anchored_length(N: Quantity, f: Quantity, M_rods: Quantity, P_c: Quantity) -> Quantity:
    Y = f + N / 2 - sqrt((f + N / 2) ** 2 - 2 * M_rods * N / P_c)
    return Y


@provision("Tension in the anchor rods", STATICS, "kip")
def rod_tension(P_c: Quantity, N: Quantity, Y: Quantity, P_r: Quantity) -> Quantity:
    T_r = P_c * Y / N - P_r
    return T_r


@provision("Tension in the anchor rods, with the concrete crushed up to them", STATICS, "kip")
def utmost_rod_tension(M_rods: Quantity, N: Quantity, f: Quantity, P_r: Quantity) -> Quantity:
    T_r = greatest(2 * M_rods / (f + N / 2) - P_r, 0 * kip)
    return T_r


@provision("Bearing stress, with the concrete crushed", STATICS, "ksi")
def utmost_stress(P_r: Quantity, P_c: Quantity, B: Quantity, N: Quantity) -> Quantity:
    f_p = greatest(P_r, P_c) / (B * N)
    return f_p


@provision("Bearing stress", STATICS, "ksi")
def bearing_stress(P_r: Quantity, B: Quantity, Y: Quantity, T_r: Quantity = None) -> Quantity:
    if T_r is None:
        f_p = P_r / (B * Y)
    else:
        f_p = (P_r + T_r) / (B * Y)
    return f_p


@provision("Thickness needed for the bearing stress", GUIDE, "inch")
def bearing_thickness(f_p: Quantity, ell: Quantity, Y: Quantity, F_c: Quantity) -> Quantity:
    if Y >= ell:
        t_req = ell * sqrt(2 * f_p / F_c)
    else:
        t_req = sqrt(4 * f_p * Y * (ell - Y / 2) / F_c)
    return t_req


@provision("Lever arm of the anchor rods", GUIDE, "inch")
def rod_arm(f: Quantity, d: Quantity, t_f: Quantity) -> Quantity:
    x = f - d / 2 + t_f / 2
    return x


@provision("Lever arm of the anchor rods", GUIDE, "inch")
def round_rod_arm(f: Quantity, d: Quantity) -> Quantity:
    x = f - 0.8 * d / 2
    return x


@provision("Thickness needed for the pull of the rods", GUIDE, "inch")
def tension_thickness(T_r: Quantity, x: Quantity, B: Quantity, F_c: Quantity) -> Quantity:
    t_req = sqrt(4 * T_r * x / (B * F_c))
    return t_req


@provision("Anchor rods in tension", BOLTS, "kip")
def rod_strength(n: int, F_u: Quantity, d_b: Quantity) -> Quantity:
    R_n = n / 2 * (0.75 * F_u) * (pi * d_b**2 / 4)
    return R_n
