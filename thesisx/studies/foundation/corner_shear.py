"""One-way shear on the diagonal section that cuts a corner pile off its cap."""

import math

import numpy as np

from thesisx.inputs.geometry import AXES
from thesisx.mechanics.statics import GEOMETRY
from thesisx.standards import deep_caps
from thesisx.standards.aci318 import shear
from thesisx.studies.foundation.loading import largest
from thesisx.studies.foundation.pile_reaction import PileReaction
from thesisx.studies.foundation.shafts import Shaft
from thesisx.studies.foundation.slab import SlabDesign, magnitude_of
from thesisx.units import ft, inch


def check_corner_shear(slab: SlabDesign, reaction: PileReaction, shaft: Shaft) -> None:
    """A pile has no such section under the pedestal, in a single row, or far from a corner."""
    layout, corners = reaction.layout, np.array(slab.base.corners)
    offsets = abs(layout.points[:, None] - corners)
    piles = offsets.sum(axis=2).argmin(axis=0)
    edges = offsets[piles, np.arange(len(corners))]
    to_x, to_y = edges.T * ft
    widths = deep_caps.corner_width(to_x, to_y, shaft.d_p.value, slab.d.value).m_as(ft)
    is_cut = reaction.past_perimeter(slab.pedestal)[piles] > 0
    is_cut &= np.bincount(piles)[piles] == 1
    is_cut &= widths / math.sqrt(2) <= min(map(slab.base.side, AXES))
    ratios = abs(reaction.forces[:, piles]) / widths * is_cut
    if not ratios.any():
        return
    index, corner = divmod(largest(ratios.ravel()), len(corners))
    load, pile = slab.loading.strength.load(index), piles[corner]
    stage = slab.stage("corner", f"One-way shear at the corner, by {shaft.kind} {pile + 1}", load)
    V_u = reaction.total(stage, load, [pile], "Its net factored reaction", "V_u")
    V_u, sources = magnitude_of(stage, V_u), [*slab.sides.values(), *layout.inputs]
    e_x, e_y = (
        stage.value(
            f"e{axis}",
            (feet * ft).to(inch),
            f"Distance from its center to the edge, along {axis}",
            f"e_{axis}",
            GEOMETRY,
            sources,
        )
        for axis, feet in zip(AXES, edges[corner].tolist(), strict=True)
    )
    b_w = stage.step("bw", deep_caps.corner_width, e_x=e_x, e_y=e_y, d_p=shaft.d_p, d=slab.d)
    section = {"f_prime_c": slab.f_prime_c, "b_w": b_w, "d": slab.d, **slab.lightweight}
    V_c = stage.step("Vc", deep_caps.corner_strength, **section)
    strength = stage.step("phiVc", shear.design_shear, V_c=V_c)
    stage.check("shear", f"one-way shear at a corner {shaft.kind}", V_u, strength, deep_caps.CRSI)
