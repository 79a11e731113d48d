"""The limit on the stability coefficient, with the ratio of demand to capacity."""

from dataclasses import replace

import numpy as np

from thesisx.errors import InputError
from thesisx.standards.asce7 import ASCE7, drift
from thesisx.studies.shear_wall import SEISMIC_RATIOS
from thesisx.studies.stability.remedies import Remedies
from thesisx.studies.stage import StudySheet
from thesisx.studies.torsion import TorsionStudy
from thesisx.studies.torsion.load_path import factored_seismic_shear
from thesisx.studies.torsion.seismic_drift import Stability
from thesisx.units import kip
from thesisx.working.results import Check, Result, Series
from thesisx.working.text import Text, joined

_UNKNOWN_STRENGTH = (
    "Spare strength would raise the limit, but not every element's is known. The walls need their "
    "code, and the others their shear_strength."
)


def _wall_ratios(sheet: StudySheet) -> dict[str, Series]:
    """By wall, for those that the wall chapter can design."""
    try:
        return sheet.earlier_if_any(SEISMIC_RATIOS) or {}
    except InputError:
        # The wall chapter reports its own refusal.
        return {}


def limit_stability(
    sheet: StudySheet, torsion: TorsionStudy, axis: str, remedies: Remedies
) -> tuple[Stability, Check | None]:
    assert torsion.seismic is not None
    seismic, stability = torsion.seismic.loads, torsion.seismic.drift[axis].stability
    system, theta = seismic.along(axis).system, stability.theta
    edition, limited = sheet.edition(ASCE7), seismic.site.category.value != "A"
    plain, story = drift.stability_limit(edition, system.C_d.value), theta.key_of_largest()
    wanted = limited and plain < drift.GREATEST_THETA
    ratios = _demand_ratios(sheet, torsion, axis) if wanted else None

    def share_of_limit(story: str) -> float:
        assert ratios is not None
        beta = drift.demand_ratio(edition, ratios.at(story), system.Omega_0.value)
        return theta.at(story) / drift.stability_limit(edition, system.C_d.value, beta)

    if ratios:
        story = max(theta.keys, key=share_of_limit)
    r_u: Result | None = ratios[story] if ratios else None
    beta = sheet.step("beta", drift.demand_ratio, r_u=r_u, Omega_0=system.Omega_0)
    limit = sheet.step("theta_max", drift.stability_limit, C_d=system.C_d, beta=beta)
    stability = replace(stability, limit=limit, beta_steps=[*filter(None, [r_u]), beta])
    if not limited:
        return stability, None
    remark = Text()
    if not ratios and theta.at(story) > limit.value:
        remark = remedies.remark(lambda run: run.stability.theta.value.max() / plain)
        if wanted:
            remark = (
                joined([remark, _UNKNOWN_STRENGTH], " ") if remark else remark + _UNKNOWN_STRENGTH
            )
    title = f"Stability coefficient along {axis}, below level {story}"
    check = sheet.check("stability", title, theta[story], limit, drift.STABILITY_LIMIT, remark)
    return stability, check


def _demand_ratios(sheet: StudySheet, torsion: TorsionStudy, axis: str) -> Series | None:
    """A story can carry no more shear than yields an element in it, or in a story below it."""
    layout, walls = torsion.layout, _wall_ratios(sheet)
    table = np.zeros((len(layout.elements), len(layout.stories.names)))
    sources: list[Series] = []
    for element in (e for e in layout.elements if e.axis == axis or e.core):
        if ratios := walls.get(element.name):
            table[element.index, element.span] = np.nan_to_num(ratios.value, nan=1, posinf=1)
            sources.append(ratios)
        elif strength := torsion.given_strengths.get(element.name):
            demand = torsion.demands[element.name]
            shear = factored_seismic_shear(demand)
            table[element.index, element.span] = shear / strength.value.m_as(kip)
            sources += [strength, *([demand.seismic.shear] if demand.seismic else [])]
        else:
            return None
    return sheet.values(
        "demand_ratio",
        layout.stories.names,
        np.maximum.accumulate(table.max(axis=0)),
        "Highest ratio of seismic demand to strength, in shear or bending, in or under the story",
        "r_u",
        drift.STABILITY_LIMIT,
        sources,
        "below level",
    )
