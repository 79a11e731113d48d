"""The size, area and spacing of a layer of bars, given by their number or their spacing."""

from thesisx.inputs.reinforcement import BarGroup, SpacedBars
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import flexure, prestress
from thesisx.units import inch
from thesisx.working.results import Result

_BAR_TABLE = "ASTM A615"


def bar_diameter(sheet: Sheet, name: str, bars: Result) -> Result:
    size = bars.value.bar.diameter
    return sheet.value(name, size, "Diameter of the bar", "d_b", _BAR_TABLE, [bars])


def strand_area(sheet: Sheet, strand: Result) -> Result:
    area = prestress.STRAND_AREAS[strand.value.m_as(inch)] * inch**2
    return sheet.value("Ap", area, "Area of a strand", "A_p", "ASTM A416", [strand])


def steel_area(sheet: Sheet, bars: Result, b: Result) -> Result:
    """`bars` is a number of bars, or bars at a spacing over the width `b`."""
    layer, about = bars.value, str(bars.value.bar)
    A_b = sheet.value("Ab", layer.bar.area, "Area of the bar", "A_b", _BAR_TABLE, [bars])
    if isinstance(layer, BarGroup):
        return sheet.step("As", flexure.counted_steel, about=about, n_b=layer.count, A_b=A_b)
    return sheet.step("As", flexure.spaced_steel, about=about, A_b=A_b, b=b, s=layer.spacing)


def strip_steel(sheet: Sheet, bars: Result, b: Result, width: Result | None = None) -> Result:
    """The steel in a width `b` of a slab whose whole width, if that is more, is `width`."""
    if width is None or isinstance(bars.value, SpacedBars):
        return steel_area(sheet, bars, b)
    whole = steel_area(sheet.part("whole"), bars, width)
    return sheet.step("As", flexure.strip_share, A_s_all=whole, b=b, B=width)


def bar_spacing(sheet: Sheet, bars: Result, b: Result, c_c: Result) -> Result:
    """Between the centers of a slab's bars, over its width `b`."""
    layer = bars.value
    if isinstance(layer, BarGroup):
        return sheet.step(
            "s", flexure.even_spacing, b=b, c_c=c_c, d_b=layer.bar.diameter, n_b=layer.count
        )
    return sheet.value("s", layer.spacing, "Spacing of the bars", "s", "Given", [bars])
