"""Bending and axial load of reinforced masonry walls, by strength design."""

from functools import partial
from typing import Any

import numpy as np

from thesisx.mechanics.section import Interaction, Materials, ReinforcedSection
from thesisx.mechanics.statics import GEOMETRY
from thesisx.standards.tms402 import TMS402
from thesisx.units import Quantity, inch, ksi, psi
from thesisx.working.citation import SAME
from thesisx.working.maths import least, sqrt
from thesisx.working.provision import provision

ASSUMPTIONS = TMS402.clause("Masonry in bending", "3.3.2?", SAME, SAME, "9.3.2?", SAME, SAME)
STRENGTHS = TMS402.clause("Limits on f′m and fy", "3.1.8?", SAME, SAME, "9.1.9?", SAME, SAME)
FLEXURE_PHI = TMS402.clause("φ for masonry in bending", "3.1.4?", SAME, SAME, "9.1.4?", SAME, SAME)
AXIAL = TMS402.clause(
    "Axial strength of masonry", "3.3.4.1.1?", SAME, SAME, "9.3.4.1.1?", SAME, "9.3.3.1.1?"
)

CRUSHING_STRAIN = {"concrete": 0.0025, "clay": 0.0035}
LEAST_STRENGTH = 1500 * psi
MOST_STRENGTH = {"concrete": 4000 * psi, "clay": 6000 * psi}
MOST_YIELD = 60 * ksi
BLOCK_INTENSITY = BLOCK_FACTOR = 0.80
FACE_SHELL = 1.25 * inch


@provision("Thickness of a solid wall of the same net area", GEOMETRY, "inch")
def equivalent_thickness(t: Quantity, s: Quantity, t_fs: Quantity = FACE_SHELL) -> Quantity:
    """Two face shells, and a grouted cell at each vertical bar."""
    t_e = least(2 * t_fs + (t - 2 * t_fs) * (8 * inch) / s, t)
    return t_e


@provision("Strength reduction factor", FLEXURE_PHI)
def flexure_phi(edition: int, epsilon_t: float, epsilon_ty: float) -> float:
    if edition < 2022 or epsilon_t >= epsilon_ty + 0.003:
        phi = 0.90
    elif epsilon_t > epsilon_ty:
        phi = 0.65 + 0.25 * (epsilon_t - epsilon_ty) / 0.003
    else:
        phi = 0.65
    return phi


def compression_phi(edition: int) -> float:
    return 0.90 if edition < 2022 else 0.65


def phi_by_strain(edition: int, epsilon_ty: float, epsilon_t: Any) -> Any:
    """`flexure_phi` for an array of strains."""
    return np.interp(epsilon_t, [epsilon_ty, epsilon_ty + 0.003], [compression_phi(edition), 0.90])


@provision("Slenderness factor", AXIAL)
def slenderness_factor(h_s: Quantity, t: Quantity) -> float:
    r = t / sqrt(12)
    if h_s / r <= 99:
        C_P = 1 - (h_s / (140 * r)) ** 2
    else:
        C_P = (70 * r / h_s) ** 2
    return C_P


@provision("Greatest design axial strength", AXIAL, "kip")
def axial_cap(
    phi: float, f_prime_m: Quantity, A_n: Quantity, A_st: Quantity, C_P: float
) -> Quantity:
    """A wall's bars have no ties, so they carry no compression."""
    phiP_n_max = phi * 0.80 * 0.80 * f_prime_m * (A_n - A_st) * C_P
    return phiP_n_max


def materials(f_prime_m: float, f_y: float, units: str) -> Materials:
    """Strengths are in ksi."""
    return Materials(CRUSHING_STRAIN[units], BLOCK_INTENSITY * f_prime_m, BLOCK_FACTOR, f_y, False)


def design_strength(edition: int, section: ReinforcedSection, cap: float) -> Interaction:
    """`cap` is φ Pn,max in kip."""
    phi = partial(phi_by_strain, edition, section.materials.yield_strain)
    return Interaction(section, phi, cap)
