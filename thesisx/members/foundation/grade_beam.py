"""A grade beam under uniform load, spanning between piers or caps with no help from the soil."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from thesisx.inputs.foundation import Materials
from thesisx.inputs.foundation.loads import GRAVITY_CASES
from thesisx.inputs.foundation.members import GradeBeam
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.frame_line import FrameLine, load_patterns
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.combinations import LOAD_NAMES, Service, combine
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.beam import BeamSection, ConcreteBeam
from thesisx.members.foundation.support import LimitStates
from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work, checks_of
from thesisx.standards.aci318 import ACI318, foundations
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result, Series, value_of

_ANALYSIS = "Two to five equal spans"
_SPANS = range(2, 6)
_DEAD_FACTOR = 1.2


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
    _BeamStrength(states, beam, ell, w_u).check(materials, loads, use)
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


@cache
def envelope(dead_share: float) -> dict[str, float]:
    """The coefficients of a continuous beam, of whose load this share cannot be patterned."""
    spans = [
        span
        for count in _SPANS
        for pattern in load_patterns(count)
        for span in FrameLine([1.0] * count, 1.0).solve(np.where(pattern, 1.0, dead_share).tolist())
    ]
    return {
        "span": max(span.moment(span.crest(0.0, 1.0)) for span in spans),
        "support": max(-span.right for span in spans),
        "shear": max(max(span.reactions) for span in spans),
    }


@dataclass
class _BeamStrength:
    """The moments and shears, and the checks of the section under them."""

    states: LimitStates
    beam: GradeBeam
    ell: Result
    w_u: Result
    analyzed: dict[str, float] | None = None

    def check(self, materials: Materials, loads: dict[str, Result], use: str) -> None:
        sheet, beam, general = self.states.sheet, self.beam, self.states.works[0]
        if not sheet.names_edition(ACI318):
            work = self.states.start("span", "Flexure, in the span")
            reason = "The file gives no codes.concrete."
            work.incomplete("flexure", "flexure and shear", reason, ACI318.name)
            return
        dead, live = loads["D"].value, loads["L"].value if "L" in loads else 0 * loads["D"].value
        if beam.continuous and live > foundations.MOST_LIVE_TO_DEAD * dead:
            self.analyzed = envelope(round((_DEAD_FACTOR * dead / self.w_u.value).m_as(""), 9))
        f_c, f_y, c_c, w_c = general.given(materials, "strength", "fy", "cover", "unit_weight")
        b, h, stirrups = general.given(beam, "width", "depth", "stirrups")
        member = ConcreteBeam(general, BeamSection(b, h, c_c, f_c, f_y, w_c, stirrups), use)
        code_limits.check_footing_cover(general, c_c, beam.stirrups.bar, on_soil=False)
        member.check_depth(self.ell.value, beam.continuous)
        places = [("span", "in the span", "bars"), ("support", "at the support", "top_bars")]
        layers = [
            (place, where, sheet.given(beam, key))
            for place, where, key in places[: 1 + beam.continuous]
        ]
        is_deep = member.is_deep(self.ell.value)
        has_room = all(member.has_room_for(bars.value.bar) for *_, bars in layers)
        if (is_deep or self.analyzed) and not has_room:
            general.verdict("depth", "effective depth", False, code_limits.NO_DEPTH, GEOMETRY)
            return
        for place, where, bars in layers:
            work = self.states.start(place, f"Flexure, {where}")
            d = member.effective_depth(work, bars)
            A_s = member.check_flexure(work, where, bars, d, self._moment(work, place))
        work, legs = self.states.start("", "Shear"), sheet.given(beam, "legs")
        if is_deep:
            V_u = self._shear_at(work, 0 * d.value, title="Shear at the support")
            member.check_deep_shear(work, V_u, d, legs)
        else:
            member.check_shear(work, self._shear_at(work, d), A_s, d, legs)

    def _coefficient(self, work: Work, effect: str, symbol: str) -> Result:
        assert self.analyzed is not None
        title = "Coefficient by analysis, since the live load is over three times the dead"
        return work.value("k", self.analyzed[effect], title, symbol, _ANALYSIS, [self.w_u])

    def _moment(self, work: Work, place: str) -> Result:
        load = {"w_u": self.w_u, "ell": self.ell}
        if self.analyzed:
            k_M = self._coefficient(work, place, "k_M")
            return work.step("Mu", statics.patterned_moment, k_M=k_M, **load)
        if not self.beam.continuous:
            return work.step("Mu", statics.simple_moment, **load)
        formula = foundations.end_span_moment if place == "span" else foundations.support_moment
        return work.step("Mu", formula, **load)

    def _shear_at(self, work: Work, d: Any, **words: Any) -> Result:
        load = {"w_u": self.w_u, "ell": self.ell, "d": d, **words}
        if self.analyzed:
            k_V = self._coefficient(work, "shear", "k_V")
            return work.step("Vu", statics.patterned_shear, k_V=k_V, **load)
        formula = foundations.support_shear if self.beam.continuous else statics.simple_shear
        return work.step("Vu", formula, **load)
