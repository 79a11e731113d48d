"""The thickness and the modulus that give a wall its stiffness, story by story."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from thesisx.model.elements import Wall, WallSection
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import ACI318
from thesisx.standards.aci318.axial_flexure import concrete_modulus
from thesisx.standards.tms402 import TMS402
from thesisx.standards.tms402.axial_flexure import equivalent_thickness
from thesisx.standards.tms402.modulus import masonry_modulus
from thesisx.studies.stage import StudySheet
from thesisx.units import inch
from thesisx.working.provision import Provision
from thesisx.working.results import Result
from thesisx.working.text import prose

STANDARDS = {"concrete": ACI318, "masonry": TMS402}
_WIDEST_GROUTING = 48.0 * inch
_MODULUS_SCATTER = 1.2


@dataclass(frozen=True)
class WallRun:
    """Stories in which a wall has one section."""

    stories: tuple[str, ...]
    section: WallSection
    E: Result
    t: Result
    """The thickness, or that of a solid wall with the net area of a partly grouted one."""

    @property
    def partly_grouted(self) -> bool:
        return self.t is not self.section.thickness


def in_any_edition(sheet: Sheet, wall: Wall, provision: Provision[...]) -> Provision[...]:
    """For a provision that is the same in every edition, so the file need not name one."""
    standard = STANDARDS[wall.material]
    if sheet.names_edition(standard):
        return provision
    return Provision(
        provision.function, provision.title, standard.name, provision.unit_name, provision.symbols
    )


def stiffness_runs(sheet: StudySheet, wall: Wall) -> list[WallRun]:
    cells = _grouted_cells(sheet, wall)
    runs: list[WallRun] = []
    for stories, section in wall.sections(sheet):
        E = _modulus(sheet, wall, section, f"[{stories[0]}]" if runs else "")
        for sources, alike in groupby(stories, key=cells.get):
            names = tuple(alike)
            t = _net(sheet, wall, section, names[0], *sources) if sources else section.thickness
            runs.append(WallRun(names, section, E, t))
    return runs


def _grouted_cells(sheet: Sheet, wall: Wall) -> dict[str, tuple[Result, Result | None]]:
    """The grouting and the vertical bars of each partly grouted story."""
    schedule = wall.scheduled(sheet, "grouting", "vertical") if wall.material == "masonry" else {}
    return {
        story: (given["grouting"], given.get("vertical"))
        for story, given in schedule.items()
        if "grouting" in given and given["grouting"].value == "partial"
    }


def _net(
    sheet: Sheet,
    wall: Wall,
    section: WallSection,
    story: str,
    grouting: Result,
    bars: Result | None,
) -> Result:
    if bars is None:
        words = (
            "A partly grouted wall with no vertical bars in the schedule is given the stiffness "
            "of cells grouted at {s}. If the bars that are chosen for it are closer, it is stiffer "
            "and draws more shear; put them in the schedule."
        )
        sheet.warn(prose(words, s=_WIDEST_GROUTING))
    place, about = f"[{wall.name}][{story}]", wall.label
    s = sheet.value(
        f"grout_spacing{place}",
        bars.value.spacing if bars else _WIDEST_GROUTING,
        f"Spacing of the grouted cells, {about}",
        "s",
        "Given" if bars else "Default",
        [grouting, bars],
    )
    return sheet.step(
        f"equal_thickness{place}", equivalent_thickness, about=about, t=section.thickness, s=s
    )


def _modulus(sheet: StudySheet, wall: Wall, section: WallSection, place: str) -> Result:
    name = f"modulus[{wall.name}]{place}"
    provision: Provision[...] = concrete_modulus
    arguments: dict[str, Any] = {"f_prime_c": section.strength}
    if wall.material == "masonry":
        units = sheet.given(sheet.building.shear_wall, "masonry_units")
        provision, arguments = masonry_modulus, {"f_prime_m": section.strength, "units": units}
    if section.modulus is None:
        provision = in_any_edition(sheet, wall, provision)
        return sheet.step(name, provision, about=wall.label, **arguments)
    usual = provision(**{key: given.value for key, given in arguments.items()})
    if not 1 / 2 <= section.modulus.value / usual <= _MODULUS_SCATTER:
        words = (
            "The modulus of wall {wall} is given as {given}, where its strength gives {usual}. "
            "The drifts, the periods and its share of the load rest on it."
        )
        sheet.warn(prose(words, wall=wall.name, given=section.modulus, usual=usual))
    return sheet.adopt(name, section.modulus)
