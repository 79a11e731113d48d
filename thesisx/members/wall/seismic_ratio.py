"""How much of each wall's strength the earthquake uses, which the stability limit asks for."""

from dataclasses import replace

import numpy as np

from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.members.wall import flexure
from thesisx.members.wall.core_bending import CoreBending, segments_of
from thesisx.members.wall.limit_states import CaseTable, screen
from thesisx.members.wall.rules import RULES
from thesisx.members.wall.wall_member import WallMember, cores_of
from thesisx.recording.sheet import Sheet
from thesisx.standards.aci318 import axial_flexure
from thesisx.standards.tms402 import shear as masonry_shear
from thesisx.working.results import Series

_PHI = {"concrete": axial_flexure.PHI_SHEAR, "masonry": masonry_shear.PHI_SHEAR}


def record_seismic_ratios(
    sheet: Sheet, table: CaseTable, V_n: np.ndarray | None = None
) -> dict[WallMember, Series]:
    """By story, the higher of shear and bending. `V_n` is that of every row, if it is known.

    The shear is not amplified, or fewer vertical bars would seem to leave more strength.
    """
    members = [member for member in table.members if member.loading.has_seismic]
    if V_n is None:
        rule = replace(RULES[table.material][0], rows=lambda table: table["seismic"])
        V_n = screen(sheet, table, rule).steps.get("Vn", np.full(table.size, np.nan))
    shear = table["V_u"] / (_PHI[table.material] * V_n)
    bending = flexure.moment_ratios(table)[0]
    segments = [CoreBending(segment) for core in cores_of(members) for segment in segments_of(core)]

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
