"""Wall assemblies compared for heat loss, condensation, cost and time, and their wind pressure."""

from dataclasses import dataclass

import numpy as np

from thesisx.inputs.building import Building
from thesisx.mechanics import heat_flow
from thesisx.model.stories import Stories
from thesisx.studies.facade.checks import check_assembly
from thesisx.studies.facade.cladding import Cladding, cladding_pressures
from thesisx.studies.facade.climate import Climate, design_climate
from thesisx.studies.facade.glaser import Season, has_permeances, season
from thesisx.studies.facade.options import Option, study_option
from thesisx.studies.stage import Stage, StudySheet
from thesisx.studies.wind import WIND
from thesisx.working.results import Check, Result, Series


@dataclass(frozen=True)
class FacadeStudy:
    stories: Stories
    climate: Climate
    season: Season | None
    options: list[Option]
    used: Option
    heat_ratio: dict[str, Result]
    ranks: dict[str, Series]
    """By `heat`, `cost` and `days`, over the options that have each. The least ranks first."""
    cladding: Cladding | None
    checks: list[Check]

    @property
    def others(self) -> list[Option]:
        return [option for option in self.options if option is not self.used]


def missing(building: Building) -> str | None:
    if building.facade:
        return None
    return "a facade section, with the outside temperature and a wall assembly"


def study(sheet: StudySheet) -> FacadeStudy:
    facade = sheet.building.facade
    assert facade is not None
    climate = design_climate(sheet, facade)
    weather = (
        season(sheet, facade, climate) if any(map(has_permeances, facade.assemblies)) else None
    )
    for name in ("U", "heat_loss", "annual_heat_loss", "cost", "days"):
        sheet.same(name, f"assembly[{facade.used.name}].{name}")
    parts = {each.name: sheet.part(f"assembly[{each.name}]") for each in facade.assemblies}
    options = {
        each.name: study_option(parts[each.name], each, climate, weather)
        for each in facade.assemblies
    }
    used = options[facade.used.name]
    _adopt(sheet, used)
    ratios = {
        name: parts[name].step(
            "heat_ratio",
            heat_flow.heat_ratio,
            title=f"Heat flow of {name} over that of {used.name}",
            q=option.heat_loss,
            q_0=used.heat_loss,
        )
        for name, option in options.items()
    }
    cladding = None
    if sheet.building.wind:
        profile = sheet.earlier(WIND).profile
        cladding = cladding_pressures(sheet.part("wind"), facade, profile)
    check_assembly(sheet, facade, climate, used, cladding)
    ranks = _rank(sheet, options)
    return FacadeStudy(
        sheet.model.stories,
        climate,
        weather,
        list(options.values()),
        used,
        ratios,
        ranks,
        cladding,
        sheet.checks,
    )


def _adopt(sheet: StudySheet, used: Option) -> None:
    """Give the results of the assembly in use ids that do not hold its name."""
    built = used.construction
    results = {"U": used.U, "heat_loss": used.heat_loss, "annual_heat_loss": used.annual_heat_loss}
    for name, result in (results | {"cost": built.cost, "days": built.days}).items():
        if result:
            sheet.adopt(name, result, result.title + f", {used.name}")


def _rank(sheet: StudySheet, options: dict[str, Option]) -> dict[str, Series]:
    measures: dict[str, dict[str, Result | None]] = {
        "heat": {name: each.heat_loss for name, each in options.items()},
        "cost": {name: each.construction.cost for name, each in options.items()},
        "days": {name: each.construction.days for name, each in options.items()},
    }
    ranks = {}
    for measure, results in measures.items():
        known = {name: result for name, result in results.items() if result}
        if len(known) > 1:
            series = Series.of(measure, known)
            values = series.value.magnitude
            places = np.array([1 + np.sum(values < value * (1 - 1e-9)) for value in values])
            ranks[measure] = sheet.values(
                f"{measure}_rank",
                series.keys,
                places,
                f"Rank by {measure}",
                "",
                "Least first",
                [series],
                "",
            )
    return ranks


FACADE = Stage("facade", study, missing)
