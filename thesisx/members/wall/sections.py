"""A wall's section and bars, from the keys that give them."""

from collections.abc import Mapping

from thesisx.members.wall.bars import Bars, Group, Shape, Spaced
from thesisx.members.wall.wall_member import LIGHTEST, STANDARDS, WallMember, Zone
from thesisx.recording.sheet import Sheet
from thesisx.standards.tms402 import axial_flexure as tms
from thesisx.units import inch, ksi
from thesisx.working.maths import least
from thesisx.working.results import Result, Series
from thesisx.working.text import prose

CROSS_SECTION_KEYS = ("length", "thickness", "strength")


def add_zone(sheet: Sheet, member: WallMember, stories: int, given: Mapping[str, Result]) -> None:
    """Add the next stories up. `given` has `CROSS_SECTION_KEYS`, and any keys of the steel."""
    inputs = {**given, "yield_strength": sheet.given(member.options, "yield_strength")}
    masonry = member.material == "masonry"
    if masonry:
        inputs["units"] = sheet.given(member.options, "masonry_units")
        inputs["yield_strength"] = _masonry_yield(sheet, inputs["yield_strength"])
    values = {key: result.value for key, result in inputs.items()}
    thickness = values["thickness"].m_as(inch)
    doubled = not masonry and (member.special or thickness >= 10 - 1e-6)
    boundary, ends = values.get("boundary_length"), values.get("ends")
    shape = Shape(
        material=member.material,
        edition=sheet.edition(STANDARDS[member.material]),
        length=values["length"].m_as(inch),
        thickness=thickness,
        strength=values["strength"].m_as(ksi),
        yield_strength=values["yield_strength"].m_as(ksi),
        curtains=int(values.get("curtains", 2 if doubled else 1)),
        boundary_length=boundary.m_as(inch) if boundary and ends else None,
        masonry_units=member.options.masonry_units,
        partly_grouted=masonry and values.get("grouting") == "partial",
    )
    bars = Bars(
        spaced(inputs, "vertical") or LIGHTEST,
        spaced(inputs, "horizontal") or LIGHTEST,
        Group(ends.count, ends.bar.size) if ends else None,
    )
    start = member.zones[-1].span.stop if member.zones else 0
    member.zones.append(Zone(member, range(start, start + stories), inputs, shape, bars))


def spaced(inputs: Mapping[str, Result], key: str) -> Spaced | None:
    bars = inputs[key].value if key in inputs else None
    return Spaced(bars.bar.size, bars.spacing.m_as(inch)) if bars else None


def usable_strength(sheet: Sheet, member: WallMember, given: Series) -> Series:
    """By story. Masonry may count on no more than the standard's limit, whatever is specified."""
    if member.material != "masonry":
        return given
    most = tms.MOST_STRENGTH[member.options.masonry_units]
    if (given.value > most).any():
        template = "Masonry with $f_prime_m$ above {most} is checked at that limit ({clause})."
        sheet.warn(prose(template, most=most, clause=sheet.cite(tms.STRENGTHS)))
    id, f_m, title = f"fm[{member.name}]", least(given.value, most), "Strength of the masonry"
    basis = tms.STRENGTHS
    return sheet.values(
        id, given.keys, f_m, title, "f_prime_m", basis, [given], member.before_story
    )


def _masonry_yield(sheet: Sheet, f_y: Result) -> Result:
    if f_y.value <= tms.MOST_YIELD:
        return f_y
    title, most = "Yield strength that masonry may count on", 1.0 * tms.MOST_YIELD
    template = "Bars in masonry with $f_y$ above {most} are checked at that limit ({clause})."
    sheet.warn(prose(template, most=most, clause=sheet.cite(tms.STRENGTHS)))
    return sheet.value_once("masonry_fy", most, title, "f_y", tms.STRENGTHS, [f_y])
