"""The concrete of a cap, loaded by the net reactions of its piles."""

import numpy as np

from thesisx.inputs.foundation.members import Cap
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.members.concrete.code_limits import meets
from thesisx.members.foundation.concrete_bearing import check_head_bearing, confinement
from thesisx.members.foundation.corner_shear import check_corner_shear
from thesisx.members.foundation.face_shear import check_face_shear
from thesisx.members.foundation.group_forces import all_reactions
from thesisx.members.foundation.layout import Layout
from thesisx.members.foundation.loading import largest
from thesisx.members.foundation.one_way import check_one_way
from thesisx.members.foundation.pile_punching import check_pile_punching
from thesisx.members.foundation.pile_reaction import PileReaction
from thesisx.members.foundation.punching import check_punching
from thesisx.members.foundation.shaft import Shaft
from thesisx.members.foundation.slab import SlabDesign
from thesisx.members.foundation.support import LimitStates
from thesisx.standards.aci318 import foundations
from thesisx.units import ft
from thesisx.working.text import prose


def check_cap(slab: SlabDesign, layout: Layout, shaft: Shaft) -> None:
    reaction = PileReaction(layout, shaft.d_p, all_reactions(layout, slab.loading.strength).forces)
    check_punching(slab, reaction)
    if len(layout.keys) > 1 and reaction.forces.max() > 0:
        check_pile_punching(slab, reaction, shaft)
    slab.check_limits()
    check_one_way(slab, reaction)
    check_face_shear(slab, reaction)
    check_corner_shear(slab, reaction, shaft)
    if reaction.forces.max() > 0:
        _bearing_on_a_head(slab, reaction, shaft)


def check_fit(states: LimitStates, cap: Cap, shaft: Shaft) -> None:
    """A rule is shown only if it is broken. A pier is doweled to its cap, and need not enter it."""
    work = states.start("", "The heads in the cap")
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
            work.verdict(name, what, False, reason, foundations.PILE_IN_CAP)


def _bearing_on_a_head(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    size = shaft.d_p.value.m_as(ft)
    heads = [Rectangle.centred(x, y, size, size) for x, y in reaction.layout.points.tolist()]
    confined = np.minimum([confinement(slab, head) for head in heads], foundations.MOST_CONFINEMENT)
    index, pile = divmod(largest((reaction.forces / confined).ravel()), len(heads))
    load = slab.loading.strength.load(index)
    work = slab.start("head", f"Bearing over {shaft.kind} {pile + 1}", load)
    R_u = reaction.total(work, load, [pile], "Its net factored reaction", "R_u")
    check_head_bearing(slab, work, R_u, heads[pile], shaft.square, shaft.d_p)
