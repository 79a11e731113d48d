"""The edge beam at an end column, as a second way to bring it the slab's shear and moment.

The slab alone or the beam alone must carry them. Their strengths are not added, since the slab
punches before the beam's stirrups yield.
"""

from dataclasses import dataclass

from thesisx.inputs.reinforcement import SpacedBars
from thesisx.members.concrete.slab.joint import Punched
from thesisx.recording.work import Work
from thesisx.standards.aci318 import edge_beams, punching
from thesisx.standards.rebar import BARS
from thesisx.working.results import Check, Result, worst_check
from thesisx.working.text import prose


@dataclass(frozen=True)
class Spandrel:
    b_w: Result
    h_b: Result
    f_y: Result
    stirrups: Result | None


def share_with_beam(work: Work, beam: Spandrel, punched: Punched) -> None:
    """Revise the joint's punching checks by what the beam can carry."""
    overloaded = [check for check in punched.checks if check.failed]
    if not (overloaded or beam.stirrups):
        return
    carried = _carry(work.part("beam"), beam, punched)
    if carried is None or (carried.failed and not beam.stirrups):
        for check in overloaded:
            work.revise(check, remark="The edge beam is too small to carry it in the slab's place")
    elif beam.stirrups:
        for check in punched.checks:
            if carried.severity < check.severity:
                work.revise(
                    check,
                    status=carried.status,
                    demand=carried.demand,
                    capacity=carried.capacity,
                    ratio=carried.ratio,
                    clause=carried.clause,
                    parents=carried.parents,
                    remark=prose("The edge beam takes the slab's place, and ") + carried.remark,
                )
    else:
        for check in overloaded:
            work.suspend(
                check,
                "The slab alone cannot carry it. The edge beam is large enough to, in shear and "
                "torsion; give its stirrups.",
            )


def _carry(work: Work, beam: Spandrel, punched: Punched) -> Check | None:
    """The worst of the beam's checks, which is not recorded. None if no stirrup fits in it."""
    joint, section = punched.joint, punched.sections[0]
    stirrups: SpacedBars | None = beam.stirrups.value if beam.stirrups else None
    d_t = (stirrups.bar if stirrups else BARS[4]).diameter
    if edge_beams.stirrup_side(min(beam.b_w.value, beam.h_b.value), d_t).magnitude <= 0:
        return None
    n = 1 if joint.position == "corner" else 2
    V_b = work.step("Vu", edge_beams.beam_shear, V_u=section.V_u, n=n)
    b_1, b_2 = section.outline.sides
    gamma_v = work.step("gamma_v", punching.shear_share, b_1=b_1, b_2=b_2)
    T_b = work.step("Tu", edge_beams.beam_torsion, gamma_v=gamma_v, M_sc=joint.moments[0], n=n)
    web = {"b_w": beam.b_w, "d": work.step("d", edge_beams.beam_depth, h_b=beam.h_b)}
    hoop = {
        name: work.step(
            name.replace("_", ""),
            edge_beams.stirrup_side,
            symbol=name,
            own_symbols=["b"],
            b=side,
            d_t=d_t,
        )
        for name, side in (("x_o", beam.b_w), ("y_o", beam.h_b))
    }
    concrete = {"f_prime_c": joint.f_c, "lamb": joint.lamb}
    v_b = work.step("vu", edge_beams.combined_stress, V_b=V_b, T_b=T_b, **web, **hoop)
    v_max = work.step("v_max", edge_beams.stress_limit, **concrete)
    scrap = work.trial()
    scrap.check("size", "", v_b, v_max, edge_beams.SECTION_LIMIT, "its size governs")
    if stirrups:
        V_s = work.step("Vs", edge_beams.stirrup_shear, V_b=V_b, **concrete, **web)
        common = {"V_s": V_s, "f_prime_c": joint.f_c, **web, **hoop}
        s, legs = stirrups.spacing, 2 * stirrups.bar.area
        A_req = work.step("A_req", edge_beams.stirrup_area, T_b=T_b, f_y=beam.f_y, s=s, **common)
        s_max = work.step("s_max", edge_beams.greatest_spacing, **common)
        A_l = work.step("Al", edge_beams.longitudinal_steel, T_b=T_b, f_y=beam.f_y, **hoop)
        remark = "its stirrups govern. It needs {A_l} of bars along it for torsion"
        scrap.check("area", "", A_req, legs, edge_beams.STIRRUPS, prose(remark, A_l=A_l))
        scrap.check("spacing", "", s, s_max, edge_beams.SPACING, prose(remark, A_l=A_l))
    return worst_check(scrap.checks)
