"""Beams: their depth, their stirrups, and what a deep beam must meet."""

from thesisx.standards.aci318 import ACI318
from thesisx.standards.aci318.flexure import TOO_THIN
from thesisx.units import Quantity, inch, ksi, psi
from thesisx.working.citation import SAME
from thesisx.working.maths import greatest, least, require, root_psi
from thesisx.working.provision import provision

STIRRUPS = ACI318.clause(
    "Strength of stirrups", "11.5.7.2?", "11.4.7.2?", SAME, "22.5.10.5.3?", "22.5.8.5.3?"
)
LEAST_STIRRUPS = ACI318.clause("Least stirrups", "11.5.6?", "11.4.6?", SAME, "9.6.3?", SAME)
STIRRUP_SPACING = ACI318.clause(
    "Spacing of stirrups", "11.5.5?", "11.4.5?", SAME, "9.7.6.2.2?", SAME
)
DEEP_BEAM = ACI318.clause("Deep beams", "10.7.1?", SAME, SAME, "9.9.1.1", SAME)
LEG_SPACING = ACI318.clause("Spacing of a stirrup's legs", None, None, None, None, "9.7.6.2.2?")
BEAM_DEPTH = ACI318.clause(
    "Least depth of a beam", "Table 9.5(a)?", SAME, SAME, "Table 9.3.1.1?", SAME
)
DEEP_SHEAR = ACI318.clause(
    "Greatest shear in a deep beam", "11.8.3?", "11.7.3?", SAME, "9.9.2.1?", SAME
)
DEEP_STIRRUPS = ACI318.clause(
    "Web steel of a deep beam", "11.8.4?", "11.7.4?", SAME, "9.9.3.1?", SAME
)

DEEP_BEAM_SPAN_RATIO = 4


@provision("Effective depth", "Geometry", "inch")
def beam_depth(h: Quantity, c_c: Quantity, d_s: Quantity, d_b: Quantity) -> Quantity:
    d = h - c_c - d_s - d_b / 2
    require(d > 0 * inch, TOO_THIN, "h")
    return d


@provision("Cover to the bars inside the stirrups", "Geometry", "inch")
def cover_to_bars(c_c: Quantity, d_s: Quantity) -> Quantity:
    c_s = c_c + d_s
    return c_s


def least_beam_depth(ell: Quantity, f_y: Quantity, continuous: bool) -> Quantity:
    """That at which the deflection need not be calculated."""
    return (ell / (18.5 if continuous else 16) * (0.4 + f_y.m_as(ksi) / 100)).to(inch)


@provision("Greatest design shear in a deep beam", DEEP_SHEAR, "kip")
def deep_beam_limit(phi: float, f_prime_c: Quantity, b_w: Quantity, d: Quantity) -> Quantity:
    phiV_max = phi * 10 * root_psi(f_prime_c) * b_w * d
    return phiV_max


@provision("Least area of a stirrup in a deep beam", DEEP_STIRRUPS, "inch**2")
def least_deep_stirrup_area(b_w: Quantity, s: Quantity) -> Quantity:
    A_v_min = 0.0025 * b_w * s
    return A_v_min


@provision("Greatest spacing of the stirrups in a deep beam", DEEP_STIRRUPS, "inch")
def deep_stirrup_spacing(d: Quantity) -> Quantity:
    s_max = least(d / 5, 12 * inch)
    return s_max


@provision("Greatest spacing of the legs across the beam", LEG_SPACING, "inch")
def leg_spacing(
    V_u: Quantity, phi: float, V_c: Quantity, f_prime_c: Quantity, b_w: Quantity, d: Quantity
) -> Quantity:
    if V_u / phi - V_c <= 4 * root_psi(f_prime_c) * b_w * d:
        s_w_max = least(d, 24 * inch)
    else:
        s_w_max = least(d / 2, 12 * inch)
    return s_w_max


@provision("Yield strength of the stirrups, for design", STIRRUPS, "ksi")
def stirrup_yield(f_y: Quantity) -> Quantity:
    f_yt = least(f_y, 60 * ksi)
    return f_yt


@provision("Shear strength of the stirrups", STIRRUPS, "kip")
def stirrup_strength(
    A_v: Quantity, f_yt: Quantity, d: Quantity, s: Quantity, f_prime_c: Quantity, b_w: Quantity
) -> Quantity:
    V_s = least(A_v * f_yt * d / s, 8 * root_psi(f_prime_c) * b_w * d)
    return V_s


@provision("Design shear strength", STIRRUPS, "kip")
def reinforced_shear(phi: float, V_c: Quantity, V_s: Quantity) -> Quantity:
    phiV_n = phi * (V_c + V_s)
    return phiV_n


def needs_stirrups(
    V_u: Quantity, phi: float, f_prime_c: Quantity, b_w: Quantity, d: Quantity
) -> bool:
    """ACI 318-19 writes the limit so; half of φVc in the earlier editions is the same."""
    return bool(V_u > phi * root_psi(f_prime_c) * b_w * d)


@provision("Least area of a stirrup", LEAST_STIRRUPS, "inch**2")
def least_stirrup_area(f_prime_c: Quantity, b_w: Quantity, s: Quantity, f_yt: Quantity) -> Quantity:
    A_v_min = greatest(0.75 * root_psi(f_prime_c), 50 * psi) * b_w * s / f_yt
    return A_v_min


@provision("Greatest spacing of the stirrups", STIRRUP_SPACING, "inch")
def stirrup_spacing(
    V_u: Quantity, phi: float, V_c: Quantity, f_prime_c: Quantity, b_w: Quantity, d: Quantity
) -> Quantity:
    if V_u / phi - V_c <= 4 * root_psi(f_prime_c) * b_w * d:
        s_max = least(d / 2, 24 * inch)
    else:
        s_max = least(d / 4, 12 * inch)
    return s_max
