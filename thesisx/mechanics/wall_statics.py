"""Forces on a wall and in its section, whatever it is made of."""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.units import Quantity, inch, kip
from thesisx.working.maths import greatest, least, sqrt, total
from thesisx.working.provision import provision

COMPATIBILITY = "Strain compatibility"


@provision("Weight of the wall in one story", STATICS, "kip")
def story_weight(gamma: Quantity, ell_w: Quantity, t: Quantity, h_s: Quantity) -> Quantity:
    W_w = gamma * ell_w * t * h_s
    return W_w


@provision("Load from the floors", STATICS, "kip")
def floor_load(w_i: Quantity | None, ell_i: Quantity | None, P_t: Quantity | None) -> Quantity:
    """Each level's line load on the wall's length there, and what a takedown brings."""
    if w_i is None and P_t is None:
        P_f = 0 * kip
    elif w_i is None:
        P_f = P_t
    elif P_t is None:
        P_f = total(w_i * ell_i)
    else:
        P_f = P_t + total(w_i * ell_i)
    return P_f


@provision("Dead load", STATICS, "kip")
def dead_load(W_w_i: Quantity, P_fD: Quantity | None) -> Quantity:
    if P_fD is None:
        P_D = total(W_w_i)
    else:
        P_D = total(W_w_i) + P_fD
    return P_D


@provision("Force that can act with the peak of another", STATICS, "kip")
def accompanying_force(k: float, F_peak: Quantity) -> Quantity:
    F = k * F_peak
    return F


@provision("Ratio of distributed steel", GEOMETRY)
def steel_ratio(n_c: float, A_b: Quantity, s: Quantity, t: Quantity) -> float:
    rho = n_c * A_b / (s * t)
    return rho


@provision("Gross area", GEOMETRY, "inch**2")
def gross_area(ell_w: Quantity, t: Quantity) -> Quantity:
    A_g = ell_w * t
    return A_g


@provision("Force in the compressed end, if the ends carried it all", STATICS, "kip")
def chord_force(P_u: Quantity, M_u: Quantity, ell_w: Quantity) -> Quantity:
    C_u = P_u / 2 + M_u / ell_w
    return C_u


@provision("Depth of the stress block", COMPATIBILITY, "inch")
def block_depth(beta_1: float, c: Quantity, ell_w: Quantity) -> Quantity:
    a = least(beta_1 * c, ell_w)
    return a


@provision("Force in the stress block", COMPATIBILITY, "kip")
def block_force(_intensity: float, f_prime_c: Quantity, a: Quantity, t: Quantity) -> Quantity:
    C = _intensity * f_prime_c * a * t
    return C


@provision("Strain in the farthest bars", COMPATIBILITY)
def tensile_strain(_crushing: float, d_t: Quantity, c: Quantity) -> float:
    epsilon_t = _crushing * (d_t - c) / c
    return epsilon_t


@provision("Design axial strength, which balances $P_u$", STATICS, "kip")
def balanced_axial(phi: float, C: Quantity, F_s: Quantity) -> Quantity:
    phiP_n = phi * (C + F_s)
    return phiP_n


@provision("Nominal moment strength", STATICS, "kip*ft")
def nominal_moment(C: Quantity, ell_w: Quantity, a: Quantity, M_s: Quantity) -> Quantity:
    M_n = C * (ell_w - a) / 2 + M_s
    return M_n


@provision("Design moment strength", COMPATIBILITY, "kip*ft")
def design_moment(phi: float, M_n: Quantity) -> Quantity:
    phiM_n = phi * M_n
    return phiM_n


@provision("Design strength in tension", STATICS, "kip")
def tensile_strength(A_st: Quantity, f_y: Quantity, phi: float = 0.9) -> Quantity:
    phiP_nt = phi * A_st * f_y
    return phiP_nt


@provision("Net tension", STATICS, "kip")
def net_tension(P_u: Quantity) -> Quantity:
    T_u = abs(P_u)
    return T_u


@provision("Thickness below which no bars can carry the shear", STATICS, "inch")
def thickness_for_shear(V_u: Quantity, phi: float, V_n_max: Quantity, t: Quantity) -> Quantity:
    t_req = t * V_u / (phi * V_n_max)
    return t_req


@provision("Compression", STATICS, "kip")
def compression(P_u: Quantity) -> Quantity:
    C_u = greatest(P_u, 0 * kip)
    return C_u


@provision("Load on the section", STATICS, "kip")
def section_load(P_i: Quantity, k_i: Quantity | None) -> Quantity:
    """`k_i` is the effective share of each wall's length."""
    if k_i is None:
        P = total(P_i)
    else:
        P = total(k_i * P_i)
    return P


@provision("Resultant moment", STATICS, "kip*ft")
def resultant_moment(M_ux: Quantity, M_uy: Quantity) -> Quantity:
    M_u = sqrt(M_ux**2 + M_uy**2)
    return M_u


@provision("Depth of the stress block", COMPATIBILITY, "inch")
def flanged_block_depth(beta_1: float, c: Quantity) -> Quantity:
    a = beta_1 * c
    return a


@provision("Force in the stress block", COMPATIBILITY, "kip")
def flanged_block_force(_intensity: float, f_prime_c: Quantity, A_c: Quantity) -> Quantity:
    C = _intensity * f_prime_c * A_c
    return C


@provision("Nominal moment strength", STATICS, "kip*ft")
def flanged_moment(C: Quantity, z_C: Quantity, M_s: Quantity) -> Quantity:
    M_n = C * z_C + M_s
    return M_n


@provision("Moment that goes with this shear in the whole section", STATICS, "kip*ft")
def section_moment(M_u: Quantity, V_u: Quantity, a_c: Quantity) -> Quantity:
    """A web's own moment leaves out the couple of its flanges."""
    M_v = greatest(M_u, V_u * a_c)
    return M_v


@provision("Greater stress at the extreme fiber", STATICS, "ksi")
def greater_stress(f_c: Quantity, f_ce: Quantity) -> Quantity:
    f_max = greatest(f_c, f_ce)
    return f_max


@provision("Vertical shear at the joint, in one story", STATICS, "kip")
def joint_shear(k_j: float, V_web: Quantity, h_s: Quantity, ell_web: Quantity) -> Quantity:
    """The shear flow V Q / I is `k_j` times the web's mean, V / ℓ."""
    V_j = k_j * V_web * h_s / ell_web
    return V_j


@provision("Area of the joint, in one story", GEOMETRY, "inch**2")
def joint_area(t: Quantity, h_s: Quantity) -> Quantity:
    A_j = t * h_s
    return A_j


@provision("Least gap between the bars", GEOMETRY, "inch")
def least_gap(d_b: Quantity) -> Quantity:
    """Both standards ask for the same."""
    s_min = greatest(1 * inch, d_b)
    return s_min


@provision("Thickness that the bars need", GEOMETRY, "inch")
def thickness_for_bars(
    c_c: Quantity, n_v: float, d_v: Quantity, n_c: float, d_h: Quantity, s_min: Quantity
) -> Quantity:
    """Cover at each face, the vertical and horizontal bars, and a gap between two curtains."""
    t_bars = 2 * c_c + n_v * d_v + n_c * d_h + (n_v - 1) * s_min
    return t_bars


@provision("Least spacing of the bars, on center", GEOMETRY, "inch")
def least_pitch(d_b: Quantity, s_min: Quantity) -> Quantity:
    s_c = d_b + s_min
    return s_c
