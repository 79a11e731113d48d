"""Seismic loads by the equivalent lateral force procedure."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from thesisx.inputs.geometry import AXES
from thesisx.model.stories import Stories
from thesisx.standards.asce7 import ASCE7, lateral_force
from thesisx.standards.asce7.irregularities import HEAVY
from thesisx.studies.seismic import cap, permitted
from thesisx.studies.seismic.comparison import Comparison, compare_with_wind
from thesisx.studies.seismic.elements import check_system
from thesisx.studies.seismic.forces import (
    Distribution,
    Periods,
    Response,
    distribute,
    find_periods,
    respond_at,
)
from thesisx.studies.seismic.irregularities import Irregularities, find_irregularities, main_stories
from thesisx.studies.seismic.site import GROUND_MOTION, Site
from thesisx.studies.seismic.system import System, describe_system, state_overridden
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.weights.levels import level_weights
from thesisx.working.results import Check, Result, Series
from thesisx.working.text import prose

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

_HEIGHT_TOLERANCE = 0.1


@dataclass(frozen=True)
class SeismicAlong:
    axis: str
    system: System
    response: Response
    distribution: Distribution
    checks: list[Check]
    comparison: Comparison | None


@dataclass(frozen=True)
class SeismicStudy:
    stories: Stories
    site: Site
    h_n: Result
    weights: Series
    W: Result
    category_a_shear: Result | None
    x: SeismicAlong
    y: SeismicAlong
    same_both_ways: bool
    height: Result
    """For the limits: `h_n`, or the elevation of the main roof if that is greater."""
    main_stories: tuple[str, ...]
    irregularities: Irregularities

    @property
    def checks(self) -> list[Check]:
        return [*self.site.checks, *self.x.checks, *self.y.checks]

    @property
    def directions(self) -> tuple[SeismicAlong, SeismicAlong]:
        return self.x, self.y

    def along(self, axis: str) -> SeismicAlong:
        return self.directions[AXES.index(axis)]

    @property
    def distinct(self) -> list[tuple[str, SeismicAlong]]:
        """The directions that differ, each with the words that name it."""
        if self.same_both_ways:
            return [("along x and y", self.x)]
        return [(f"along {along.axis}", along) for along in self.directions]


def study(sheet: StudySheet) -> SeismicStudy:
    analysis: Any = sheet.run
    seismic, stories = sheet.building.seismic, analysis.model.stories
    assert seismic is not None
    site = sheet.earlier(GROUND_MOTION)
    stated = sheet.optional(seismic, "height") or stories.elevation[stories.top]
    h_n = sheet.adopt("hn", stated, "Structural height", "h_n")
    weights = level_weights(sheet)
    _warn_of_height(sheet, h_n, stories, weights)
    w_0 = sheet.optional(seismic, "weight_at_base")
    W = sheet.step("W", lateral_force.seismic_weight, w_i=weights, w_0=w_0)
    category, main = site.category.value, main_stories(stories, weights)
    # A structural height that is given too low must not pass a limit.
    height = max(h_n, stories.elevation[main[-1]], key=lambda each: each.value)
    found = find_irregularities(sheet, seismic, category, stories, weights)
    state_overridden(sheet, seismic)
    wind = None if analysis.missing("wind") else analysis.study("wind")
    parts = {axis: sheet.part(axis) for axis in AXES}
    systems = {axis: describe_system(parts[axis], seismic, axis, site) for axis in AXES}
    periods = {a: find_periods(parts[a], seismic, a, site, systems[a], h_n, analysis) for a in AXES}
    site = _with_cap(sheet, analysis, site, found, systems, periods, W)
    if supports := permitted.check_declared_offsets(sheet, category, found):
        site = replace(site, checks=[*site.checks, supports])
    responses = {a: respond_at(parts[a], seismic, site, systems[a], periods[a], W) for a in AXES}
    distributions = {a: distribute(parts[a], stories, weights, responses[a]) for a in AXES}
    judged, along = _with_weight(sheet, found, category, stories, distributions), {}
    for axis, part in parts.items():
        system, response, distribution = systems[axis], responses[axis], distributions[axis]
        checks = [
            *check_system(part, axis, system, category, (h_n, height), weights),
            *_check_permitted(part, axis, site, system, height, response.T, judged),
        ]
        comparison = wind and compare_with_wind(
            part, getattr(wind, axis).forces, distribution.load, system.rho
        )
        along[axis] = SeismicAlong(axis, system, response, distribution, checks, comparison)
    if wind is None:
        sheet.not_checked("Whether wind or seismic load governs: the file has no wind section.")
    sheet.not_checked("Diaphragm and collector forces, and forces on nonstructural components.")
    return SeismicStudy(
        stories=stories,
        site=site,
        h_n=h_n,
        weights=weights,
        W=W,
        category_a_shear=_category_a_shear(sheet, site, W),
        x=along["x"],
        y=along["y"],
        same_both_ways=seismic.x is None and seismic.y is None,
        height=height,
        main_stories=main,
        irregularities=found,
    )


def _with_weight(
    sheet: StudySheet,
    found: Irregularities,
    category: str,
    stories: Stories,
    distributions: dict[str, Distribution],
) -> Irregularities:
    """A heavy level limits the procedure, unless the model shows that the stories drift evenly."""
    if not found.heavy_level or HEAVY in found.types or category not in "DEF":
        return found
    # The torsion package imports this one.
    from thesisx.studies.torsion.vertical import drifts_evenly

    if drifts_evenly(sheet.run, stories, {a: each.load for a, each in distributions.items()}):
        return found
    return replace(found, types=found.types | {HEAVY})


def _check_permitted(
    sheet: StudySheet,
    axis: str,
    site: Site,
    system: System,
    height: Result,
    T: Result,
    found: Irregularities,
) -> list[Check]:
    category, along = site.category.value, f", along {axis}"
    title = "Equivalent lateral force procedure" + along
    checks = (
        permitted.check_procedure(sheet, title, site, system, height, T, found.types),
        permitted.check_configuration(
            sheet, "irregularity", "Seismic configuration" + along, category, found
        ),
        permitted.check_weak_story(sheet, "Extreme weak story" + along, category, height, found),
        permitted.check_declared_torsion(sheet, axis, category, system.rho, found),
    )
    return [check for check in checks if check]


def _with_cap(
    sheet: StudySheet,
    analysis: "Analysis",
    site: Site,
    found: Irregularities,
    systems: dict[str, System],
    periods: dict[str, Periods],
    W: Result,
) -> Site:
    """The site with the cap if the file asks for it. If not, a note of what the cap would give."""
    seismic, T = sheet.building.seismic, [each[-1] for each in periods.values()]
    assert seismic is not None
    conditions = cap.cap_conditions(sheet, seismic, found, list(systems.values()), T)
    if seismic.cap_SDS and not conditions.broken:
        conditions = cap.with_the_model(analysis, conditions)
    own = sheet if seismic.cap_SDS else StudySheet(sheet.chapter, sheet.run)
    S_DS = None if conditions.broken else cap.capped_acceleration(own, seismic, site)
    capped = replace(site, S_DS_capped=S_DS, cap_reaches_Ev=sheet.edition(ASCE7) >= 2016)
    if seismic.cap_SDS and (S_DS or conditions.broken):
        sheet.given(seismic, "cap_SDS")
        return replace(capped, checks=[*site.checks, cap.check_cap(sheet, conditions)])
    if seismic.cap_SDS:
        sheet.unused(seismic, "cap_SDS", "the site's acceleration is within the cap")
    elif S_DS and not seismic.gives("cap_SDS"):
        site = replace(site, cap_offered=True)
        V = {a: respond_at(own.part(a), seismic, capped, systems[a], periods[a], W).V for a in AXES}
        words = (
            "If the building meets the conditions of {clause}, $C_s$ may be found with $S_DS$ = "
            "{S_DS}. The base shear is then {x} along x and {y} along y. Write cap_SDS: yes under "
            "seismic to use it."
        )
        sheet.note(prose(words, clause=sheet.cite(lateral_force.ACCELERATION_CAP), S_DS=S_DS, **V))
    return site


def _warn_of_height(sheet: StudySheet, h_n: Result, stories: Stories, weights: Series) -> None:
    """A height that is too great lowers the force, and one too small passes the height limits."""
    weighing = [name for name in stories.names if weights.at(name).magnitude > 0]
    top = stories.elevation.at(weighing[-1] if weighing else stories.top)
    if abs(h_n.value - top) > _HEIGHT_TOLERANCE * top:
        words = (
            "The structural height is {h_n}, but the highest level with weight is at {top}. The "
            "period and the height limits rest on it; check seismic.height."
        )
        sheet.warn(prose(words, h_n=h_n.value, top=top))


def _category_a_shear(sheet: StudySheet, site: Site, W: Result) -> Result | None:
    if site.category.value != "A":
        return None
    sheet.note(
        "Design category A requires only a lateral force of 1% of each level's weight. The "
        "equivalent lateral force, whose base shear is no smaller, is carried forward."
    )
    return sheet.step("category_a_shear", lateral_force.category_a_shear, W=W)


SEISMIC = Stage("seismic", study, GROUND_MOTION.missing, continues=GROUND_MOTION)
