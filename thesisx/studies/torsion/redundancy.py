"""Whether a building in design category D, E or F may take a redundancy factor of 1."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from thesisx.inputs.geometry import AXES, across
from thesisx.inputs.torsion import Frame, Spring, StrapWall
from thesisx.mechanics.diaphragm import Array, from_top, motion_at
from thesisx.standards.asce7 import ASCE7, torsion
from thesisx.studies.seismic import SeismicAlong, SeismicStudy
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import REACH, Element, Layout
from thesisx.studies.stiffness.structure import Structure
from thesisx.studies.torsion.irregularity import Irregularity
from thesisx.studies.torsion.loading import Loading
from thesisx.studies.torsion.rigidities import Rigidities
from thesisx.units import inch, kip
from thesisx.working.results import Check, Result
from thesisx.working.text import Text, prose


@dataclass(frozen=True)
class Redundancy:
    """For load along one axis."""

    rho: Result
    """The seismic chapter's, which the design uses."""
    least: Result | None = None
    reason: Text | None = None
    check: Check | None = None


def examine_redundancy(
    sheet: StudySheet,
    structure: Structure,
    rigidities: Rigidities,
    seismic: SeismicStudy,
    irregularity: Irregularity,
) -> dict[str, Redundancy]:
    if seismic.site.category.value not in "DEF":
        return {along.axis: Redundancy(along.system.rho) for along in seismic.directions}
    return {
        along.axis: _along(sheet.part(along.axis), structure, rigidities, along, irregularity)
        for along in seismic.directions
    }


def _along(
    sheet: StudySheet,
    structure: Structure,
    rigidities: Rigidities,
    along: SeismicAlong,
    irregularity: Irregularity,
) -> Redundancy:
    axis, rho = along.axis, along.system.rho
    met, reason = _is_redundant(sheet, structure, rigidities, along, irregularity)
    title = f"Redundancy factor along {axis}"
    if met is None:
        if rho.value == 1:
            check = sheet.incomplete("redundancy", title, reason, torsion.REDUNDANT)
        else:
            words = "A factor of 1.3 needs no justification."
            check = sheet.verdict("redundancy", title, True, words, torsion.REDUNDANT)
        return Redundancy(rho, None, reason, check)
    least = sheet.value(
        "least_rho",
        1.0 if met else 1.3,
        f"Least redundancy factor, along {axis}",
        "rho_min",
        torsion.REDUNDANT,
        [rigidities.J, *irregularity.along[axis].loading.sources],
    )
    if met and rho.value > 1:
        sheet.note(
            f"Along {axis} the elements meet {sheet.cite(torsion.REDUNDANT)}, so the file may "
            "set redundancy to 1.0."
        )
    check = sheet.check("redundancy", title, least, rho, torsion.REDUNDANT, reason)
    return Redundancy(rho, least, reason, check)


def _is_redundant(
    sheet: StudySheet,
    structure: Structure,
    rigidities: Rigidities,
    along: SeismicAlong,
    irregularity: Irregularity,
) -> tuple[bool | None, Text]:
    """None if the file does not say enough."""
    axis, rho = along.axis, along.system.rho
    edition, layout, twist = (
        sheet.edition(ASCE7),
        structure.layout,
        irregularity.along[axis],
    )
    shear = twist.loading.load.shear.value.magnitude
    tested = np.flatnonzero(shear > torsion.TESTED_SHEAR_SHARE * shear[0]).tolist()
    kinds = [torsion.classify(each.worst.value) for each in irregularity.along.values()]
    if irregularity.kind == torsion.EXTREME and torsion.EXTREME not in kinds:
        # The file declares it without a direction, so it is taken to hold in both.
        kinds = [torsion.EXTREME] * len(AXES)
    if torsion.torsion_bars_redundancy(edition, kinds):
        return False, prose("The building has an extreme torsional irregularity.")
    bays, regular = _bays(structure), not any(each[0] == "H" for each in irregularity.types)
    if regular and all(_has_perimeter_bays(layout, bays, story) for story in tested):
        return True, prose("The plan is regular, with two bays on every side.")
    if any(isinstance(e.section, Spring) and e.axis == axis for e in layout.elements):
        return None, prose(
            "The bays of an element of given stiffness are not known, so a factor of 1 cannot be "
            "justified. List it as a wall or a frame, or leave out seismic.redundancy."
        )
    short = next(_short_sides(layout, bays, axis, tested), None) if edition >= 2022 else None
    names = layout.stories.names
    if not any(
        _may_be_lost(structure, e, s) for s in tested for e in layout.in_story(names[s], axis)
    ):
        if short:
            say = sheet.warn if rho.value == 1 else sheet.note
            say(
                short + f" That test is left out along {axis}, since every wall is as long as its "
                "story is tall. A stricter reading needs a redundancy factor of 1.3."
            )
        return True, prose("Every wall is as long as its story is tall, so none need be removed.")
    if short:
        return False, short
    if needs := irregularity.strengths.lacking.get(axis):
        words = "A factor of 1 rests on the strength left when an element is lost. Give {needs}."
        return None, prose(words, needs=needs)
    loading, most = replace(twist.loading, offset=twist.accidental), torsion.greatest_loss(edition)
    strength = irregularity.strengths.table()
    if fault := next(_removals(structure, rigidities, loading, tested, strength, most), None):
        return False, fault
    words = (
        "Losing any one slender wall, beam or strap costs at most {most} of a story's strength, "
        "and leaves no extreme torsion."
    )
    return True, prose(words, most=f"{most:.0%}")


