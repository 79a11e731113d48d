"""The stress on the L-shaped critical section at a corner, about its principal axes.

The method is that of ACI 421.1R. Directions 1 and 2 run along the faces, away from the slab's
edges. Axis x runs across the L toward its corner, and axis y along it, from tip to tip.
"""

from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.units import Quantity
from thesisx.working.maths import greatest, sqrt
from thesisx.working.provision import provision

PRINCIPAL = "ACI 421.1R, Appendix B"

SHARE_ALONG = 0.4
"""γv for the moment along axis y."""

_SYMBOLS = {"cos": r"\cos\theta", "sin": r"\sin\theta"}


@provision("Second moment of the critical section", PRINCIPAL, "inch**4")
def second_moment(b_1: Quantity, b_o: Quantity, d: Quantity) -> Quantity:
    """Along one face. The guide leaves out the faces' own twisting."""
    J_1 = d * b_1**3 * (1 / 3 - b_1 / (4 * b_o))
    return J_1


@provision("Product of inertia of the critical section", PRINCIPAL, "inch**4")
def product_of_inertia(b_1: Quantity, b_2: Quantity, b_o: Quantity, d: Quantity) -> Quantity:
    """Its size; it is negative."""
    J_12 = d * b_1**2 * b_2**2 / (4 * b_o)
    return J_12


@provision("Lesser principal moment", GEOMETRY, "inch**4")
def lesser_moment(J_1: Quantity, J_2: Quantity, J_12: Quantity) -> Quantity:
    J_x = (J_1 + J_2) / 2 - sqrt(((J_1 - J_2) / 2) ** 2 + J_12**2)
    return J_x


@provision("Greater principal moment", GEOMETRY, "inch**4")
def greater_moment(J_1: Quantity, J_2: Quantity, J_x: Quantity) -> Quantity:
    J_y = J_1 + J_2 - J_x
    return J_y


@provision("Direction of the axis across the section", GEOMETRY, symbols=_SYMBOLS)
def direction_cosine(J_2: Quantity, J_x: Quantity, J_y: Quantity) -> float:
    """With `J_1` in place of `J_2`, the sine."""
    cos = sqrt((J_2 - J_x) / (J_y - J_x))
    return cos


@provision("Share of the moment across the section that shear carries", PRINCIPAL, "", _SYMBOLS)
def share_across(b_1: Quantity, b_2: Quantity, cos: float, sin: float) -> float:
    ell_x = greatest(b_1 * cos, b_2 * sin)
    ell_y = b_1 * sin + b_2 * cos
    gamma_vx = 1 - 1 / (1 + 2 / 3 * sqrt(greatest(ell_x / ell_y - 0.2, 0.0)))
    return gamma_vx


@provision("Moment across the section", STATICS, "kip*ft", _SYMBOLS)
def moment_across(M_1: Quantity, M_2: Quantity, cos: float, sin: float) -> Quantity:
    M_x = M_1 * cos + M_2 * sin
    return M_x


@provision("Moment along the section", STATICS, "kip*ft", _SYMBOLS)
def moment_along(M_1: Quantity, M_2: Quantity, cos: float, sin: float) -> Quantity:
    M_y = M_2 * cos - M_1 * sin
    return M_y


@provision("Greatest shear stress, about the principal axes", PRINCIPAL, "psi")
def stress(
    v_uv: Quantity,
    gamma_vx: float,
    M_x: Quantity,
    x: Quantity,
    J_x: Quantity,
    M_y: Quantity,
    y: Quantity,
    J_y: Quantity,
    gamma_vy: float = SHARE_ALONG,
) -> Quantity:
    v_u = abs(v_uv + gamma_vx * M_x * x / J_x + gamma_vy * M_y * y / J_y)
    return v_u
