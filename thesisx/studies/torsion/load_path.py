"""The demands that no other chapter takes: on frames, straps and springs, and on supports."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from thesisx.mechanics.diaphragm import Array
from thesisx.model.elements import Element, Wall
from thesisx.standards.asce7 import ASCE7, combinations, torsion
from thesisx.studies.configuration.vertical import offset_type
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import ByElement, Layout, element_steps
from thesisx.studies.torsion.demands import Demand
from thesisx.units import kip
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result, Series
from thesisx.working.text import joined, prose


@dataclass(frozen=True)
class LoadPath:
    shears: dict[str, Result]
    """The factored shear in the worst story of each frame, strap wall and spring."""
    strength: dict[str, Check]
    supports: list[Check]


def check_load_path(
    sheet: StudySheet, layout: Layout, demands: dict[str, Demand], strengths: ByElement
) -> LoadPath:
    shears, strength, supports = {}, {}, []
    for element in layout.elements:
        name, demand = element.name, demands[element.name]
        if not isinstance(element, Wall):
            shears[name], strength[name] = _strength(sheet, element, demand, strengths.get(name))
        if element.stands_on:
            supports.append(_support(sheet, layout, element, demand))
    return LoadPath(shears, strength, supports)


def factored_seismic_shear(demand: Demand) -> Array:
    """In kip, in each of the element's stories."""
    assert demand.seismic and demand.rho
    return combinations.factored_seismic_shear(demand.rho.value, demand.seismic.shear.value).m_as(
        kip
    )


def _factored_shears(sheet: StudySheet, element: Element, demand: Demand) -> list[Series]:
    loads: list[tuple[str, Provision[...], dict[str, Any]]] = []
    if demand.wind:
        loads.append(("wind", combinations.factored_wind_shear, {"V_W": demand.wind.shear}))
    if demand.seismic:
        arguments = {"rho": demand.rho, "V": demand.seismic.shear}
        loads.append(("seismic", combinations.factored_seismic_shear, arguments))
    return [
        element_steps(
            sheet,
            element,
            f"design.{load}.factored_shear",
            provision,
            title=f"Factored {load} shear",
            **arguments,
        )
        for load, provision, arguments in loads
    ]


def _strength(
    sheet: StudySheet, element: Element, demand: Demand, strength: Series | None
) -> tuple[Result, Check]:
    shears, capacity = _factored_shears(sheet, element, demand), 1.0
    if strength:
        capacity = strength.value.m_as(kip)
    ratios = np.array([each.value.m_as(kip) / capacity for each in shears])
    load, index = np.unravel_index(ratios.argmax(), ratios.shape)
    story, name = element.stories[index], f"strength[{element.name}]"
    V_u, title = shears[load][story], f"Strength of {element.label}"
    if strength:
        remark = f"Below level {story}, against the file's strength."
        return V_u, sheet.check(name, title, V_u, strength[story], combinations.STRENGTH, remark)
    reason = prose(
        "It must resist a factored shear of {V_u} below level {story}. Its members and joints are "
        "not designed here; give its shear_strength.",
        V_u=V_u,
        story=story,
    )
    return V_u, sheet.incomplete(name, title, reason, combinations.STRENGTH)


def _support(sheet: StudySheet, layout: Layout, element: Element, demand: Demand) -> Check:
    moments = []
    if demand.transfer_moment:
        moments.append(prose("{M} from seismic load with overstrength", M=demand.transfer_moment))
    if demand.wind:
        M_W = demand.wind.moment.at(element.stories[0])
        M = combinations.factored_wind_moment(sheet.edition(ASCE7), M_W)
        moments.append(prose("{M} from factored wind", M=M))
    reason = prose(
        "At level {level} they take a moment of {moments}. The model stops it there, on a rigid "
        "support, so no member below is checked for it.",
        level=element.stands_on,
        moments=joined(moments, last=", or "),
    )
    if isinstance(element, Wall) and offset_type(layout, element) is None:
        reason += " It stands on another wall; list the two as one, with changes."
    basis = torsion.DISCONTINUOUS if demand.seismic else combinations.STRENGTH
    title = f"Members under {element.label}"
    return sheet.incomplete(f"support[{element.name}]", title, reason, basis)
