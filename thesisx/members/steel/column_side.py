"""The column's flange and web, under the flange forces of an end plate."""

from typing import Any

from thesisx.inputs.gravity.steel_connections import EndPlate
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.column import Column
from thesisx.members.steel.frame import Frame
from thesisx.members.steel.joint import Joint
from thesisx.members.steel.section import Steel, available
from thesisx.standards.aisc360 import concentrated, detailing, end_plate, fasteners
from thesisx.standards.aisc360.end_plate import COLUMN_GUIDE, PLATE_FACTORS
from thesisx.working.results import Result


def check_column_side(
    joint: Joint,
    plate: EndPlate,
    frame: Frame | None,
    checked: Column | None,
    F_f: Result,
    V_r: Result,
    M_bolts: Result,
    b_p: Result,
    arms: dict[str, Any],
) -> None:
    sheet, beam, analysed = joint.sheet, joint.members["beam"], frame.column if frame else None
    source = sheet.optional(plate, "column") or (analysed.source if analysed else None)
    if source is None:
        joint.omitted.append("the column's flange and web, since no column is given")
        sheet.unused(plate, ("axial", "stiffeners"), "no column is given")
        return
    column = joint.member("column", checked, source)
    joint.check_column_load(checked, V_r)
    if frame and analysed and analysed.shape != column.shape:
        sheet.warn(
            f"{joint.label} meets a {column.shape}, but frame {frame.name} was analysed with a "
            f"{analysed.shape}."
        )
    if not column.shape.is_i_shape:
        reason = "The method is for an I-shaped column, and this one is hollow."
        joint.incomplete("column_flange", "Bending of the column's wall", reason, COLUMN_GUIDE)
        return
    joint.begin("The column's flange")
    t_s = joint["stiffeners"] if plate.gives("stiffeners") else None
    if plate.gage + 2 * plate.bolt_diameter > column["b_f"].value:
        joint.verdict(
            "column_fit", "Fit on the column", False, "Its flange is too narrow", GEOMETRY
        )
    else:
        joint.warn_of_edges({"the column's flange tips": (column["b_f"].value - plate.gage) / 2})
    joint.clear_web("column_gage", "Gage of the bolts across the column's web", column)
    Y_c = joint.step(
        "Yc", end_plate.column_mechanism, b_fc=column["b_f"], g=joint["gage"], t_s=t_s, **arms
    )
    t_req = joint.step(
        "tfc_req",
        end_plate.thickness_without_prying,
        title="Flange thickness that keeps the bolts free of prying",
        symbols={"Y": "Y_c"},
        M_c=M_bolts,
        F_c=joint.yield_stress("column.Fc", column.F_y, PLATE_FACTORS),
        Y=Y_c,
        guide=COLUMN_GUIDE,
    )
    title = "Bending of the column's flange"
    joint.check("column_flange", title, t_req, column["t_f"], COLUMN_GUIDE)
    title, t_f, F_u = "Bolt bearing on the column's flange", column["t_f"], column["F_u"]
    joint.check_bolt_bearing("column", title, V_r, fasteners.bolt_bearing, n=2, t=t_f, F_u=F_u)

    joint.begin("The column's web")
    F_w = _after_stiffeners(joint, beam, column, F_f, t_s, b_p) if t_s else F_f
    at_top = bool(frame and len(frame.stiffness) == 1)
    _web(joint, beam, column, F_w, at_top)
    _panel_zone(joint, column, checked, F_f)
    if at_top:
        joint.omitted.append("the length of column above the bolts that its flange needs to bend")
    if at_top and 2 * beam["d"].value < column["d"].value:
        title, reason = "The web near the column's top", "So shallow a beam is out of the method."
        joint.incomplete("web_at_top", title, reason, concentrated.CRIPPLING)
    if not frame:
        joint.omitted.append("a joint within one column depth of the column's top")


def _panel_zone(joint: Joint, column: Steel, checked: Column | None, F_f: Result) -> None:
    carried = checked.P_foot if checked and checked.method == joint.method else None
    P_r = joint.load_if_any("axial", "Pr", carried)
    if checked and checked.story_count == 1:
        joint.hold_to_member("axial", checked, checked.P_foot.value)
    R_c = joint.check_limit(
        "panel_zone",
        "Panel-zone shear",
        F_f,
        concentrated.panel_zone,
        concentrated.PANEL_ZONE_FACTORS,
        method=joint.method,
        d_c=column["d"],
        P_r=P_r,
        **column.pick("F_y", "t_w", "A_g"),
    )
    if P_r is None:
        title, basis = "Weakening of the panel zone by axial load", concentrated.PANEL_ZONE
        least = joint.step("panel_zone.least", concentrated.weakest_panel_zone, R_c=R_c)
        assumed, remedy = "With the column at its yield load", "Give axial, the column's load."
        check_bound(joint, "panel_zone_axial", title, F_f, least, basis, assumed, remedy)


def _after_stiffeners(
    joint: Joint, beam: Steel, column: Steel, F_f: Result, t_s: Result, b_p: Result
) -> Result:
    b_s = joint.step(
        "bs", end_plate.stiffener_width, b_p=b_p, b_fc=column["b_f"], t_wc=column["t_w"]
    )
    title = "Yielding of the stiffeners"
    R_n = joint.step(
        "stiffeners.nominal",
        fasteners.tension_yielding,
        title=title,
        symbols={"b": "b_s", "t": "t_s"},
        F_y=joint["Fy"],
        b=b_s,
        t=t_s,
    )
    R_st = available(
        joint, joint.method, "stiffeners.available", R_n, fasteners.TENSION_YIELD_FACTORS, "R_st"
    )
    joint.omitted.append("the stiffeners' welds and buckling")
    least = concentrated.least_stiffener(beam["t_f"].value, b_s.value / 2)
    title = "Thickness of the stiffeners"
    joint.need("stiffener_size", title, t_s.value, least, concentrated.STIFFENERS)
    clear = joint["pitch"].value + (beam["t_f"].value - t_s.value) / 2
    washer = detailing.washer_reach(joint["bolt_diameter"].value)
    joint.need("stiffener_room", "From the stiffeners to the bolts", clear, washer, GEOMETRY)
    return joint.step("Fw", concentrated.force_beyond_stiffeners, F_f=F_f, R_st=R_st)


def _web(joint: Joint, beam: Steel, column: Steel, F_w: Result, at_top: bool) -> None:
    l_b = joint.step(
        "lb", end_plate.bearing_length, t_f=beam["t_f"], t_p=joint["thickness"], at_top=at_top
    )
    web = column.pick("F_y", "t_w")
    joint.check_limit(
        "web_yielding",
        "Local yielding of the column's web",
        F_w,
        concentrated.end_yielding if at_top else concentrated.web_yielding,
        concentrated.YIELDING_FACTORS,
        k=column["k"],
        l_b=l_b,
        **web,
    )
    joint.check_limit(
        "web_crippling",
        "Crippling of the column's web",
        F_w,
        concentrated.web_crippling,
        concentrated.CRIPPLING_FACTORS,
        l_b=l_b,
        **column.pick("t_f", "d"),
        **web,
    )
    joint.check_limit(
        "web_buckling",
        "Buckling of the column's web",
        F_w,
        concentrated.web_buckling,
        concentrated.BUCKLING_FACTORS,
        h=column["h"],
        **web,
    )
