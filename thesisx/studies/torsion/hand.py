"""The hand method: direct and torsional shear in every element and story."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from thesisx.inputs.geometry import across
from thesisx.mechanics import distribution
from thesisx.mechanics.diaphragm import Array, Forces, from_top
from thesisx.model.elements import Element
from thesisx.recording.rows import Call
from thesisx.studies.stage import StudySheet
from thesisx.studies.stiffness.layout import ByElement, Layout, element_steps, story_steps
from thesisx.studies.stiffness.rigidities import Rigidities
from thesisx.studies.story_loads.line_of_action import Loading, Parts
from thesisx.units import Quantity, ft, inch, kip, quantity
from thesisx.working.results import Result, Series


@dataclass(frozen=True)
class SignedTorsion:
    """The torsion of each story with the offset each way, and the worse one at the base."""

    plus: Series
    minus: Series
    total: Result


@dataclass(frozen=True)
class HandShears:
    """One load, shared among the elements."""

    loading: Loading
    inherent: Series
    offset: Series
    signs: SignedTorsion | None
    """None for wind, whose offset acts only in the load cases."""
    direct: ByElement
    """Only for the elements along the load."""
    torsional: ByElement
    shear: ByElement
    forces: Parts[Forces]


def share_load(
    sheet: StudySheet, rigidities: Rigidities, loading: Loading, *, is_wind: bool = False
) -> HandShears:
    """Seismic shear takes the worse offset. Wind leaves its offset to the load cases."""
    layout, center = rigidities.layout, rigidities.center[across(loading.axis)]
    M_t = _inherent(sheet, layout, loading, center, "P" if is_wind else "M")
    M_ta = _offset(sheet, layout, loading, is_wind)
    signs = None if is_wind else _both_signs(sheet, M_t, M_ta)
    direct = {
        e.name: element_steps(
            sheet,
            e,
            "direct_shear",
            distribution.direct_shear,
            s=rigidities.share[e.name],
            V=loading.load.shear,
        )
        for e in layout.elements
        if e.axis == loading.axis
    }
    forces = signed_forces(
        rigidities, loading.axis, layout.spread(direct, kip), M_t.value, M_ta.value
    )
    # Of the two signs, the worse is the one whose shear has the sign of the rest.
    adds = forces.centered.shear * forces.offset.shear >= 0
    torsional, shear = {}, {}
    for e in layout.elements:
        M = _either(signs, adds[e.index]) if signs else M_t
        V_t = torsional[e.name] = torsional_shear(sheet, "torsional_shear", e, rigidities, M)
        parts: dict[str, Any] = {"V_d": direct[e.name]} if e.name in direct else {}
        shear[e.name] = element_steps(
            sheet,
            e,
            "shear",
            distribution.combined_shear if parts else distribution.cross_shear,
            symbols={"V_w": f"V_{loading.axis}"},
            V_t=V_t,
            **parts,
        )
    return HandShears(loading, M_t, M_ta, signs, direct, torsional, shear, forces)


def torque_about(loading: Loading, center: Series) -> Quantity:
    force, line = loading.load.force.value.m_as(kip), loading.line.value.m_as(ft)
    arms = np.triu(line - center.value.m_as(ft)[:, None])
    return quantity(arms @ force, "kip*ft")


def _inherent(
    sheet: StudySheet, layout: Layout, loading: Loading, center: Series, mark: str
) -> Series:
    stories, load, c = layout.stories, loading.load, across(loading.axis)

    def call(story: str) -> Call:
        above = stories.from_level_up(story)
        arguments = {"F_i": load.force.only(above), "c_i": loading.line.only(above)}
        return distribution.inherent_torsion, arguments | {"c_R": center[story]}

    return sheet.rows(
        "inherent_torsion",
        stories.names,
        torque_about(loading, center),
        call,
        row="below level",
        symbols={"c_i": f"{c}_{mark}_i", "c_R": f"{c}_R"},
    )


def _offset(sheet: StudySheet, layout: Layout, loading: Loading, is_wind: bool) -> Series:
    stories, force, offset = layout.stories, loading.load.force, loading.offset
    assert offset is not None

    def call(story: str) -> Call:
        above = stories.from_level_up(story)
        return distribution.offset_torsion, {"F_i": force.only(above), "e_i": offset.only(above)}

    return sheet.rows(
        "eccentric_torsion" if is_wind else "accidental_torsion",
        stories.names,
        quantity(from_top(force.value.m_as(kip) * offset.value.m_as(ft)), "kip*ft"),
        call,
        title="Torsion of the full wind at its eccentricity" if is_wind else "Accidental torsion",
        row="below level",
        symbols={"M_ta": "M_e"} if is_wind else {"e_i": f"{offset[stories.top].symbol}_i"},
    )


def _both_signs(sheet: StudySheet, M_t: Series, M_ta: Series) -> SignedTorsion:
    plus = story_steps(sheet, "torsion_plus", distribution.torsion_plus, M_t=M_t, M_ta=M_ta)
    minus = story_steps(sheet, "torsion_minus", distribution.torsion_minus, M_t=M_t, M_ta=M_ta)
    lowest = M_t.keys[0]
    total = sheet.step(
        "total_torsion", distribution.total_torsion, M_plus=plus[lowest], M_minus=minus[lowest]
    )
    return SignedTorsion(plus, minus, total)


def _either(signs: SignedTorsion, adds: NDArray[np.bool_]) -> Series:
    plus, minus = signs.plus, signs.minus
    value = quantity(np.where(adds, plus.value.magnitude, minus.value.magnitude), "kip*ft")

    def row(story: str) -> Result:
        return (plus if adds[plus.keys.index(story)] else minus)[story]

    return Series("torsion", plus.keys, value, row)


def torsional_shear(
    sheet: StudySheet, name: str, element: Element, rigidities: Rigidities, M: Series, **words: Any
) -> Series:
    R, d, J = rigidities.R[element.name], rigidities.d[element.name], rigidities.J
    return element_steps(
        sheet, element, name, distribution.torsional_shear, M=M, R=R, d=d, J=J, **words
    )


def signed_forces(
    rigidities: Rigidities, axis: str, direct: Array, M_t: Quantity, M_ta: Quantity
) -> Parts[Forces]:
    """Signed along +x and +y, so that moments and the totals of a core can be summed."""
    layout = rigidities.layout
    sense = np.array([[1 if element.axis == axis else -1] for element in layout.elements])
    arm = layout.spread(rigidities.R, kip / inch) * layout.spread(rigidities.d, ft)
    unit = sense * arm / rigidities.J.value.magnitude
    shears = (direct + unit * M_t.magnitude, unit * M_ta.magnitude)
    return Parts(*(Forces.of_shears(shear, layout.heights) for shear in shears))
