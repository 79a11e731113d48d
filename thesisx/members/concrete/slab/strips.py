"""The bars of one strip of a two-way slab, at one support or span."""

import math
from dataclasses import dataclass
from typing import Any

from thesisx.inputs.gravity.concrete_slabs import TwoWaySlab
from thesisx.inputs.reinforcement import SpacedBars
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.code_limits import check_spacing
from thesisx.members.concrete.flexure import RectangularSection
from thesisx.recording.work import Work
from thesisx.standards.aci318 import axial_flexure, flexure, limits, slabs
from thesisx.standards.rebar import Bar
from thesisx.working.provision import Provision
from thesisx.working.results import Result


@dataclass(frozen=True)
class Strip:
    name: str
    place: str
    """As in `support 2` or `span 1`."""
    M_u: Result
    b: Result
    compressed_width: Result
    """Less than `b` where a drop panel is narrower than the strip."""
    d: Result
    bar: Bar
    given: SpacedBars | None
    A_s_req: Result | None
    """None if no area of steel would do."""
    A_s_min: Result
    n: Result
    A_s: Result
    strain: Result
    phiM_n: Result
    steps: list[Result]

    @property
    def where(self) -> str:
        return f"{self.name} at {self.place}"


class StripDesigner:
    def __init__(self, work: Work, slab: TwoWaySlab, has_drops: bool) -> None:
        self.work, self.slab = work, slab
        self.h, self.f_c, self.f_y = work.given(slab, "thickness", "strength", "fy")
        self.beta_1 = work.sheet.step("beta1", axial_flexure.block_factor, f_prime_c=self.f_c)
        self.yielding = work.sheet.step("yield_strain", axial_flexure.yield_strain, f_y=self.f_y)
        self.s_max = work.step("s_max", slabs.greatest_spacing, h=self.h)
        self.h_use = None
        if has_drops and slab.drop_panel:
            a_1, h_drop = work.given(slab.drop_panel, "length", "projection")
            c_1 = work.sheet.given(slab, "c1")
            self.h_use = work.step(
                "useful_drop", slabs.useful_drop, h_drop=h_drop, a_1=a_1, c_1=c_1
            )
        self.shared = work.take()

    def design(self, name: str, place: str, M_u: Result, b: Result, a_2: Result | None) -> Strip:
        """`a_2` is the width of the frame's drop panels."""
        slab, work = self.slab, self.work.part(name.replace(" ", "_"))
        f_c, f_y = self.f_c, self.f_y

        def step(id: str, provision: Provision[...], **arguments: Any) -> Result:
            return work.step(f"{id}[{place}]", provision, **arguments)

        over_column = name == "column strip" and place.startswith("support")
        key = "top_bars" if over_column else "bottom_bars" if place.startswith("span") else None
        chosen = work.sheet.optional(slab, key) if key else None
        given = chosen.value if chosen else None
        bar = given.bar if given else work.sheet.given(slab, "bar").value
        h_use, h, width = None, self.h, b
        if over_column and self.h_use and slab.drop_panel:
            h_use, h_drop = self.h_use, work.sheet.given(slab.drop_panel, "projection")
            width = step("b_drop", slabs.drop_width, a_2=a_2, b=b)
            h = step("h_mean", slabs.mean_thickness, h=h, h_drop=h_drop, b_drop=width, b=b)
        d = step(
            "d",
            slabs.effective_depth,
            h=self.h,
            c_c=work.sheet.given(slab, "cover"),
            d_b=bar.diameter,
            # In a square panel either direction may be the inner layer.
            inner=bool(max(slab.spans) <= max(slab.spans_across) * (1 + 1e-9)),
            h_use=h_use,
        )
        section = RectangularSection(width, d, f_c, f_y, {"b": width.symbol, "M_u": M_u.symbol})
        required = section.required_steel(work, f"As_req[{place}]", M_u)
        least = step("As_min", flexure.slab_minimum_steel, own_symbols=["h"], f_y=f_y, b=b, h=h)
        if given:
            s = work.sheet.value(
                f"s[{place}]",
                given.spacing,
                "Spacing of the bars",
                "s",
                slabs.BAR_SPACING,
                [chosen],
            )
            n = step("n", slabs.bars_in_strip, b=b, s=s)
        else:
            areas = {"A_s_req": required or least, "A_s_min": least, "A_b": bar.area}
            n = step("n", slabs.bar_count, about=str(bar), b=b, s_max=self.s_max, **areas)
        A_s = step("As", slabs.provided_steel, n=n, A_b=bar.area)
        strain, phiM_n = section.yield_strength(work, A_s, self.beta_1, self.yielding, f"[{place}]")
        steel = bar, given, required, least, n, A_s
        return Strip(name, place, M_u, b, width, d, *steel, strain, phiM_n, work.take())

    def check(self, strips: list[Strip]) -> Strip:
        """Record each limit at its worst strip, and return the one that governs flexure."""
        work = self.work
        loaded = [strip for strip in strips if strip.M_u.value.magnitude] or strips
        worst = max(loaded, key=_usage)
        remark = f"The {worst.where}" + ("" if worst.A_s_req else ", which no steel would save")
        work.check("flexure", "flexure", worst.M_u, worst.phiM_n, flexure.FLEXURE, remark)
        least = work.sheet.step("least_strain", flexure.least_strain, f_y=self.f_y)
        stiff = min(strips, key=_strain)
        work.check(
            "ductility",
            "steel strain",
            least,
            stiff.strain if stiff.A_s_req or stiff.given else 0.0,
            flexure.DUCTILITY,
            f"The {stiff.where}",
        )
        if spacings := [strip.given.spacing for strip in strips if strip.given]:
            given = (strip for strip in strips if strip.given)
            lean = min(given, key=lambda strip: float(strip.A_s.value / strip.A_s_min.value))
            basis, remark = flexure.SLAB_MINIMUM, f"The {lean.where}"
            work.check("least_steel", "least steel", lean.A_s_min, lean.A_s, basis, remark)
            work.check("spacing", "bar spacing", max(spacings), self.s_max, slabs.BAR_SPACING)
        self._check_fit(strips)
        return worst

    def _check_fit(self, strips: list[Strip]) -> None:
        work, slab = self.work, self.slab
        exposure = work.sheet.given(slab, "exposure").value
        least = max(limits.least_cover("slab", exposure, strip.bar) for strip in strips)
        code_limits.check_cover(work, slab.cover, least)
        tight = min(strips, key=_clearance)
        # Where no steel would do, the bars shown are only the least, and their fit says nothing.
        if hopeless := [strip for strip in strips if not (strip.A_s_req or strip.given)]:
            reason = f"No number of bars would do in the {hopeless[0].where}"
            what, basis = "clear spacing of the bars", limits.LAYER_SPACING
            work.verdict("clear_spacing", what, False, reason, basis)
        else:
            spacing = tight.b.value / tight.n.value
            check_spacing(work, tight.bar, spacing)


def _strain(strip: Strip) -> float:
    return strip.strain.value if strip.A_s_req or strip.given else -math.inf


def _clearance(strip: Strip) -> float:
    d_b = strip.bar.diameter
    return float((strip.b.value / strip.n.value - d_b) / limits.least_layer_spacing(d_b))


def _usage(strip: Strip) -> tuple[float, bool]:
    strength = strip.phiM_n.value
    return float(
        strip.M_u.value / strength
    ) if strength.magnitude > 0 else math.inf, not strip.A_s_req
