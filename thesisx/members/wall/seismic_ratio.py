"""How much of each wall's strength the earthquake uses, which the stability limit asks for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.members.wall import flexure
from thesisx.members.wall.core_bending import CoreBending, segments_of
from thesisx.members.wall.governing_case import GoverningCase
from thesisx.members.wall.limit_states import CaseTable, Screened, screen
from thesisx.members.wall.rules import RULES
from thesisx.members.wall.wall_member import WallMember, cores_of
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import axial_flexure
from thesisx.standards.tms402 import shear as masonry_shear
from thesisx.working.results import Series

_PHI = {"concrete": axial_flexure.PHI_SHEAR, "masonry": masonry_shear.PHI_SHEAR}


def plain_shear_ratios(
    table: CaseTable, found: Screened, cases: Iterable[GoverningCase] = ()
) -> np.ndarray:
    """The shear is not amplified, or fewer vertical bars would seem to leave more strength.

    `cases` are those that govern shear, which may hold the author's values.
    """
    strength = _PHI[table.material] * found.steps.get("Vn", np.full(table.size, np.nan))
    V_u = table["V_u"].copy()
    for at in cases:
        for name, covered in at.covered.items():
            if name == "Vu":
                table.of(at.member, V_u)[covered] = at.results[name].value.m_as("kip")
            elif name in ("phi", "phiVn"):
                own = table.of(at.member, found.steps["phiVn"])
                table.of(at.member, strength)[covered] = own[covered]
    with np.errstate(divide="ignore", invalid="ignore"):
        return V_u / strength


def screen_seismic_ratios(sheet: Sheet, table: CaseTable) -> dict[WallMember, Series]:
    """`record_seismic_ratios`, for walls whose checks are not worked."""
    rule = replace(RULES[table.material][0], rows=lambda table: table["seismic"])
    return record_seismic_ratios(
        sheet, table, plain_shear_ratios(table, screen(sheet, table, rule))
    )


def record_seismic_ratios(
    sheet: Sheet,
    table: CaseTable,
    shear: np.ndarray,
    bending: np.ndarray | None = None,
    segments: Sequence[CoreBending] = (),
) -> dict[WallMember, Series]:
    """By story, the higher of shear and bending, from the ratios of each row.

    Give `bending` and the cores' `segments` if they may hold the author's values.
    """
    members = [member for member in table.members if member.loading.has_seismic]
    if bending is None:
        bending = flexure.moment_ratios(table)[0]
        segments = [CoreBending(each) for core in cores_of(members) for each in segments_of(core)]

    def highest(member: WallMember, column: np.ndarray) -> np.ndarray:
        return table.of(member, column)[:, member.loading.seismic].max(axis=1)

    def in_bending(member: WallMember) -> np.ndarray:
        if member.core is None:
            return highest(member, bending)
        own = np.concatenate(
            [each.worst.ratio for each in segments if member in each.segment.members]
        )
        return own[:, [case.lateral == "seismic" for case in member.core.cases]].max(axis=1)

    return {
        member: sheet.values(
            f"seismic_ratio[{member.name}]",
            member.stories,
            np.maximum(highest(member, shear), in_bending(member)),
            "Highest ratio in shear or bending, under seismic load",
            "",
            COMPATIBILITY,
            member.sources,
            "below level",
        )
        for member in members
    }
