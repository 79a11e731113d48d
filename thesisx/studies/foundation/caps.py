"""The concrete of a cap, loaded by the net reactions of its piles."""

import numpy as np

from thesisx.inputs.foundation.members import Cap
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.members.concrete.code_limits import meets
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318 import foundations
from thesisx.studies.foundation.corner_shear import check_corner_shear
from thesisx.studies.foundation.crushing import check_head_bearing, confinement
from thesisx.studies.foundation.face_shear import check_face_shear
from thesisx.studies.foundation.group_forces import all_reactions
from thesisx.studies.foundation.layout import Layout
from thesisx.studies.foundation.loading import largest
from thesisx.studies.foundation.pile_punching import check_pile_punching
from thesisx.studies.foundation.pile_reaction import PileReaction
from thesisx.studies.foundation.punching import check_punching
from thesisx.studies.foundation.shafts import Shaft
from thesisx.studies.foundation.slab import SlabDesign
from thesisx.units import ft
from thesisx.working.text import prose


def check_cap(slab: SlabDesign, layout: Layout, shaft: Shaft) -> None:
    reaction = PileReaction(layout, shaft.d_p, all_reactions(layout, slab.loading.strength).forces)
    check_punching(slab, reaction)
    if len(layout.keys) > 1 and reaction.forces.max() > 0:
        check_pile_punching(slab, reaction, shaft)
    slab.check(reaction)
    check_face_shear(slab, reaction)
    check_corner_shear(slab, reaction, shaft)
    if reaction.forces.max() > 0:
        _bearing_on_a_head(slab, reaction, shaft)


def check_fit(sheet: Sheet, owner: str, cap: Cap, shaft: Shaft) -> Work:
    """A rule is shown only if it is broken. A pier is doweled to its cap, and need not enter it."""
    stage = Work(sheet, owner, "The heads in the cap")
    beyond = cap.edge - shaft.d_p.value / 2
    rules = [
        ("edge", f"concrete beyond the {shaft.kind}s", beyond, foundations.LEAST_CAP_BEYOND_PILE)
    ]
    if shaft.kind == "pile":
        rules += [
            ("embedment", "embedment of the piles", cap.embedment, foundations.LEAST_EMBEDMENT)
        ]
    for name, what, given, least in rules:
        if not meets(given, least):
            reason = prose("It is {given}, and must be {least} or more.", given=given, least=least)
            stage.verdict(name, what, False, reason, foundations.PILE_IN_CAP)
    return stage


def _bearing_on_a_head(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    size = shaft.d_p.value.m_as(ft)
    heads = [Rectangle.centred(x, y, size, size) for x, y in reaction.layout.points.tolist()]
    confined = np.minimum([confinement(slab, head) for head in heads], foundations.MOST_CONFINEMENT)
    index, pile = divmod(largest((reaction.forces / confined).ravel()), len(heads))
    load = slab.loading.strength.load(index)
    stage = slab.stage("head", f"Bearing over {shaft.kind} {pile + 1}", load)
    R_u = reaction.total(stage, load, [pile], "Its net factored reaction", "R_u")
    check_head_bearing(slab, stage, R_u, heads[pile], shaft.square, shaft.d_p)
