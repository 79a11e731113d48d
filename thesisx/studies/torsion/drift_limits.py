"""The row of the table of drift limits, and whether the file's choices of stiffness may stand."""

from thesisx.inputs.geometry import AXES
from thesisx.standards.asce7 import drift, systems
from thesisx.studies.seismic import SeismicStudy
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Check, Result, highest_ratio
from thesisx.working.text import prose


def needed_row(sheet: StudySheet, seismic: SeismicStudy, axes: tuple[str, ...] = AXES) -> str:
    """From the walls along these axes, and from the systems that the file names for them."""
    walls = [w for w in sheet.model.walls.values() if w.material == "masonry" and w.axis in axes]
    names = (seismic.along(axis).system.name for axis in axes)
    named = any(name and systems.MASONRY_WALLS in systems.elements_of(name.value) for name in names)
    # A wall that stands on a floor is not a cantilever from the foundation.
    if any(wall.stands_on for wall in walls):
        return drift.OTHER_MASONRY
    return drift.CANTILEVER_MASONRY if walls or named else drift.OTHER


def drift_row(sheet: StudySheet, seismic: SeismicStudy) -> Result:
    if given := sheet.optional(sheet.building.torsion, "drift_row"):
        return sheet.adopt("drift_row", given)
    sources = [sheet.given(wall.entry, "material") for wall in sheet.model.walls.values()]
    title, table = "Row of the table of drift limits", {name: name for name in drift.DRIFT_ROWS}
    row = needed_row(sheet, seismic)
    return sheet.value("drift_row", row, title, "", drift.DRIFT_LIMITS, sources, table)


def check_given_row(
    sheet: StudySheet, seismic: SeismicStudy, axis: str, row: Result
) -> list[Check]:
    if not sheet.building.torsion.gives("drift_row"):
        return []
    needed = needed_row(sheet, seismic, (axis,))
    fits = needed == drift.OTHER or row.value in (needed, drift.OTHER_MASONRY)
    reason = f"The file picks “{row.value}”"
    if fits:
        reason += ", which the elements allow."
    else:
        why = (
            "a masonry wall stands on a floor"
            if needed == drift.OTHER_MASONRY
            else "masonry walls resist the load"
        )
        reason += f", but {why}. Write {needed}, or leave out torsion.drift_row."
    title = f"Row of the drift limits, along {axis}"
    return [sheet.verdict("drift_row", title, fits, reason, drift.DRIFT_LIMITS)]


def check_cracking(sheet: StudySheet, factors: list[Result], resting: list[Check]) -> list[Check]:
    """A factor above that of uncracked walls stands only if no check that rests on it needs it.

    No drift or stability coefficient grows faster than the stiffness falls, P-delta apart.
    """
    greatest = max((factor.value for factor in factors), default=0)
    if greatest <= drift.UNCRACKED_WALL:
        return []
    words = prose(
        "A cracking factor of {given} is above the {most} of a wall that stays uncracked under "
        "factored load.",
        given=f"{greatest:g}",
        most=f"{drift.UNCRACKED_WALL:g}",
    )
    sheet.warn(words + " The seismic drifts and P-delta effects may be too low.")
    bound = (highest_ratio(resting) or 0) * greatest / drift.UNCRACKED_WALL
    stands = bound <= 1
    reason = words + (
        " The drift and the stability hold at that value too."
        if stands
        else " The drift or the stability may not hold at that value; lower the factor."
    )
    title = "Stiffness of the walls under seismic load"
    return [sheet.verdict("cracking", title, stands, reason, drift.CRACKED_SECTIONS)]
