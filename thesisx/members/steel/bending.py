"""The flexural and shear strength of a shape."""

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.steel.section import Steel, available
from thesisx.recording.work import Work
from thesisx.standards.aisc360 import flexure, hollow, shear
from thesisx.units import Quantity
from thesisx.working.citation import Basis
from thesisx.working.results import Result


def flexural_strength(
    work: Work, steel: Steel, L_b: Result | None, C_b: Result | None, axis: str = "x"
) -> Result:
    """The available moment. `L_b` is None for a flange that is braced throughout."""
    if steel.shape.is_round:
        M_n = work.step(
            "Mn",
            hollow.round_moment,
            Z=steel["Z_x"],
            S=steel["S_x"],
            D=steel["d"],
            **steel.pick("F_y", "t"),
        )
    elif not steel.shape.is_i_shape:
        M_n = _rectangular(work, steel, L_b, C_b, axis)
    elif axis == "x":
        M_n = _major_axis(work, steel, L_b, C_b)
    else:
        M_n = _minor_axis(work, steel)
    return available(work, steel.method, "Mc", M_n, flexure.FACTORS, "M_c")


def flexure_clause(steel: Steel) -> Basis:
    if steel.shape.is_round:
        return hollow.ROUND
    return flexure.I_SHAPES if steel.shape.is_i_shape else hollow.RECTANGULAR


def buckles_laterally(steel: Steel) -> bool:
    """Whether its strength about x depends on the unbraced length."""
    shape = steel.shape
    if shape.is_i_shape or shape.is_round:
        return shape.is_i_shape
    return shape.numbers["d"] > shape.numbers["b_f"] and hollow.buckles_laterally(steel.edition)


def _major_axis(work: Work, steel: Steel, L_b: Result | None, C_b: Result | None) -> Result:
    M_p = work.step("Mp", flexure.plastic_moment, **steel.pick("F_y", "Z_x"))
    elastic = steel.pick("F_y", "S_x")
    M_FLB = work.step("M_FLB", flexure.flange_buckling, M_p=M_p, lamb_f=steel["lamb_f"], **elastic)
    M_LTB = None
    if L_b:
        torsion = steel.pick("r_ts", "J", "S_x", "h_o")
        L_p = work.step("Lp", flexure.plastic_length, **steel.pick("r_y", "F_y"))
        L_r = work.step("Lr_limit", flexure.inelastic_length, F_y=steel.F_y, **torsion)
        bracing = {"C_b": C_b, "L_b": L_b}
        if L_b.value > L_r.value:
            bracing["F_cr"] = work.step("Fcr", flexure.buckling_stress, **bracing, **torsion)
        M_LTB = work.step(
            "M_LTB", flexure.lateral_buckling, M_p=M_p, L_p=L_p, L_r=L_r, **bracing, **elastic
        )
    return work.step("Mn", flexure.nominal_moment, M_FLB=M_FLB, M_LTB=M_LTB)


def _minor_axis(work: Work, steel: Steel) -> Result:
    M_p = work.step("Mp", flexure.minor_plastic_moment, **steel.pick("F_y", "Z_y", "S_y"))
    return work.step(
        "Mn",
        flexure.flange_buckling,
        title="Nominal flexural strength",
        symbols={"S_x": "S_y", "M_FLB": "M_n"},
        M_p=M_p,
        S_x=steel["S_y"],
        clause=flexure.MINOR_AXIS,
        **steel.pick("F_y", "lamb_f"),
    )


def _rectangular(
    work: Work, steel: Steel, L_b: Result | None, C_b: Result | None, axis: str
) -> Result:
    depth, flange, web = ("d", "b", "h") if axis == "x" else ("b_f", "h", "b")
    M_p = work.step("Mp", hollow.plastic_moment, F_y=steel.F_y, Z=steel[f"Z_{axis}"])
    common = {"M_p": M_p, "S": steel[f"S_{axis}"], **steel.pick("F_y", "t")}
    M_FLB = work.step(
        "M_FLB",
        hollow.flange_buckling,
        symbols={"b": flange, "d": depth},
        I=steel[f"I_{axis}"],
        d=steel[depth],
        b=steel[flange],
        **common,
    )
    M_WLB = work.step("M_WLB", hollow.web_buckling, symbols={"h": web}, h=steel[web], **common)
    M_LTB = None
    if L_b and axis == "x" and buckles_laterally(steel):
        section = steel.pick("F_y", "S_x", "r_y", "J", "A_g")
        M_LTB = work.step("M_LTB", hollow.lateral_buckling, M_p=M_p, C_b=C_b, L_b=L_b, **section)
    return work.step("Mn", hollow.nominal_moment, M_FLB=M_FLB, M_WLB=M_WLB, M_LTB=M_LTB)


def shear_strength(
    work: Work, steel: Steel, length: Quantity, axis: str = "x"
) -> tuple[Result, Basis]:
    """With bending about `axis`. The shear falls to zero within `length` of its greatest."""
    factors = shear.FACTORS
    if steel.shape.is_round:
        title = "Length from the greatest shear to none, at most"
        L_v = work.value("Lv", length, title, "L_v", GEOMETRY)
        wall = steel.pick("F_y", "t")
        F_cr = work.step("Fcr_shear", shear.round_stress, D=steel["d"], L_v=L_v, **wall)
        V_n, clause = work.step("Vn", shear.round_shear, F_cr=F_cr, A_g=steel["A_g"]), shear.ROUND
    elif not steel.shape.is_i_shape:
        width, ratio = ("h", "lamb_w") if axis == "x" else ("b", "lamb_f")
        common = {"symbols": {"h": width, "lamb_w": ratio}, "F_y": steel.F_y}
        C_v = work.step("Cv", shear.web_coefficient, is_hollow=True, lamb_w=steel[ratio], **common)
        V_n = work.step("Vn", shear.hollow_shear, C_v=C_v, h=steel[width], t=steel["t"], **common)
        clause = shear.HOLLOW
    elif axis == "y":
        V_n = work.step("Vn", shear.flange_shear, **steel.pick("F_y", "b_f", "t_f"))
        clause = shear.MINOR_AXIS
    else:
        web = steel.pick("lamb_w", "F_y")
        stocky = shear.is_stocky(steel["lamb_w"].value, steel.F_y.value)
        C_v = work.step("Cv", shear.stocky_coefficient if stocky else shear.web_coefficient, **web)
        V_n = work.step("Vn", shear.web_shear, C_v=C_v, **steel.pick("F_y", "d", "t_w"))
        factors, clause = shear.STOCKY_FACTORS if stocky else shear.FACTORS, shear.WEB
    V_c = available(work, steel.method, "Vc", V_n, factors, "V_c", "Available shear strength")
    return V_c, clause
