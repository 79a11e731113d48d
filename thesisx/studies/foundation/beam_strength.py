"""Flexure and shear of a grade beam, and the limits on its bars."""

from functools import cache
from typing import Any

import numpy as np

from thesisx.inputs.foundation import Foundation
from thesisx.inputs.foundation.members import GradeBeam
from thesisx.mechanics import foundation_statics as statics
from thesisx.mechanics.frame_line import FrameLine, load_patterns
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.bars import bar_diameter, bar_spacing, steel_area
from thesisx.members.concrete.flexure import check_bending
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, flexure, foundations, shear
from thesisx.working.results import Result, value_of
from thesisx.working.text import prose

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
        self.ell, self.b, self.h = (sheet.given(beam, key) for key in ("span", "width", "depth"))
        self.is_deep = self.ell.value <= foundations.DEEP_BEAM_SPAN_RATIO * self.h.value
        self.analyzed: dict[str, float] | None = None
        self.stages: list[Work] = []

    def check(self, loads: dict[str, Result]) -> list[Work]:
        sheet, beam, general = self.sheet, self.beam, self.general
        if not sheet.building.codes.concrete:
            stage = self._stage("span", "Flexure, in the span")
            reason = "The file gives no codes.concrete."
            stage.incomplete("flexure", "flexure and shear", reason, ACI318.name)
            return self.stages
        dead, live = loads["D"].value, loads["L"].value if "L" in loads else 0 * loads["D"].value
        if beam.continuous and live > foundations.MOST_LIVE_TO_DEAD * dead:
            self.analyzed = envelope(round((_DEAD_FACTOR * dead / self.w_u.value).m_as(""), 9))
        keys = ("strength", "fy", "cover")
        self.f_prime_c, self.f_y, self.c_c = (sheet.given(self.foundation, key) for key in keys)
        self.d_s = bar_diameter(sheet, "stirrup_diameter", sheet.given(beam, "stirrups"))
        self.inside = sheet.step(
            "inner_cover", foundations.cover_to_bars, c_c=self.c_c, d_s=self.d_s
        )
        self.lightweight = code_limits.lightweight_argument(
            general, sheet.given(self.foundation, "unit_weight")
        )
        code_limits.check_strength(general, self.f_prime_c.value, self.use, if_broken=True)
        code_limits.check_yield(general, self.f_y.value, if_broken=True)
        code_limits.check_footing_cover(general, self.c_c, beam.stirrups.bar, on_soil=False)
        self._depth()
        if (self.is_deep or self.analyzed) and not self._has_effective_depth():
            general.verdict("depth", "effective depth", False, code_limits.NO_DEPTH, GEOMETRY)
            return self.stages
        section = self._flexure("span", "in the span", "bars")
        if beam.continuous:
            section = self._flexure("support", "at the support", "top_bars")
        (self._deep_shear if self.is_deep else self._shear)(self._stage("", "Shear"), *section)
        return self.stages

    def _stage(self, part: str, title: str) -> Work:
        self.stages.append(
            Work(self.sheet.part(part) if part else self.sheet, self.general.label, title)
        )
        return self.stages[-1]

    def _depth(self) -> None:
        least = foundations.least_beam_depth(self.ell.value, self.f_y.value, self.beam.continuous)
        if self.h.value < least * (1 - 1e-9):
            template = "It is less than {least} deep, so its deflection must be calculated."
            reason = prose(template, least=least)
            self.general.incomplete("deflection", "deflection", reason, foundations.BEAM_DEPTH)

    def _has_effective_depth(self) -> bool:
        layers = [self.beam.bars, self.beam.top_bars if self.beam.continuous else None]
        room = self.h.value - self.inside.value
        return all(room > layer.bar.diameter / 2 for layer in layers if layer)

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

    def _flexure(self, place: str, where: str, key: str) -> tuple[Result, Result]:
        """Returns the steel and its depth."""
        stage, bars, b = (
            self._stage(place, f"Flexure, {where}"),
            self.sheet.given(self.beam, key),
            self.b,
        )
        d_b = bar_diameter(stage.sheet, "db", bars)
        d = stage.step("d", foundations.beam_depth, h=self.h, c_c=self.c_c, d_s=self.d_s, d_b=d_b)
        M_u, A_s = self._moment(stage, place), steel_area(stage.sheet, bars, b)
        materials = {"f_prime_c": self.f_prime_c, "f_y": self.f_y}
        check_bending(stage, f"flexure {where}", M_u, A_s, {"b": b, "d": d, **materials})
        least = stage.step("As_min", flexure.beam_minimum_steel, b_w=b, d=d, **materials)
        stage.check("minimum_steel", f"least steel {where}", least, A_s, flexure.BEAM_MINIMUM)
        s = bar_spacing(stage.sheet, bars, b, self.inside)
        code_limits.check_crowding(stage, f"one layer {where}", bars.value.bar, s)
        return A_s, d

    def _stirrups(self, stage: Work) -> tuple[Result, Result]:
        """The area of one, and their spacing."""
        stirrups = self.sheet.given(self.beam, "stirrups")
        bar, spacing = stirrups.value.bar, stirrups.value.spacing
        s = self.sheet.value("s", spacing, "Spacing of the stirrups", "s", "Given", [stirrups])
        A_v = stage.step(
            "Av",
            foundations.counted_steel,
            title=f"Area of a {bar} stirrup",
            symbols={"A_s": "A_v", "n_b": "n_l"},
            n_b=self.sheet.given(self.beam, "legs"),
            A_b=bar.area,
        )
        return A_v, s

    def _shear(self, stage: Work, A_s: Result, d: Result) -> None:
        sheet, phi, edition = self.sheet, shear.PHI_SHEAR, self.sheet.edition(ACI318)
        web = {"f_prime_c": self.f_prime_c, "b_w": self.b, "d": d}
        V_u, (A_v, s) = self._shear_at(stage, d), self._stirrups(stage)
        f_yt = sheet.step("fyt", foundations.stirrup_yield, f_y=self.f_y)
        A_v_min = sheet.step(
            "Av_min",
            foundations.least_stirrup_area,
            f_prime_c=self.f_prime_c,
            b_w=self.b,
            s=s,
            f_yt=f_yt,
        )
        concrete = web | self.lightweight
        if shear.has_size_effect(edition) and A_v.value < A_v_min.value:
            rho_w = stage.step("rho_w", shear.tension_steel_ratio, A_s=A_s, b_w=self.b, d=d)
            lamb_s = stage.step("lambda_s", shear.size_effect, d=d)
            V_c = stage.step("Vc", shear.one_way_strength, rho_w=rho_w, lamb_s=lamb_s, **concrete)
        else:
            # With the least stirrups, ACI 318-19 keeps the equation of the earlier editions.
            V_c = stage.step("Vc", shear.one_way_strength, edition=2014, rho_w=None, **concrete)
        V_s = stage.step("Vs", foundations.stirrup_strength, A_v=A_v, f_yt=f_yt, s=s, **web)
        strength = stage.step("phiVn", foundations.reinforced_shear, phi=phi, V_c=V_c, V_s=V_s)
        stage.check("shear", "shear", V_u, strength, foundations.STIRRUPS)
        lamb = value_of(self.lightweight.get("lamb", 1.0))
        plain = {key: each.value for key, each in web.items()}
        if (
            foundations.needs_stirrups(V_u.value, phi * lamb, **plain)
            or V_u.value > phi * V_c.value
        ):
            stage.steps.append(A_v_min)
            stage.check("stirrups", "least stirrups", A_v_min, A_v, foundations.LEAST_STIRRUPS)
            demand: dict[str, Any] = {"V_u": V_u, "phi": phi, "V_c": V_c, **web}
            most = stage.step("s_max", foundations.stirrup_spacing, **demand)
            stage.check("spacing", "stirrup spacing", s, most, foundations.STIRRUP_SPACING)
            if edition >= 2019:
                self._legs(stage, demand)

    def _legs(self, stage: Work, demand: dict[str, Any]) -> None:
        s_w = stage.step(
            "sw",
            foundations.even_spacing,
            title="Spacing of the legs across the beam",
            symbols={"s": "s_w", "b": "b_w", "d_b": "d_s", "n_b": "n_l"},
            b=self.b,
            c_c=self.c_c,
            d_b=self.d_s,
            n_b=self.sheet.given(self.beam, "legs"),
        )
        most = stage.step("sw_max", foundations.leg_spacing, **demand)
        stage.check("legs", "spacing of the stirrups' legs", s_w, most, foundations.LEG_SPACING)

    def _deep_shear(self, stage: Work, A_s: Result, d: Result) -> None:
        """What any deep beam must meet. Its struts and ties are not designed."""
        V_u = self._shear_at(stage, 0 * d.value, title="Shear at the support")
        web: dict[str, Any] = {"f_prime_c": self.f_prime_c, "b_w": self.b, "d": d}
        limit = stage.step("phiVmax", foundations.deep_beam_limit, phi=shear.PHI_SHEAR, **web)
        stage.check("shear_limit", "greatest shear", V_u, limit, foundations.DEEP_SHEAR)
        A_v, s = self._stirrups(stage)
        least = stage.step("Av_min", foundations.least_deep_stirrup_area, b_w=self.b, s=s)
        stage.check("stirrups", "least stirrups", least, A_v, foundations.DEEP_STIRRUPS)
        most = stage.step("s_max", foundations.deep_stirrup_spacing, d=d)
        stage.check("spacing", "stirrup spacing", s, most, foundations.DEEP_STIRRUPS)
        reason = (
            "Its span is at most four times its depth. A deep beam needs a strut-and-tie model, "
            "and horizontal bars in its web."
        )
        stage.incomplete("shear", "shear", reason, foundations.DEEP_BEAM)
