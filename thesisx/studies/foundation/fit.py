"""The materials of a foundation, and whether its bars fit. A rule is shown only if it is broken."""

from thesisx.inputs.foundation import Foundation
from thesisx.members.concrete import limits as concrete_limits
from thesisx.members.concrete.limits import meets
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, foundations, limits
from thesisx.standards.rebar import Bar
from thesisx.working.results import Result

NO_DEPTH = "The cover and the bars leave no depth."


def check_concrete(stage: Work, f_prime_c: Result, use: str) -> None:
    sheet, strength = stage.sheet, f_prime_c.value
    if not meets(strength, limits.least_strength(sheet.edition(ACI318), use)):
        stage.checks.append(concrete_limits.check_strength(sheet, stage.label, strength, use))


def check_grade(stage: Work, f_y: Result) -> None:
    if not meets(limits.greatest_yield(stage.sheet.edition(ACI318)), f_y.value):
        stage.checks.append(concrete_limits.check_yield(stage.sheet, stage.label, f_y.value))


def check_cover(stage: Work, c_c: Result, bar: Bar, on_soil: bool) -> None:
    """A footing is cast against the earth. A cap's cover is over its piles; a beam is formed."""
    least = limits.least_cover("footing", "earth" if on_soil else "weather", bar)
    if not meets(c_c.value, least):
        stage.checks.append(concrete_limits.check_cover(stage.sheet, stage.label, c_c.value, least))


def check_clear_spacing(stage: Work, what: str, bar: Bar, s: Result) -> None:
    if not meets(s.value - bar.diameter, limits.least_layer_spacing(bar.diameter)):
        stage.steps.append(s)
        label = f"{stage.label}, {what}"
        stage.checks.append(concrete_limits.check_spacing(stage.sheet, label, bar, s.value))


def check_slab_spacing(stage: Work, what: str, bar: Bar, s: Result) -> None:
    check_clear_spacing(stage, what, bar, s)
    if s.value > (most := foundations.GREATEST_BAR_SPACING) * (1 + 1e-9):
        stage.steps.append(s)
        stage.check("spacing", f"{what}, bar spacing", s, most, foundations.BAR_SPACING)


def lightweight_factor(stage: Work, foundation: Foundation) -> dict[str, Result]:
    """The argument `lamb` of a provision, if the concrete is lighter than normal."""
    if foundation.unit_weight >= limits.LEAST_NORMAL_WEIGHT:
        return {}
    w_c = stage.sheet.given(foundation, "unit_weight")
    symbols = {"lamb_max": "lamb", "w_c": w_c.symbol}
    provision = limits.greatest_lightweight_factor
    return {"lamb": stage.step("lambda", provision, symbols=symbols, w_c=w_c)}
