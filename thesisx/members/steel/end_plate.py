"""A four-bolt unstiffened extended end plate, from a beam to a column's flange."""

from collections.abc import Sequence
from typing import Any

from thesisx.inputs.gravity.steel_connections import EndPlate
from thesisx.mechanics.statics import GEOMETRY, STATICS
from thesisx.members.kind import Kind
from thesisx.members.loads import Loads
from thesisx.members.steel.beam import Beam
from thesisx.members.steel.column import Column
from thesisx.members.steel.column_side import check_column_side
from thesisx.members.steel.frame import Frame
from thesisx.members.steel.joint import Joint
from thesisx.members.steel.section import Steel
from thesisx.recording.sheet import Sheet
from thesisx.standards.aisc360 import detailing, end_plate, fasteners
from thesisx.standards.aisc360.end_plate import BOLT_FACTORS, PLATE_FACTORS, PLATE_GUIDE
from thesisx.working.results import Result
from thesisx.working.text import prose

_OF_THE_LEVER = {
    "bolt_rupture": "Bolt rupture without prying",
    "plate_flexure": "Flexural yielding of the plate",
}
_PRYING = "Bolt rupture with prying"


def check_end_plate(
    sheet: Sheet,
    plate: EndPlate,
    loads: Loads,
    member: Frame | Beam | None = None,
    column: Column | None = None,
    others: Sequence[EndPlate] = (),
) -> Joint:
    """It joins `member` to `column`. `others` are the plates that may be at the same support."""
    if member is None:
        plate.stand_alone("frame")
    all_given = plate.gives("moment") and plate.gives("shear")
    joint = Joint.of(sheet, plate, loads, "End plate", None if all_given else member)
    beam = joint.member("beam", member)
    M_r, V_r = _loads(joint, plate, member, others)
    joint.omitted += ["axial force in the beam", "seismic detailing"]
    if not _fits(joint, plate, beam):
        for name, title in _OF_THE_LEVER.items():
            joint.incomplete(name, title, "The bolts must fit in the beam's depth.", PLATE_GUIDE)
        return joint.finish("every other limit state")
    joint.begin("Bolts and plate in flexure")
    depth = beam.pick("d", "t_f")
    F_f = joint.step("Ff", end_plate.flange_force, M_r=M_r, **depth)
    arms = {
        "d_0": joint.step("d0", end_plate.outer_arm, p_f=joint["pitch"], **depth),
        "d_1": joint.step("d1", end_plate.inner_arm, p_f=joint["pitch"], **depth),
    }
    F_nv, d_h = joint.bolt_data()
    b_p = joint.step("bp", end_plate.effective_width, b=joint["width"], b_f=beam["b_f"])
    M_bolts = _flexure(joint, beam, M_r, b_p, arms)
    joint.begin("Shear")
    _shear(joint, V_r, F_f, b_p, F_nv, d_h)
    joint.begin("Welds")
    _welds(joint, plate, beam, V_r, F_f)
    frame = member if isinstance(member, Frame) else None
    check_column_side(joint, plate, frame, column, F_f, V_r, M_bolts, b_p, arms)
    return joint.finish()


def _loads(
    joint: Joint, plate: EndPlate, member: Frame | Beam | None, others: Sequence[EndPlate]
) -> tuple[Result, Result]:
    """The moment and the shear, as given or as the frame or the beam brings them."""
    if isinstance(member, Frame):
        moment: Result | None = member.at(member.envelope.M_negative, plate.support)
        shear = member.at(member.envelope.V, plate.support)
        least_shear = shear.value
        _check_reversal(joint, member.at(member.envelope.M_reversed, plate.support))
    else:
        joint.omitted.append("moment of the other sign")
        if member is None:
            return joint.load("moment", "Mr"), joint.load("shear", "Vr")
        moment, shear, least_shear = member.root_moment, member.end.R_r, member.end.lesser
    M_r, V_r = joint.load("moment", "Mr", moment), joint.load("shear", "Vr", shear)
    if moment:
        joint.hold_to_member("moment", member, moment.value, others)
    joint.hold_to_member("shear", member, least_shear, others)
    return M_r, V_r


def _check_reversal(joint: Joint, M_reversed: Result) -> None:
    title = "Moment of the other sign"
    if M_reversed.value.magnitude > 1e-9:
        template = "A pattern of load brings {M} that opens the bottom flange, which has two bolts."
        joint.incomplete("reversal", title, prose(template, M=M_reversed), PLATE_GUIDE)
    else:
        joint.verdict("reversal", title, True, "No pattern of load reverses it", STATICS)


