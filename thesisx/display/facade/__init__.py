"""The facade chapter's tables, figures and summary."""

from thesisx.display.blocks import Table
from thesisx.display.facade.figures import comparison_chart, temperature_section, vapour_section
from thesisx.display.facade.tables import (
    cladding_by_level,
    cladding_table,
    construction_table,
    glaser_table,
    layer_table,
    moisture_table,
    ranking_table,
    window_table,
)
from thesisx.display.tables import values_table
from thesisx.display.wording import sentences
from thesisx.studies.facade import FacadeStudy
from thesisx.working.numbers import number_text
from thesisx.working.text import Text, Words, joined, marked, prose

__all__ = [
    "cladding_by_level",
    "cladding_table",
    "comparison_chart",
    "conclusion",
    "construction_table",
    "criteria",
    "glaser_table",
    "layer_table",
    "moisture_table",
    "ranking_table",
    "summary",
    "temperature_section",
    "vapour_section",
    "window_table",
]

_LEADS = {"heat": "loses the least heat", "cost": "costs least", "days": "is quickest to build"}


def _performance(facade: FacadeStudy) -> Text:
    used = facade.used
    text = prose(
        "The facade, {name}, has $U$ = {U}, and its {A} lose {q} at {T_o}",
        name=used.name,
        U=used.U,
        A=facade.climate.A,
        q=used.heat_loss,
        T_o=facade.climate.T_o,
    )
    if used.annual_heat_loss:
        text += prose(" and {Q} in a year", Q=used.annual_heat_loss)
    if cost := used.construction.cost:
        text += prose(". Its bare cost is {C}", C=cost)
    return text + "."


def ranking(facade: FacadeStudy) -> Text:
    """Which option leads on each count, and how the others' heat flow compares."""
    leads: dict[str, list[str]] = {}
    for measure, ranks in facade.ranks.items():
        first = [name for name in ranks.keys if ranks.at(name) == 1]
        if len(first) == 1:
            leads.setdefault(first[0], []).append(_LEADS[measure])
    parts = [
        Text() + f"{name} " + joined(words, last=" and ") + "." for name, words in leads.items()
    ]
    ratios = [
        marked(f"{option.name} loses {number_text(ratio.value, 3)} times", ratio)
        for option in facade.others
        for ratio in [facade.heat_ratio[option.name]]
    ]
    if ratios:
        parts.append(joined(ratios, last=" and ") + f" as much heat as {facade.used.name}.")
    return sentences(*parts)


def _wind(facade: FacadeStudy) -> Text | None:
    if not facade.cladding:
        return None
    p = facade.cladding.p
    return prose(
        "The cladding must resist a wind suction of {p_4}, and {p_5} within {a} of a corner.",
        p_4=abs(p["zone4"].value),
        p_5=abs(p["zone5"].value),
        a=facade.cladding.a,
    )


def _moisture(facade: FacadeStudy) -> Words | None:
    vapour = facade.used.diffusion
    if any(each.failed and each.id == "facade.surface_condensation" for each in facade.checks):
        return "Water condenses on its inner surface on the design day."
    if not vapour:
        return None
    if vapour.ratio <= 1:
        return "No vapour condenses inside it."
    return prose("Vapour condenses at {place}.", place=vapour.place)


def summary(facade: FacadeStudy) -> Text:
    return sentences(_performance(facade), ranking(facade))


def conclusion(facade: FacadeStudy) -> Text:
    return sentences(_performance(facade), _moisture(facade), ranking(facade), _wind(facade))


def criteria(facade: FacadeStudy) -> list[Table]:
    return [values_table("Facade design data", facade.climate.inputs)]
