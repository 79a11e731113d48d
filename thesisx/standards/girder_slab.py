"""The girder-slab D-beam, by the allowable stress method of its maker, Girder-Slab Technologies."""

from thesisx.mechanics.statics import STATICS
from thesisx.units import Quantity, ksi
from thesisx.working.maths import root_psi
from thesisx.working.provision import provision

METHOD = "Girder-Slab method"
BENDING = "Elastic bending"
E_s = 29000.0 * ksi
TABLE_STEEL, TABLE_GROUT = 50 * ksi, 4 * ksi

PROPERTIES = {
    "Is": "inch**4",
    "S_top": "inch**3",
    "S_bottom": "inch**3",
    "It": "inch**4",
    "St_top": "inch**3",
    "St_bottom": "inch**3",
    "tw": "inch",
    "b": "inch",
}
D_BEAMS = {
    "DB8x35": (102, 19.7, 36.5, 279, 63.5, 67.1, 0.340, 3.0),
    "DB8x37": (103, 19.7, 37.3, 282, 63.8, 67.7, 0.345, 5.0),
    "DB8x40": (122, 26.5, 36.1, 289, 67.2, 67.9, 0.340, 3.5),
    "DB8x42": (123, 26.5, 36.9, 291, 67.5, 68.4, 0.345, 5.5),
    "DB9x41": (159, 24.4, 51.0, 332, 62.1, 77.7, 0.375, 5.25),
    "DB9x46": (195, 33.7, 50.8, 356, 68.6, 80.6, 0.375, 5.75),
}


@provision("Load that comes on after grouting", STATICS, "klf")
def later_load(w_a: Quantity, w_DL: Quantity) -> Quantity:
    w_sup = w_a - w_DL
    return w_sup


@provision("Service load that deflects it after grouting", STATICS, "klf")
def later_service_load(w_D: Quantity, w_DL: Quantity, w_T: Quantity = None) -> Quantity:
    if w_T is None:
        w_ser = w_D - w_DL
    else:
        w_ser = w_D - w_DL + w_T
    return w_ser


@provision("End reaction", STATICS, "kip")
def end_reaction(w_a: Quantity, ell: Quantity) -> Quantity:
    R = w_a * ell / 2
    return R


@provision("Deflection at midspan", BENDING, "inch")
def midspan_deflection(w: Quantity, ell: Quantity, I: Quantity) -> Quantity:
    Delta = 5 * w * ell**4 / (384 * E_s * I)
    return Delta


@provision("Allowed deflection", METHOD, "inch")
def allowed_deflection(ell: Quantity, n: float) -> Quantity:
    Delta_max = ell / n
    return Delta_max


@provision("Allowable moment of the steel alone", METHOD, "kip*ft")
def steel_moment(F_y: Quantity, S_st: Quantity) -> Quantity:
    M_s = 0.6 * F_y * S_st
    return M_s


@provision("Allowable moment of the composite section", METHOD, "kip*ft")
def composite_moment(F_y: Quantity, S_tt: Quantity) -> Quantity:
    M_t = 0.6 * F_y * S_tt
    return M_t


@provision("Modular ratio", METHOD)
def modular_ratio(f_prime_c: Quantity) -> float:
    N = E_s / (57000 * root_psi(f_prime_c))
    return N


@provision("Compressive stress in the concrete", BENDING, "ksi")
def concrete_stress(M_sup: Quantity, N: float, S_tt: Quantity) -> Quantity:
    f_c = M_sup / (N * S_tt)
    return f_c


@provision("Tensile stress in the bottom flange", BENDING, "ksi")
def flange_stress(M_DL: Quantity, S_sb: Quantity, M_sup: Quantity, S_tb: Quantity) -> Quantity:
    f_b = M_DL / S_sb + M_sup / S_tb
    return f_b


@provision("Shear stress in the web", METHOD, "ksi")
def web_stress(R: Quantity, t_w: Quantity, b: Quantity) -> Quantity:
    f_v = R / (t_w * b)
    return f_v


@provision("Allowable stress in the concrete", METHOD, "ksi")
def allowable_concrete_stress(f_prime_c: Quantity) -> Quantity:
    F_c = 0.45 * f_prime_c
    return F_c


@provision("Allowable stress in the bottom flange", METHOD, "ksi")
def allowable_flange_stress(F_y: Quantity) -> Quantity:
    F_b = 0.9 * F_y
    return F_b


@provision("Allowable shear stress", METHOD, "ksi")
def allowable_web_stress(F_y: Quantity) -> Quantity:
    F_v = 0.4 * F_y
    return F_v
