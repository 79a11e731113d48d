"""The moments and shears of a grade beam, and the checks of its section under them."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from thesisx.inputs.foundation import Materials
from thesisx.inputs.foundation.members import GradeBeam
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.frame_line import FrameLine, load_patterns
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.beam import BeamSection, ConcreteBeam
from thesisx.members.foundation.support import LimitStates
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, foundations
from thesisx.working.results import Result

_ANALYSIS = "Two to five equal spans"
_SPANS = range(2, 6)
_DEAD_FACTOR = 1.2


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
class BeamStrength:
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
