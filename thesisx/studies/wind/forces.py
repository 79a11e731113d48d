"""Story forces, shears and overturning moments, for wind along one axis."""

from dataclasses import dataclass
from typing import Any

from thesisx.inputs.geometry import across
from thesisx.mechanics import statics
from thesisx.model.stories import Stories
from thesisx.recording.rows import Call, row_by_row
from thesisx.standards.asce7 import wind_forces
from thesisx.studies.stage import StudySheet
from thesisx.studies.story_loads.statics import LateralLoad, story_moments, story_shears
from thesisx.studies.wind.pressures import Pressures
from thesisx.studies.wind.profile import Profile
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class Forces:
    width: Series
    parapets: dict[str, Result]
    """The force on each, by level, in the order of the profile's."""
    load: LateralLoad
    minimum: LateralLoad
    design_shear: Result
    design_moment: Result

    @property
    def parapet(self) -> Result | None:
        return next(iter(self.parapets.values()), None)

    @property
    def minimum_governs(self) -> bool:
        return bool(self.minimum.base_shear.value > self.load.base_shear.value)


def story_forces(sheet: StudySheet, axis: str, profile: Profile, pressures: Pressures) -> Forces:
    stories = sheet.model.stories
    width = stories.extent[across(axis)]
    on_parapets = [parapet.pressure for parapet in profile.parapets]
    load, parapets = _load(sheet, stories, profile, width, pressures.net, on_parapets, "")
    uniform = Series.of("minimum", dict.fromkeys(stories.names, profile.minimum))
    least = [profile.minimum] * len(on_parapets)
    minimum, _ = _load(sheet.part("minimum"), stories, profile, width, uniform, least, "min")
    shear = sheet.step(
        "design_shear", wind_forces.design_shear, V=load.base_shear, V_min=minimum.base_shear
    )
    moment = sheet.step(
        "design_overturning",
        wind_forces.design_moment,
        M=load.overturning,
        M_min=minimum.overturning,
    )
    return Forces(width, parapets, load, minimum, shear, moment)


def _load(
    sheet: StudySheet,
    stories: Stories,
    profile: Profile,
    width: Series,
    pressure: Series,
    parapet_pressures: list[Result],
    suffix: str,
) -> tuple[LateralLoad, dict[str, Result]]:
    about = "under the minimum load" if suffix else None
    symbols = {"p": f"p_{suffix or 'net'}"} | ({"V": "V_min", "M": "M_min"} if suffix else {})
    on_parapets = {
        parapet.level: sheet.step(
            f"parapet_force{parapet.suffix}",
            wind_forces.force_on_area,
            title=f"Force on the parapets of level {parapet.level}",
            about=about,
            symbols={"F": "F_p", "p": p.symbol, "h_t": "h_p"},
            p=p,
            B=width[parapet.level],
            h_t=parapet.height,
        )
        for parapet, p in zip(profile.parapets, parapet_pressures, strict=True)
    }
    parapets: dict[str, Any] = {}
    if on_parapets:
        heights = {parapet.level: parapet.height for parapet in profile.parapets}
        parapets = {"F_p": Series.of("F_p", on_parapets), "h_p": Series.of("h_p", heights)}

    def call(level: str) -> Call:
        arguments = {"p": pressure[level], "B": width[level], "h_t": profile.tributary[level]}
        if level in on_parapets:
            return wind_forces.force_with_parapet, arguments | {"F_p": on_parapets[level]}
        return wind_forces.force_on_area, arguments

    title = about and "Minimum wind force"
    force = row_by_row(sheet, "force", stories.names, call, title=title, symbols=symbols)
    shear = story_shears(sheet, stories, force)
    base_shear = sheet.step(
        "base_shear",
        statics.story_shear,
        title="Base shear",
        about=about,
        symbols=symbols,
        F_i=force,
    )
    overturning = sheet.step(
        "overturning",
        statics.base_moment_with_parapet if parapets else statics.base_moment,
        about=about,
        symbols=symbols,
        F_i=force,
        z_i=stories.elevation,
        **parapets,
    )
    moment = story_moments(sheet, stories, shear, **parapets)
    return LateralLoad(force, shear, moment, base_shear, overturning), on_parapets