def _fits(joint: Joint, plate: EndPlate, beam: Steel) -> bool:
    """Fails each part that does not fit, and says whether the bolts still have a lever."""
    shape, d_b = beam.shape, plate.bolt_diameter
    is_shallow = plate.pitch + 2 * d_b >= shape["d"] - 2 * shape["t_f"]
    misfits = {
        "The beam is too shallow for the inner bolts": is_shallow,
        "The plate is narrower than the beam's flange": plate.width < 0.999 * shape["b_f"],
        "The bolts stand outside the beam's flange": plate.gage > shape["b_f"],
    }
    if misfit := next((reason for reason, holds in misfits.items() if holds), None):
        joint.verdict("fit", "Fit on the beam", False, misfit, GEOMETRY)
    washer, none = detailing.washer_reach(d_b), 0 * d_b
    pitch = max(detailing.least_pitch(d_b), washer + (plate.flange_weld or none))
    joint.need("pitch", "Pitch of the bolts from the flange", plate.pitch, pitch, PLATE_GUIDE)
    gage = shape["t_w"] + 2 * (washer + (plate.web_weld or none))
    joint.need("gage", "Gage of the bolts across the beam's web", plate.gage, gage, GEOMETRY)
    sides = (plate.width - plate.gage) / 2
    joint.warn_of_edges({"the plate's end": plate.edge, "the plate's sides": sides})
    return not is_shallow


def _flexure(joint: Joint, beam: Steel, M_r: Result, b_p: Result, arms: dict[str, Any]) -> Result:
    """Returns the available moment of the bolts without prying."""
    d_b, t_p, F_y, g = (joint[key] for key in ("bolt_diameter", "thickness", "Fy", "gage"))
    F_nt = joint.sheet.step("Fnt", fasteners.tensile_stress, grade=joint["bolt_grade"])
    joint.inputs["F_nt"] = F_nt
    P_t = joint.step("Pt", fasteners.bolt_tension, F_nt=F_nt, d_b=d_b)
    title = _OF_THE_LEVER["bolt_rupture"]
    M_bolts = joint.check_limit(
        "bolt_rupture", title, M_r, end_plate.bolt_moment, BOLT_FACTORS, P_t=P_t, **arms
    )
    joint.keep(M_bolts)
    joint.step("db_req", end_plate.bolt_diameter_needed, d_b=d_b, M_r=M_r, M_c=M_bolts)
    s = joint.step("s", end_plate.yield_line_reach, b_p=b_p, g=g)
    Y = joint.step(
        "Y",
        end_plate.plate_mechanism,
        b_p=b_p,
        g=g,
        s=s,
        p_f=joint["pitch"],
        t_f=beam["t_f"],
        **arms,
    )
    title = _OF_THE_LEVER["plate_flexure"]
    joint.check_limit(
        "plate_flexure", title, M_r, end_plate.plate_moment, PLATE_FACTORS, F_y=F_y, t_p=t_p, Y=Y
    )
    F_c = joint.yield_stress("Fc", F_y, PLATE_FACTORS)
    t_req = joint.step("tp_req", end_plate.thickness_without_prying, M_c=M_bolts, F_c=F_c, Y=Y)
    if t_p.value < t_req.value:
        joint.begin("Prying, since the plate is thinner than that")
        _prying(joint, M_r, P_t, b_p, arms)
    else:
        joint.verdict("prying", _PRYING, True, "The plate is too thick to pry", PLATE_GUIDE)
    return M_bolts


def _prying(joint: Joint, M_r: Result, P_t: Result, b_p: Result, arms: dict[str, Any]) -> None:
    F_nt, d_h = joint.inputs["F_nt"], joint.inputs["d_h"]
    title, d_b = _PRYING, joint["bolt_diameter"]
    plate = {"t_p": joint["thickness"], "F_y": joint["Fy"]}
    plate["w_prime"] = joint.step("w_prime", end_plate.width_per_bolt, b_p=b_p, d_h=d_h)
    a_i = joint.step("ai", end_plate.prying_arm, t_p=plate["t_p"], d_b=d_b)
    tau = joint.step(
        "tau", end_plate.prying_shear, b_p=b_p, d_b=d_b, F_nt=F_nt, p_f=joint["pitch"], **plate
    )
    if not end_plate.can_pry(a_i.value, tau.value, plate["F_y"].value):
        reason = "The plate yields in flexure and shear together"
        joint.check("prying", title, M_r, 0 * M_r.value, PLATE_GUIDE, reason)
        return
    a_o = joint.step("ao", end_plate.outer_prying_arm, a_i=a_i, l_e=joint["edge"])
    forces = {
        f"Q_{row[0]}": joint.step(
            f"Q{row[0]}",
            end_plate.prying_force,
            about=f"{row} bolts",
            symbol=f"Q_{row[0]}",
            own_symbols=["a"],
            a=a,
            tau=tau,
            **plate,
        )
        for row, a in (("inner", a_i), ("outer", a_o))
    }
    if any(Q.value >= P_t.value for Q in forces.values()):
        reason = "The prying force alone breaks the bolts"
        joint.check("prying", title, M_r, 0 * M_r.value, PLATE_GUIDE, reason)
        return
    joint.check_limit(
        "prying", title, M_r, end_plate.pried_bolt_moment, BOLT_FACTORS, P_t=P_t, **forces, **arms
    )


