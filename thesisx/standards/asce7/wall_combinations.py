"""The factored forces in a wall."""

from thesisx.standards.asce7 import ASCE7
from thesisx.standards.asce7.combinations import HORIZONTAL_EFFECT, STRENGTH, STRENGTH_SEISMIC
from thesisx.units import Quantity
from thesisx.working.citation import SAME
from thesisx.working.maths import total, under
from thesisx.working.provision import provision

VERTICAL_EFFECT = ASCE7.clause(
    "Vertical seismic effect on a wall", "Eq. 12.4-4?", SAME, "Eq. 12.4-4a?", SAME
)


@provision("Axial load from vertical ground motion", VERTICAL_EFFECT, "kip")
def vertical_effect(S_DS: float, P_D: Quantity) -> Quantity:
    P_Ev = 0.2 * S_DS * P_D
    return P_Ev


@provision("Factored axial load", STRENGTH, "kip")
def factored_axial(gamma_i: Quantity, P_i: Quantity, seismic: bool) -> Quantity:
    if seismic:
        under(STRENGTH_SEISMIC)
    P_u = total(gamma_i * P_i)
    return P_u


@provision("Factored shear", STRENGTH, "kip")
def factored_wind_shear(_factor: float, V_W: Quantity) -> Quantity:
    V_u = _factor * V_W
    return V_u


@provision("Factored moment", STRENGTH, "kip*ft")
def factored_wind_moment(_factor: float, M_W: Quantity) -> Quantity:
    M_u = _factor * M_W
    return M_u


@provision("Factored shear", HORIZONTAL_EFFECT, "kip")
def factored_seismic_shear(rho: float, V_E: Quantity) -> Quantity:
    V_u = rho * V_E
    return V_u


@provision("Factored moment", HORIZONTAL_EFFECT, "kip*ft")
def factored_seismic_moment(rho: float, M_E: Quantity) -> Quantity:
    M_u = rho * M_E
    return M_u
