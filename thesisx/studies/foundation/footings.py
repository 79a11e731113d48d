"""A spread footing or a rigid mat: bearing, overturning, sliding, and its concrete."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.members import Footing
from thesisx.inputs.geometry import AXES
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.contact_pressure import Rectangle
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete.code_limits import NO_DEPTH
from thesisx.recording.work import Work, checks_of
from thesisx.standards.aci318.foundations import FOOTING_DEPTH
from thesisx.studies.foundation.crushing import check_pedestal_bearing
from thesisx.studies.foundation.factors import SeismicFactors
from thesisx.studies.foundation.loading import Loading
from thesisx.studies.foundation.on_soil import Bearing, OnSoil
from thesisx.studies.foundation.punching import check_punching
from thesisx.studies.foundation.slab import SlabDesign, lacking_data
from thesisx.studies.foundation.soil_reaction import SoilReaction
from thesisx.studies.foundation.sources import Footprint, Source
from thesisx.studies.foundation.support import check_lateral_data, offset_of, require_on_slab
from thesisx.studies.stage import StudySheet
from thesisx.units import ft
from thesisx.working.results import Check, Result


@dataclass(frozen=True)
class Spread:
    entry: Footing
    title: str
    inputs: list[Result]
    base: Rectangle
    plan: Footprint
    loading: Loading
    bearing: Bearing | None
    """None if the soil can balance no combination."""
    volume: Result
    soil: list[Work]
    concrete: list[Work]

    @property
    def checks(self) -> list[Check]:
        return checks_of([*self.soil, *self.concrete])


def design_footing(
    sheet: StudySheet,
    title: str,
    foundation: Foundation,
    footing: Footing,
    plan: Footprint,
    sources: list[Source],
    seismic: SeismicFactors,
) -> Spread:
    sides = {axis: sheet.given(footing.size, axis) for axis in AXES}
    h = sheet.given(footing, "thickness")
    at, offsets = offset_of(sheet, footing)
    base = Rectangle.centred(0, 0, sides["x"].value.m_as(ft), sides["y"].value.m_as(ft))
    require_on_slab(footing, "size", base.moved(*at), plan)
    loading = Loading(sheet, sources, seismic, at, h, [*offsets, *plan.inputs])
    block: dict[str, Any] = {"L_x": sides["x"], "L_y": sides["y"], "h": h}
    general = Work(sheet, title, "Weight")
    gamma_c = sheet.given(foundation, "unit_weight")
    W_f = general.step("weight", statics.slab_weight, gamma_c=gamma_c, **block)
    _check_walls_fit(general, base.moved(*at), plan)
    check_lateral_data(general, footing, loading)
    soil = OnSoil(general, foundation, base, sides, W_f, loading)
    soil.uplift()
    soil.overturning()
    bearing = soil.bearing()
    if {"Vx", "Vy"} & set(loading.effects) and not sheet.given(footing, "tied").value:
        soil.sliding()
    concrete = lacking_data(sheet, title, footing)
    reaction = None if concrete else SoilReaction(base, sides, W_f, loading.strength)
    if reaction and reaction.is_held and not _has_depth(foundation, footing):
        concrete = [Work(sheet, title, "Depth")]
        concrete[0].verdict("depth", "least effective depth", False, NO_DEPTH, FOOTING_DEPTH)
    elif reaction:
        slab = SlabDesign(sheet, title, foundation, footing, base, sides, plan, loading)
        check_punching(slab, reaction)
        slab.check(reaction)
        check_pedestal_bearing(slab, footing.pedestal)
        concrete = slab.stages
    keys = ("bars", "bars_y", "top_bars", "hooked", "strength")
    inputs = [
        *sides.values(),
        h,
        *offsets,
        *filter(None, (sheet.optional(footing, k) for k in keys)),
    ]
    inputs += [sheet.given(footing.pedestal, axis) for axis in AXES] if footing.pedestal else []
    volume = sheet.step("volume", statics.block_volume, **block)
    return Spread(
        footing, title, inputs, base, plan, loading, bearing, volume, soil.stages, concrete
    )


def _has_depth(foundation: Foundation, footing: Footing) -> bool:
    bars = [layer.bar for layer in (footing.bars, footing.bars_y) if layer]
    return all(footing.thickness > foundation.cover + bar.diameter for bar in bars)


def _check_walls_fit(stage: Work, slab: Rectangle, plan: Footprint) -> None:
    """A pedestal that is given hides the walls from `require_on_slab`."""
    if off := [name for name, outline in plan.walls.items() if not slab.holds(outline)]:
        reason = f"These walls reach beyond its edge: {', '.join(off)}."
        stage.verdict("fit", "size under the walls", False, reason, GEOMETRY)
