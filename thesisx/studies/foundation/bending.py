"""The flexural strength of a footing, a cap or a grade beam."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.reinforcement import BarGroup, SpacedBars
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, axial_flexure, flexure, foundations
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Result

_BAR_TABLE = "ASTM A615"


def bar_diameter(sheet: StudySheet, name: str, bars: Result) -> Result:
    size = bars.value.bar.diameter
    return sheet.value(name, size, "Diameter of the bar", "d_b", _BAR_TABLE, [bars])


def steel_area(sheet: StudySheet, bars: Result, b: Result) -> Result:
    """`bars` is a number of bars, or bars at a spacing over the width `b`."""
    layer, about = bars.value, str(bars.value.bar)
    A_b = sheet.value("Ab", layer.bar.area, "Area of the bar", "A_b", _BAR_TABLE, [bars])
    if isinstance(layer, BarGroup):
        return sheet.step("As", foundations.counted_steel, about=about, n_b=layer.count, A_b=A_b)
    return sheet.step("As", foundations.spaced_steel, about=about, A_b=A_b, b=b, s=layer.spacing)


def strip_steel(sheet: StudySheet, bars: Result, b: Result, width: Result | None = None) -> Result:
    """The steel in a width `b` of a slab whose whole width, if that is more, is `width`."""
    if width is None or isinstance(bars.value, SpacedBars):
        return steel_area(sheet, bars, b)
    whole = steel_area(sheet.part("whole"), bars, width)
    return sheet.step("As", foundations.strip_share, A_s_all=whole, b=b, B=width)


def bar_spacing(sheet: StudySheet, bars: Result, b: Result, c_c: Result) -> Result:
    """Between the centers of a slab's bars, over its width `b`."""
    layer = bars.value
    if isinstance(layer, BarGroup):
        return sheet.step(
            "s", foundations.even_spacing, b=b, c_c=c_c, d_b=layer.bar.diameter, n_b=layer.count
        )
    return sheet.value("s", layer.spacing, "Spacing of the bars", "s", "Given", [bars])


@dataclass(frozen=True)
class Bending:
    required: Result | None
    """The steel that the moment needs, if any area can carry it."""
    strength: Result


def check_bending(
    stage: Work, what: str, M_u: Result, A_s: Result, section: dict[str, Result]
) -> Bending:
    """`section` has `b`, `d`, `f_prime_c` and `f_y`."""
    sheet = stage.sheet
    b, d, f_prime_c, f_y = (section[key] for key in ("b", "d", "f_prime_c", "f_y"))
    required = None
    if flexure.is_deep_enough(M_u.value, f_prime_c.value, b.value, d.value):
        required = stage.step("As_required", flexure.required_steel, M_u=M_u, **section)
    stage.steps.append(A_s)
    a = stage.step("a", flexure.block_depth, A_s=A_s, f_y=f_y, f_prime_c=f_prime_c, b=b)
    beta_1 = sheet.step("beta1", axial_flexure.block_factor, f_prime_c=f_prime_c)
    strain = stage.step("epsilon_t", flexure.steel_strain, a=a, beta_1=beta_1, d=d)
    if strain.value < flexure.least_strain(sheet.edition(ACI318), f_y.value):
        least = stage.step("epsilon_min", flexure.least_strain, f_y=f_y)
        stage.check("ductility", f"{what}, steel strain", least, strain, flexure.DUCTILITY)
    epsilon_ty = sheet.step("epsilon_ty", axial_flexure.yield_strain, f_y=f_y)
    phi = sheet.step("phi", axial_flexure.flexure_phi, epsilon_t=strain, epsilon_ty=epsilon_ty)
    if phi.value < axial_flexure.PHI_TENSION:
        stage.steps.append(phi)
    f_s = f_y
    if strain.value < epsilon_ty.value:
        block: dict[str, Any] = {"A_s": A_s, "f_prime_c": f_prime_c, "b": b}
        a = stage.step("a_elastic", foundations.elastic_block_depth, d=d, beta_1=beta_1, **block)
        f_s = stage.step("fs", foundations.elastic_steel_stress, a=a, **block)
    symbols = {"f_y": f_s.symbol}
    M_n = stage.step("Mn", flexure.nominal_moment, symbols=symbols, A_s=A_s, f_y=f_s, d=d, a=a)
    strength = stage.step("phiMn", flexure.design_moment, phi=phi, M_n=M_n)
    stage.check("flexure", what, M_u, strength, flexure.FLEXURE)
    return Bending(required, strength)
