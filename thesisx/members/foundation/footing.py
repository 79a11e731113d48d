"""A spread footing or a rigid mat: bearing, overturning, sliding, and its concrete."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.foundation import Materials, Soil
from thesisx.inputs.foundation.members import Footing
from thesisx.inputs.geometry import AXES
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.footprint import Footprint
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete.code_limits import NO_DEPTH
from thesisx.members.foundation.concrete_bearing import check_pedestal_bearing
from thesisx.members.foundation.demands import Demands, pedestal_sides
from thesisx.members.foundation.loading import Loading
from thesisx.members.foundation.on_soil import Bearing, OnSoil
from thesisx.members.foundation.one_way import check_one_way
from thesisx.members.foundation.punching import check_punching
from thesisx.members.foundation.slab import SlabDesign, lacks_data
from thesisx.members.foundation.soil_reaction import SoilReaction
from thesisx.members.foundation.support import (
    SLAB_KEYS,
    LimitStates,
    SupportDesign,
    check_lateral_data,
    offset_of,
)
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.aci318.foundations import FOOTING_DEPTH
from thesisx.units import ft
from thesisx.working.numbers import value_text


@dataclass(frozen=True)
class FootingDesign(SupportDesign):
    entry: Footing
    base: Rectangle
    bearing: Bearing | None
    """None if the soil can balance no combination."""


def design_footing(
    sheet: Sheet,
    footing: Footing,
    soil: Soil,
    materials: Materials,
    demands: Demands,
    kind: str = "Footing",
) -> FootingDesign:
    """`kind` stands before its name in the titles."""
    title, plan = f"{kind} {footing.name}", demands.footprint(sheet, footing)
    sides = {axis: sheet.given(footing.size, axis) for axis in AXES}
    h = sheet.given(footing, "thickness")
    at, offsets = offset_of(sheet, footing)
    base = Rectangle.centred(0, 0, sides["x"].value.m_as(ft), sides["y"].value.m_as(ft))
    _require_pedestal_on(footing, base.moved(*at), plan)
    loading = Loading(sheet, footing, demands, at, h, [*offsets, *plan.inputs])
    block: dict[str, Any] = {"L_x": sides["x"], "L_y": sides["y"], "h": h}
    states = LimitStates(sheet, title)
    general = states.start("", "Weight")
    gamma_c = sheet.given(materials, "unit_weight")
    W_f = general.step("weight", statics.slab_weight, gamma_c=gamma_c, **block)
    _check_walls_fit(general, base.moved(*at), plan)
    check_lateral_data(general, footing, loading, demands)
    on_soil = OnSoil(states, base, sides, W_f, loading)
    on_soil.uplift()
    on_soil.overturning()
    bearing = on_soil.bearing(soil)
    if {"Vx", "Vy"} & set(loading.effects) and not sheet.given(footing, "tied").value:
        on_soil.sliding(soil)
    concrete = LimitStates(sheet, title)
    if not lacks_data(concrete, footing):
        reaction = SoilReaction(base, sides, W_f, loading.strength)
        if reaction.is_held and not _has_depth(materials, footing):
            work = concrete.start("", "Depth")
            work.verdict("depth", "least effective depth", False, NO_DEPTH, FOOTING_DEPTH)
        else:
            slab = SlabDesign(concrete, materials, footing, base, sides, plan, loading)
            check_punching(slab, reaction)
            slab.check_limits()
            check_one_way(slab, reaction)
            check_pedestal_bearing(slab, footing.pedestal)
    inputs = [*sides.values(), h, *offsets, *sheet.those_given(footing, SLAB_KEYS).values()]
    inputs += pedestal_sides(sheet, footing)
    volume = sheet.step("volume", statics.block_volume, **block)
    return FootingDesign(
        footing, title, inputs, base, plan, loading, volume, states.works, concrete.works, bearing
    )


def _has_depth(materials: Materials, footing: Footing) -> bool:
    bars = [layer.bar for layer in (footing.bars, footing.bars_y) if layer]
    return all(footing.thickness > materials.cover + bar.diameter for bar in bars)


def _require_pedestal_on(footing: Footing, slab: Rectangle, plan: Footprint) -> None:
    if plan.pedestal and not slab.holds(plan.pedestal):
        x, y = (value_text(plan.pedestal.side(axis) * ft) for axis in AXES)
        raise footing.refuse(
            "size", f"does not reach under all that it carries, {x} by {y}; enlarge it or move it"
        )


def _check_walls_fit(work: Work, slab: Rectangle, plan: Footprint) -> None:
    """A pedestal that is given hides the walls from `_require_pedestal_on`."""
    if off := [name for name, outline in plan.walls.items() if not slab.holds(outline)]:
        reason = f"These walls reach beyond its edge: {', '.join(off)}."
        work.verdict("fit", "size under the walls", False, reason, GEOMETRY)
