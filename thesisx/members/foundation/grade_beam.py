"""A grade beam under uniform load, spanning between piers or caps with no help from the soil."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from thesisx.inputs.foundation import Materials
from thesisx.inputs.foundation.loads import GRAVITY_CASES
from thesisx.inputs.foundation.members import GradeBeam
from thesisx.mechanics import foundation_statics as statics
from thesisx.members.combinations import LOAD_NAMES, Service, combine
from thesisx.members.foundation.beam_strength import BeamStrength
from thesisx.members.foundation.support import LimitStates
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work, checks_of
from thesisx.standards.aci318 import foundations
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result, Series, value_of


@dataclass(frozen=True)
class BearingWall:
    """What a building sets on a grade beam, beyond the `loads` of its entry."""

    words: str
    loads: Mapping[str, Result]
    """The whole force of each gravity case."""
    lengths: Sequence[Result] = ()
    """It is spread over the least of these and the span, unless the entry gives `wall_length`."""
    weigh: Callable[[], Result] | None = None
    """Records the weight along the wall, which follows the beam's own in the working."""


@dataclass(frozen=True)
class GradeBeamDesign:
    entry: GradeBeam
    inputs: list[Result]
    w_u: Result
    at_end: dict[str, Result]
    """The reaction of half a span, for each gravity load case."""
    at_inner: dict[str, Result]
    """The same at an inner support, which draws more from a continuous beam."""
    volume: Result
    stages: list[Work]
    """Its limit states, under the name that the released notebook uses."""

    @property
    def checks(self) -> list[Check]:
        return checks_of(self.stages)


def design_grade_beam(
    sheet: Sheet,
    beam: GradeBeam,
    materials: Materials,
    wall: BearingWall | None = None,
    use: str = "general",
) -> GradeBeamDesign:
    """`use` is as ACI 318's limits on materials know it."""
    states = LimitStates(sheet, f"Grade beam {beam.name}")
    loading = states.start("", "Loads")
    ell, b, h, *_ = inputs = loading.given(beam, "span", "width", "depth", "bars", "stirrups")
    inputs += filter(None, [sheet.optional(beam, "top_bars")])
    loads = _line_loads(loading, beam, materials, wall)
    service = Service(loads["D"], loads.get("L"), loads.get("Lr"), loads.get("S"))
    w_u = loading.keep(combine(sheet, "wu", service, "LRFD", "w_u"))

    def reactions(name: str, provision: Provision[...]) -> dict[str, Result]:
        return {c: sheet.step(f"{name}.{c}", provision, w=w, ell=ell) for c, w in loads.items()}

    at_end = inner = reactions("reaction", statics.beam_reaction)
    if sheet.given(beam, "continuous").value:
        inner = reactions("inner_reaction", foundations.inner_reaction)
    volume = sheet.step(
        "volume", statics.block_volume, symbols={"L_x": "ell", "L_y": "b_w"}, L_x=ell, L_y=b, h=h
    )
    BeamStrength(states, beam, ell, w_u).check(materials, loads, use)
    return GradeBeamDesign(beam, inputs, w_u, at_end, inner, volume, states.works)


def _line_loads(
    work: Work, beam: GradeBeam, materials: Materials, wall: BearingWall | None
) -> dict[str, Result]:
    sheet, (ell, b_w, h) = work.sheet, work.given(beam, "span", "width", "depth")
    gamma_c = sheet.given(materials, "unit_weight")
    weights = [work.step("self_weight", statics.beam_weight, gamma_c=gamma_c, b_w=b_w, h=h)]
    if wall and wall.weigh:
        weights.append(work.keep(wall.weigh()))
    loads = {}
    for case in GRAVITY_CASES:
        terms = [*(weights if case == "D" else ()), sheet.optional(beam.loads, case)]
        if wall and (P := wall.loads.get(case)):
            least = min([ell, *wall.lengths], key=value_of)
            ell_w = sheet.optional(beam, "wall_length") or least
            title = f"{LOAD_NAMES[case]} of {wall.words}"
            terms.append(
                work.step(f"wall.{case}", statics.spread_load, title=title, P=P, ell_w=ell_w)
            )
        if rows := {term.id: term for term in terms if term}:
            title, w_i = LOAD_NAMES[case], Series.of(case, rows)
            loads[case] = work.step(
                case, statics.summed_line_load, title=title, symbol=f"w_{case}", w_i=w_i
            )
    return loads