def _count(element: Element) -> int | None:
    """The bays of a frame, or the panels of a strap wall."""
    match element.section:
        case Frame(bays=count) | StrapWall(panels=count):
            return count
    return None


def _may_be_lost(structure: Structure, element: Element, story: int) -> bool:
    """Whether the standard's table removes it, or a bay of it."""
    slender = structure.lengths[element.index, story] < structure.layout.heights[story]
    return bool(_count(element) or slender)


def _bays(structure: Structure) -> Array:
    """For each element and story. A wall counts as its length over the story's height."""
    bays = structure.lengths / structure.layout.heights
    for element in structure.layout.elements:
        if count := _count(element):
            bays[element.index, element.span] = count
    return bays.round(9)


def _has_perimeter_bays(layout: Layout, bays: Array, story: int) -> bool:
    return all(
        sum(
            bays[e.index, story]
            for e in layout.elements
            if e.axis == axis and abs(getattr(e.line, across(axis)) - edge) <= REACH
        )
        >= torsion.PERIMETER_BAYS
        for axis in AXES
        for edge in layout.edges(across(axis))[:, story]
    )


def _short_sides(layout: Layout, bays: Array, axis: str, tested: list[int]) -> Iterator[Text]:
    sides = layout.sides(axis)
    for story in tested:
        count = min(bays[sides[:, story] == side, story].sum() for side in (1, -1))
        if count < torsion.PERIMETER_BAYS:
            yield prose(
                "Below level {level}, one side of the center of mass has {count} bays, and each "
                "needs two.",
                level=layout.stories.names[story],
                count=f"{np.floor(count * 100 + 1e-6) / 100:g}",
            )


def _removals(
    structure: Structure,
    rigidities: Rigidities,
    loading: Loading,
    tested: list[int],
    strength: Array,
    most: float,
) -> Iterator[Text]:
    """What goes wrong, by the hand method, when a slender wall or one bay of another is lost."""
    layout = structure.layout
    axis, names = loading.axis, layout.stories.names
    R = layout.spread(rigidities.R, kip / inch)
    motion = np.array([element.line.motion for element in layout.elements])
    parallel = np.array([element.axis == axis for element in layout.elements])
    edges = layout.edges(across(axis))
    centered, torque = (from_top(loads.T).T for loads in loading.at_origin())
    for story in tested:
        stiffness = (motion.T * R[:, story]) @ motion
        for element in layout.in_story(names[story], axis):
            count, index = _count(element), element.index
            if not _may_be_lost(structure, element, story):
                continue
            share, what = 1 / (count or 1), f"a bay of {element.label}" if count else element.label
            words = {"what": what, "level": names[story]}
            loss = share * strength[index, story] / strength[parallel, story].sum()
            if loss > most:
                yield prose(
                    "Losing {what} below level {level} costs {loss} of the story's strength.",
                    loss=f"{loss:.1%}",
                    **words,
                )
                continue
            rest = stiffness - share * R[index, story] * np.outer(motion[index], motion[index])
            loads = centered[story] + np.outer([1, -1], torque[story])
            drifts = motion_at(
                np.linalg.lstsq(rest, loads.T, rcond=None)[0].T[:, None], axis, edges[:, story]
            )
            extreme = abs(drifts).max(axis=1) > torsion.EXTREME_RATIO * abs(drifts.mean(axis=1))
            if extreme.any() or np.linalg.matrix_rank(rest) < 3:
                yield prose("Losing {what} below level {level} leaves extreme torsion.", **words)
