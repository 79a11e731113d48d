"""Beam-columns in a frame that is braced against sway."""

from thesisx.mechanics.statics import STATICS
from thesisx.standards.aisc360 import AISC360
from thesisx.standards.aisc360.strength import E
from thesisx.units import Quantity
from thesisx.working.citation import SAME
from thesisx.working.maths import greatest, pi, require, under
from thesisx.working.provision import provision

COMBINED = AISC360.clause("Axial force with flexure", "H1.1?", SAME, SAME, "H1.1")
HIGH_AXIAL = AISC360.clause("Interaction, high axial force", "Eq. H1-1a?", SAME, SAME, "Eq. H1-1a")
LOW_AXIAL = AISC360.clause("Interaction, low axial force", "Eq. H1-1b?", SAME, SAME, "Eq. H1-1b")
AMPLIFIED = AISC360.clause("Amplified moment", "Eq. C2-1a?", "Eq. A-8-1?", "Eq. A-8-1", SAME)
AMPLIFIER = AISC360.clause("Amplifier B1", "Eq. C2-2?", "Eq. A-8-3?", "Eq. A-8-3", SAME)
SWAY = AISC360.clause("Amplifier B2", "C2.1b?", "Appendix 8?", SAME, SAME)
EULER_LOAD = AISC360.clause("Buckling load for B1", "Eq. C2-5?", "Eq. A-8-5?", "Eq. A-8-5", SAME)


@provision("Elastic buckling load in the plane of bending", EULER_LOAD, "kip")
def euler_load(I: Quantity, L: Quantity) -> Quantity:
    P_e1 = pi**2 * E * I / L**2
    return P_e1


@provision("Amplifier for the member's curvature", AMPLIFIER)
def amplifier(C_m: float, alpha: float, P_r: Quantity, P_e1: Quantity) -> float:
    require(alpha * P_r < P_e1, "the load is over the buckling load; use a stiffer shape", "P_e1")
    B_1 = greatest(C_m / (1 - alpha * P_r / P_e1), 1)
    return B_1


@provision("Required flexural strength", AMPLIFIED, "kip*ft")
def amplified_moment(B_1: float, M_nt: Quantity) -> Quantity:
    M_r = B_1 * M_nt
    return M_r


@provision("Flexural ratio", COMBINED)
def flexural_ratio(
    M_rx: Quantity = None, M_cx: Quantity = None, M_ry: Quantity = None, M_cy: Quantity = None
) -> float:
    if M_ry is None:
        m = M_rx / M_cx
    elif M_rx is None:
        m = M_ry / M_cy
    else:
        m = M_rx / M_cx + M_ry / M_cy
    return m


@provision("Interaction of axial force and flexure", COMBINED)
def interaction(P_r: Quantity, P_c: Quantity, m: float) -> float:
    if P_r / P_c >= 0.2:
        under(HIGH_AXIAL)
        U = P_r / P_c + 8 / 9 * m
    else:
        under(LOW_AXIAL)
        U = P_r / (2 * P_c) + m
    return U


@provision("Greatest shear that end moments of this size can cause", STATICS, "kip")
def column_shear(M: Quantity, L: Quantity) -> Quantity:
    V_r = 2 * M / L
    return V_r


@provision("Shear in a column that is pinned at its base", STATICS, "kip")
def pinned_shear(M: Quantity, L: Quantity) -> Quantity:
    V_r = M / L
    return V_r
