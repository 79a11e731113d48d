"""What the wind and seismic chapters bring to the ground."""

from thesisx.members.foundation.demands import LATERAL_LOADS
from thesisx.members.foundation.load_factors import SeismicFactors
from thesisx.standards.asce7 import ASCE7, stability, torsion
from thesisx.studies.seismic import SEISMIC
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import RESPONSE
from thesisx.studies.wind import WIND
from thesisx.working.results import Result


def lateral_loads(sheet: StudySheet) -> dict[str, str]:
    """Those of `W` and `E` that the building has, each with its chapter."""
    stages = zip(LATERAL_LOADS, (WIND, SEISMIC), strict=True)
    return {load: stage.chapter for load, stage in stages if not stage.missing(sheet.building)}


def base_actions(sheet: StudySheet, load: str, axis: str) -> tuple[Result, Result]:
    """The building's base shear and overturning moment under `W` or `E`."""
    if load == "W":
        wind = sheet.earlier(WIND).along(axis).forces
        return wind.design_shear, wind.design_moment
    seismic = sheet.earlier(SEISMIC).along(axis).distribution.load
    return seismic.base_shear, seismic.overturning


def seismic_factors(sheet: StudySheet, reduced: bool) -> SeismicFactors:
    seismic, edition = sheet.earlier_if_any(SEISMIC), sheet.edition(ASCE7)
    if seismic is None:
        return SeismicFactors()
    S_DS, category = seismic.site.S_DS_vertical, seismic.site.category.value
    types = set(seismic.irregularities.types)
    if category == "C" and (response := sheet.earlier_if_any(RESPONSE)) and response.seismic:
        types = set(response.seismic.irregularity.types)
    return SeismicFactors(
        S_DS,
        {each.axis: each.system.rho for each in seismic.directions},
        stability.needs_vertical_effect(edition, category, S_DS.value),
        torsion.needs_orthogonal_load(edition, category, types, in_core=True),
        category,
        reduced,
    )
