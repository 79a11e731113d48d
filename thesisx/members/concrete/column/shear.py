"""The shear that goes with a column's end moments, in one plane."""

from thesisx.inputs.gravity.concrete_columns import ConcreteColumn
from thesisx.members.concrete.column.slenderness import Plane
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, column_shear, shear
from thesisx.units import inch
from thesisx.working.results import Result


def check_shear(
    work: Work,
    column: ConcreteColumn,
    plane: Plane,
    M_2: Result,
    ell_u: Result,
    P_u: Result,
    A_g: Result,
    inset: Result,
) -> list[Result]:
    """With no `curvature` given, double, which is the worst for shear."""
    on = work.part("shear")
    size, f_c, f_y = on.given(column, "moment_ratio", "strength", "fy")
    curvature = on.sheet.optional(column, "curvature")
    ends = {"size": size, "curvature": curvature or "double", "ell_u": ell_u}
    V_u = on.step("Vu", column_shear.end_moment_shear, own_symbols=["M_2"], M_2=M_2, **ends)
    d = on.step("d", column_shear.effective_depth, own_symbols=["h"], h=plane.h, d_1=inset)
    web = {"f_prime_c": f_c, "b": plane.b, "d": d, "symbols": {"b": plane.b.symbol, "N_u": "P_u"}}
    A_v, ties = 2 * column.tie.area, column.ties
    V_s, rho_w, lamb_s = None, None, None
    sizes = f_c.value, f_y.value, plane.b.value, d.value
    if ties and column_shear.ties_carry_shear(A_v, ties.spacing, *sizes):
        V_s = on.step("Vs", column_shear.tie_strength, A_v=A_v, f_y=f_y, s=ties.spacing, **web)
    elif shear.has_size_effect(work.sheet.edition(ACI318)):
        A_s = float(plane.areas[-1]) * inch**2
        rho_w = on.step(
            "rho_w", shear.tension_steel_ratio, own_symbols=["b_w"], A_s=A_s, b_w=plane.b, d=d
        )
        lamb_s = on.step("lambda_s", shear.size_effect, d=d)
    V_c = on.step(
        "Vc", column_shear.concrete_strength, N_u=P_u, A_g=A_g, rho_w=rho_w, lamb_s=lamb_s, **web
    )
    phiV_n = on.step("phiVn", column_shear.design_strength, V_c=V_c, V_s=V_s)
    check = work.check("shear", "shear", V_u, phiV_n, column_shear.CONCRETE)
    if check.failed and curvature is None:
        work.suspend(check, "This is for double curvature. Give curvature and moment_ratio.")
    elif check.failed and ties is None:
        work.suspend(check, "The concrete alone cannot carry it. Give ties.")
    return on.take()
