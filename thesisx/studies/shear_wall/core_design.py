"""Finds the cases that govern a core, and gives each of its walls their results."""

from dataclasses import dataclass

import numpy as np

from thesisx.studies.shear_wall.core_bending import CoreBending
from thesisx.studies.shear_wall.core_working import CoreWorking, Spot, work_axial, work_bending
from thesisx.studies.shear_wall.cores import Core
from thesisx.studies.shear_wall.flexure import Bending
from thesisx.studies.shear_wall.members import Member
from thesisx.studies.stage import StudySheet


@dataclass(frozen=True)
class CoreVerdict:
    """For one wall, from the sections that it is part of."""

    workings: dict[str, CoreWorking]
    bending: Bending
    by_story: dict[str, np.ndarray]


def _worst(pieces: list[CoreBending], ratios: np.ndarray) -> tuple[Spot, tuple[int, int]]:
    """With its story and combination in `ratios`, which covers all the pieces."""
    story, column = divmod(int(ratios.argmax()), ratios.shape[1])
    piece, row = [(each, row) for each in pieces for row in range(len(each.axial))][story]
    return Spot(piece, row, column), (story, column)


class CoreDesigner:
    """A case is worked once. The other walls of its section take its results as their own."""

    def __init__(self, sheet: StudySheet, core: Core) -> None:
        self.sheet, self.core = sheet, core
        self.pieces = [CoreBending(piece) for piece in core.pieces()]
        self._bent: dict[Spot, tuple[CoreWorking, Bending]] = {}
        self._pressed: dict[Spot, CoreWorking] = {}

    def _bend(self, member: Member, spot: Spot) -> tuple[CoreWorking, Bending]:
        if spot in self._bent:
            at, bending = self._bent[spot]
            return at.shared_with(member), bending
        at = CoreWorking(self.sheet.part("flexure"), member, spot, in_bending=True)
        return self._bent.setdefault(spot, (at, work_bending(at)))

    def _press(self, member: Member, spot: Spot) -> CoreWorking:
        if spot in self._pressed:
            return self._pressed[spot].shared_with(member)
        at = CoreWorking(self.sheet.part("axial"), member, spot, in_bending=False)
        work_axial(at)
        return self._pressed.setdefault(spot, at)

    def verdict_on(self, member: Member) -> CoreVerdict:
        pieces = [each for each in self.pieces if member in each.piece.members]
        axial, moment, capacity, ratio, severity = (
            np.concatenate([getattr(each.worst, name) for each in pieces])
            for name in ("axial", "moment", "capacity", "ratio", "severity")
        )
        spot, place = _worst(pieces, severity)
        bent, bending = self._bend(member, spot)
        # The table takes the exact solution where there is one, not the contour's.
        capacity[place] = bent.results["phiMn"].value.m_as("kip*inch")
        if bending.state:
            ratio[place] = bent.limits[0].ratio
        crushing = np.concatenate([each.axial / each.caps[:, None] for each in pieces])
        workings = {"flexure": bent, "axial": self._press(member, _worst(pieces, crushing)[0])}
        columns = {"Pu": axial, "Mu": moment / 12, "phiMn": capacity / 12, "flexure_ratio": ratio}
        worst = np.arange(len(ratio)), severity.argmax(axis=1)
        by_story = {name: column[worst] for name, column in columns.items()}
        return CoreVerdict(workings, bending, by_story)
