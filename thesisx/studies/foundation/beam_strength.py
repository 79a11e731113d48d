"""The moments and shears of a grade beam, and the checks of its section under them."""

from functools import cache
from typing import Any

import numpy as np

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.members import GradeBeam
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.frame_line import FrameLine, load_patterns
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.beam import BeamSection, ConcreteBeam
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


class BeamStrength:
    def __init__(
        self, general: Work, foundation: Foundation, beam: GradeBeam, w_u: Result, use: str
    ) -> None:
        self.general, self.beam, self.w_u, self.use = general, beam, w_u, use
        self.sheet = sheet = general.sheet
        self.foundation = foundation
        self.ell = sheet.given(beam, "span")
        self.analyzed: dict[str, float] | None = None
        self.stages: list[Work] = []

    def check(self, loads: dict[str, Result]) -> list[Work]:
        sheet, beam, general = self.sheet, self.beam, self.general
        if not sheet.names_edition(ACI318):
            stage = self._stage("span", "Flexure, in the span")
            reason = "The file gives no codes.concrete."
            stage.incomplete("flexure", "flexure and shear", reason, ACI318.name)
            return self.stages
        dead, live = loads["D"].value, loads["L"].value if "L" in loads else 0 * loads["D"].value
        if beam.continuous and live > foundations.MOST_LIVE_TO_DEAD * dead:
            self.analyzed = envelope(round((_DEAD_FACTOR * dead / self.w_u.value).m_as(""), 9))
        f_c, f_y, c_c, w_c = general.given(
            self.foundation, "strength", "fy", "cover", "unit_weight"
        )
        b, h, stirrups = general.given(beam, "width", "depth", "stirrups")
        member = ConcreteBeam(general, BeamSection(b, h, c_c, f_c, f_y, w_c, stirrups), self.use)
        code_limits.check_footing_cover(general, c_c, beam.stirrups.bar, on_soil=False)
        member.check_depth(self.ell.value, beam.continuous)
        places = [("span", "in the span", "bars"), ("support", "at the support", "top_bars")]
        layers = [(*place, sheet.given(beam, key)) for *place, key in places[: 1 + beam.continuous]]
        is_deep = member.is_deep(self.ell.value)
        has_room = all(member.has_room_for(bars.value.bar) for *_, bars in layers)
        if (is_deep or self.analyzed) and not has_room:
            general.verdict("depth", "effective depth", False, code_limits.NO_DEPTH, GEOMETRY)
            return self.stages
        for place, where, bars in layers:
            stage = self._stage(place, f"Flexure, {where}")
            d = member.effective_depth(stage, bars)
            A_s = member.check_flexure(stage, where, bars, d, self._moment(stage, place))
        stage, legs = self._stage("", "Shear"), sheet.given(beam, "legs")
        if is_deep:
            V_u = self._shear_at(stage, 0 * d.value, title="Shear at the support")
            member.check_deep_shear(stage, V_u, d, legs)
        else:
            member.check_shear(stage, self._shear_at(stage, d), A_s, d, legs)
        return self.stages

    def _stage(self, part: str, title: str) -> Work:
        self.stages.append(
            Work(self.sheet.part(part) if part else self.sheet, self.general.label, title)
        )
        return self.stages[-1]

    def _coefficient(self, stage: Work, effect: str, symbol: str) -> Result:
        assert self.analyzed is not None
        title = "Coefficient by analysis, since the live load is over three times the dead"
        return stage.value("k", self.analyzed[effect], title, symbol, _ANALYSIS, [self.w_u])

    def _moment(self, stage: Work, place: str) -> Result:
        load: dict[str, Any] = {"w_u": self.w_u, "ell": self.ell}
        if self.analyzed:
            k_M = self._coefficient(stage, place, "k_M")
            return stage.step("Mu", statics.patterned_moment, k_M=k_M, **load)
        if not self.beam.continuous:
            return stage.step("Mu", statics.simple_moment, **load)
        formula = foundations.end_span_moment if place == "span" else foundations.support_moment
        return stage.step("Mu", formula, **load)

    def _shear_at(self, stage: Work, d: Any, **words: Any) -> Result:
        load: dict[str, Any] = {"w_u": self.w_u, "ell": self.ell, "d": d, **words}
        if self.analyzed:
            k_V = self._coefficient(stage, "shear", "k_V")
            return stage.step("Vu", statics.patterned_shear, k_V=k_V, **load)
        formula = foundations.support_shear if self.beam.continuous else statics.simple_shear
        return stage.step("Vu", formula, **load)
