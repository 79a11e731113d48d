"""Whether the floors are deep enough to be taken as rigid."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics.statics import GEOMETRY
from thesisx.standards.asce7 import irregularities
from thesisx.studies.seismic import SeismicStudy
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import Layout
from thesisx.units import quantity
from thesisx.working.results import Check, Result
from thesisx.working.text import prose


@dataclass(frozen=True)
class Floors:
    steps: list[Result]
    """The span and the proportion of the most slender floor, for load along each axis."""
    checks: list[Check]


def check_floors(sheet: StudySheet, layout: Layout, seismic: SeismicStudy | None) -> Floors:
    names = seismic.main_stories if seismic else layout.stories.names
    steps, checks = [], []
    for axis in AXES:
        part, depths = sheet.part(f"floor.{axis}"), layout.stories.extent[axis].only(names)
        spans = np.array([_longest_span(layout, axis, index) for index in range(len(names))])
        index = int(np.argmax(spans / depths.value.magnitude))
        level, about = names[index], f"level {names[index]}, for load along {axis}"
        L_f = part.value(
            "span",
            quantity(spans[index], "inch").to("ft"),
            f"Longest span of the floor, or twice its overhang, {about}",
            "L_f",
            GEOMETRY,
            [element.position for element in layout.in_story(level, axis)],
        )
        r_f = part.step(
            "aspect", irregularities.floor_aspect, about=about, L_f=L_f, D_f=depths[level]
        )
        steps += [L_f, r_f]
        checks += _judge(part, axis, level, r_f, seismic)
    return Floors(steps, checks)


def _longest_span(layout: Layout, axis: str, index: int) -> float:
    """An overhang bends as half of a span twice its length."""
    low, high = layout.edges(across(axis))[:, index]
    elements = layout.in_story(layout.stories.names[index], axis)
    lines = np.clip(sorted(e.line.across for e in elements), low, high)
    return float(max(2 * (lines[0] - low), *np.diff(lines), 2 * (high - lines[-1])))


def _judge(
    sheet: StudySheet, axis: str, level: str, r_f: Result, seismic: SeismicStudy | None
) -> list[Check]:
    rigid = r_f.value <= irregularities.LONGEST_RIGID_FLOOR
    words = prose(
        "The floor at level {level} spans {ratio} times its depth along {axis}",
        axis=axis,
        level=level,
        ratio=f"{r_f.value:.3g}",
    )
    if not rigid:
        sheet.warn(
            words + ", which is too long for a rigid diaphragm. The elements between its ends may "
            "take more load than is found here, and its middle drifts more."
        )
    if seismic is None or seismic.site.category.value == "A":
        return []
    title, basis = f"Floors taken as rigid, for load along {axis}", irregularities.RIGID_FLOORS
    if rigid:
        return [sheet.verdict("rigid", title, True, words + ", and may span 3.", basis)]
    reason = words + (
        ". Over 3, the analysis must include the floor's own stiffness, which this one does not. "
        "Another line of walls or frames in that span would do without it."
    )
    return [sheet.incomplete("rigid", title, reason, basis)]