def _shear(joint: Joint, V_r: Result, F_f: Result, b_p: Result, F_nv: Result, d_h: Result) -> None:
    t_p, F_u = joint["thickness"], joint.plate_strength()
    V_e = joint.step("Ve", end_plate.extension_shear, F_f=F_f)
    title = "Shear yielding of the plate's extension"
    joint.check_shear_yielding("extension_yielding", title, V_e, b_p, t_p)
    b_n = joint.step("bn", fasteners.net_width, symbols={"b": "b_p"}, b=b_p, d_h=d_h)
    title = "Shear rupture of the plate's extension"
    joint.check_shear_rupture("extension_rupture", title, V_e, F_u=F_u, b_n=b_n, t=t_p)
    joint.check_bolt_shear("Shear of the two compression bolts", V_r, n=2, F_nv=F_nv)
    title = "Bolt bearing on the plate"
    joint.check_bolt_bearing("plate", title, V_r, fasteners.bolt_bearing, n=2, t=t_p, F_u=F_u)


def _welds(joint: Joint, plate: EndPlate, beam: Steel, V_r: Result, F_f: Result) -> None:
    factors = fasteners.WELD_FACTORS
    if plate.groove_weld:
        joint.sheet.unused(plate, "flange_weld", "the flanges have groove welds")
        reason = "A complete-penetration weld is as strong as the flange"
        joint.verdict("flange_weld", "Flange weld", True, reason, fasteners.FILLETS)
    elif plate.gives("flange_weld"):
        l_w = joint.step(
            "flange_weld.length", end_plate.flange_weld_length, **beam.pick("b_f", "t_f", "t_w")
        )
        w = joint["flange_weld"]
        R_r = joint.step(
            "flange_weld.required",
            end_plate.flange_weld_force,
            method=joint.method,
            F_f=F_f,
            **beam.pick("F_y", "b_f", "t_f"),
        )
        joint.check_limit(
            "flange_weld", "Flange weld", R_r, fasteners.weld_across, factors, w=w, l_w=l_w
        )
        joint.size_weld("flange_weld", "Size of the flange weld", [joint["thickness"], beam["t_f"]])
    else:
        reason = "Give flange_weld, or groove_weld: yes."
        joint.incomplete("flange_weld", "Flange weld", reason, fasteners.FILLETS)
    if not plate.gives("web_weld"):
        joint.incomplete("web_weld", "Web weld in shear", "Give web_weld.", fasteners.FILLETS)
        return
    w = joint["web_weld"]
    w_req = joint.step(
        "web_weld.w_req", end_plate.web_weld_needed, method=joint.method, **beam.pick("F_y", "t_w")
    )
    joint.check("web_weld_size", "Web weld at the tension bolts", w_req, w, fasteners.FILLETS)
    l_w = joint.step(
        "web_weld.length",
        end_plate.web_weld_length,
        p_f=joint["pitch"],
        d_b=joint["bolt_diameter"],
        **beam.pick("d", "t_f"),
    )
    joint.check_limit(
        "web_weld", "Web weld in shear", V_r, fasteners.weld_along, factors, w=w, l_w=l_w
    )
    joint.size_weld("web_weld", "Size of the web weld", [joint["thickness"], beam["t_w"]])
    joint.check_limit(
        "web_rupture",
        "Rupture of the beam's web at its welds",
        V_r,
        fasteners.web_rupture,
        fasteners.SHEAR_RUPTURE_FACTORS,
        l_w=l_w,
        **beam.pick("F_u", "t_w"),
    )


END_PLATE = Kind("end_plates", "End plates", check_end_plate)
