"""How much of each wall's strength the earthquake uses, which the stability limit asks for."""

from dataclasses import replace

import numpy as np

from thesisx.mechanics.wall_statics import COMPATIBILITY
from thesisx.standards.aci318 import axial_flexure
from thesisx.standards.tms402 import shear as masonry_shear
from thesisx.studies.shear_wall import flexure
from thesisx.studies.shear_wall.core_bending import CoreBending
from thesisx.studies.shear_wall.grid import Grid
from thesisx.studies.shear_wall.members import Member
from thesisx.studies.shear_wall.places import screen
from thesisx.studies.shear_wall.rules import RULES
from thesisx.studies.stage import StudySheet
from thesisx.working.results import Series

_PHI = {"concrete": axial_flexure.PHI_SHEAR, "masonry": masonry_shear.PHI_SHEAR}


def record_seismic_ratios(
    sheet: StudySheet, grid: Grid, V_n: np.ndarray | None = None
) -> dict[Member, Series]:
    """By story, the higher of shear and bending. `V_n` is that of every row, if it is known.

    The shear is not amplified, or fewer vertical bars would seem to leave more strength.
    """
    members = [member for member in grid.members if member.loading.seismic.any()]
    material = grid.members[0].material
    if V_n is None:
        rule = replace(RULES[material][0], rows=lambda grid: grid["seismic"])
        V_n = screen(sheet, grid, rule).steps.get("Vn", np.full(grid.size, np.nan))
    shear = grid["V_u"] / (_PHI[material] * V_n)
    bending = flexure.moment_ratios(grid, flexure.moment_capacities(grid))
    cores = dict.fromkeys(member.core for member in members)
    pieces = [CoreBending(piece) for core in cores if core for piece in core.pieces()]

    def highest(member: Member, column: np.ndarray) -> np.ndarray:
        return grid.of(member, column)[:, member.loading.seismic].max(axis=1)

    def in_bending(member: Member) -> np.ndarray:
        if member.core is None:
            return highest(member, bending)
        own = np.concatenate([each.worst.ratio for each in pieces if member in each.piece.members])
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
