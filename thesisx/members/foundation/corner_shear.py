"""One-way shear on the diagonal section that cuts a corner pile off its cap."""

import math
from typing import Any

import numpy as np

from thesisx.inputs.geometry import AXES
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.foundation.loading import largest
from thesisx.members.foundation.pile_reaction import PileReaction
from thesisx.members.foundation.shaft import Shaft
from thesisx.members.foundation.slab import SlabDesign, check_shear, magnitude_of
from thesisx.standards import deep_caps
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
    work = slab.start("corner", f"One-way shear at the corner, by {shaft.kind} {pile + 1}", load)
    V_u = reaction.total(work, load, [pile], "Its net factored reaction", "V_u")
    V_u, sources = magnitude_of(work, V_u), [*slab.sides.values(), *layout.inputs]
    to_edges: dict[str, Any] = {}
    for axis, feet in zip(AXES, edges[corner].tolist(), strict=True):
        title, e = f"Distance from its center to the edge, along {axis}", (feet * ft).to(inch)
        to_edges[f"e_{axis}"] = work.value(f"e{axis}", e, title, f"e_{axis}", GEOMETRY, sources)
    b_w = work.step("bw", deep_caps.corner_width, **to_edges, d_p=shaft.d_p, d=slab.d)
    section = {"f_prime_c": slab.f_prime_c, "b_w": b_w, "d": slab.d, **slab.lightweight}
    V_c = work.step("Vc", deep_caps.corner_strength, **section)
    check_shear(work, f"one-way shear at a corner {shaft.kind}", V_u, V_c, deep_caps.CRSI)
