"""Warnings of facade inputs that have no effect, or that flatter the wall."""

import re

from thesisx.inputs.document import Document
from thesisx.inputs.facade import Facade
from thesisx.mechanics import heat_flow
from thesisx.studies.facade.climate import Climate
from thesisx.studies.facade.glaser import has_permeances
from thesisx.studies.stage import StudySheet
from thesisx.units import inch, quantity
from thesisx.working.text import prose

_US_RATING = re.compile(r"[RU][- ]?[\d.,]+", re.IGNORECASE)
# The best foam boards give about R-7 for each inch, and a film of still air about.
_MOST_R_PER_INCH = quantity(8.0, heat_flow.R_UNIT)
_MOST_FILM = quantity(1.0, heat_flow.R_UNIT)
_THINNEST_INSULATION = quantity(1.0, heat_flow.R_UNIT)
# Re-entrant corners and parapets add to the walls of a rectangle.
_MOST_AREA_RATIO = 1.5


def warn_of_inputs(sheet: StudySheet, facade: Facade, climate: Climate) -> None:
    _warn_of_us_ratings(sheet)
    _warn_of_resistances(sheet, facade)
    if not sheet.building.is_alone:
        _warn_of_area(sheet, climate)
    if not any(map(has_permeances, facade.assemblies)):
        for key in ("coldest_month", "outside_humidity"):
            sheet.unused(facade, key, "no assembly has a permeance for every layer")
    if not sheet.building.wind:
        sheet.unused(facade, "wind_area", "the file has no wind section")


def _warn_of_area(sheet: StudySheet, climate: Climate) -> None:
    if climate.A.working:
        return
    stories = sheet.model.stories
    walls = heat_flow.wall_area(
        stories.extent["x"].value, stories.extent["y"].value, stories.height.value
    )
    if climate.A.value > _MOST_AREA_RATIO * walls:
        template = "The facade's area is given as {A}, but all the walls of the plan have {walls}."
        sheet.warn(prose(template, A=climate.A, walls=walls))


def _warn_of_resistances(sheet: StudySheet, facade: Facade) -> None:
    for key, side in (("outside_film", "outside"), ("inside_film", "inside")):
        if (R := getattr(facade, key)) > _MOST_FILM:
            template = "The {side} air film is given {R}, which is more than still air gives."
            sheet.warn(prose(template, side=side, R=R))
    for assembly in facade.assemblies:
        for layer in assembly.layers:
            R, t = layer.R, layer.thickness
            if R and t and R > max(_THINNEST_INSULATION, _MOST_R_PER_INCH * t.m_as(inch)):
                template = (
                    "{wall}: {layer} is given {R} in a thickness of {t}, which is more than "
                    "the best foam boards give."
                )
                sheet.warn(prose(template, wall=assembly.name, layer=layer.label, R=R, t=t))


def _warn_of_us_ratings(sheet: StudySheet) -> None:
    """Metric countries write R 3.3 and U 0.3 too, for values 5.7 times apart from these."""
    if sheet.building.units != "SI":
        return
    typed = [
        value
        for key, value in Document("", sheet.building.as_typed("facade")).leaves().items()
        if key.endswith((".R", ".U", "U_limit", "_film")) and _US_RATING.fullmatch(str(value))
    ]
    if typed:
        sheet.warn(
            f"A rating written like {typed[0]} is read in US units, though the report is in SI. "
            "Write a metric one as in RSI 3.3 or 0.3 W/m2K."
        )
