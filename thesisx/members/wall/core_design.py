"""Finds the cases that govern a core, and gives each of its walls their results."""

from dataclasses import dataclass

import numpy as np

from thesisx.members.wall.core_bending import CoreBending
from thesisx.members.wall.core_case import CoreCase, Spot, work_axial, work_bending
from thesisx.members.wall.core_segments import segments_of
from thesisx.members.wall.flexure import Bending
from thesisx.members.wall.wall_member import Core, WallMember
from thesisx.recording.sheet import Sheet


@dataclass(frozen=True)
class CoreVerdict:
    """For one wall, from the sections that it is part of."""

    workings: dict[str, CoreCase]
    bending: Bending
    by_story: dict[str, np.ndarray]


def _worst(segments: list[CoreBending], ratios: np.ndarray) -> tuple[Spot, tuple[int, int]]:
    """With its story and combination in `ratios`, which covers all the segments."""
    story, column = divmod(int(ratios.argmax()), ratios.shape[1])
    segment, row = [(each, row) for each in segments for row in range(len(each.axial))][story]
    return Spot(segment, row, column), (story, column)


class CoreDesigner:
    """A case is worked once. The other walls of its section take its results as their own."""

    def __init__(self, sheet: Sheet, core: Core) -> None:
        self.sheet = sheet
        self.segments = [CoreBending(segment) for segment in segments_of(core)]
        self._bent: dict[Spot, tuple[CoreCase, Bending]] = {}
        self._pressed: dict[Spot, CoreCase] = {}

    def _bend(self, member: WallMember, spot: Spot) -> tuple[CoreCase, Bending]:
        if spot in self._bent:
            at, bending = self._bent[spot]
            return at.shared_with(member), bending
        at = CoreCase(self.sheet.part("flexure"), member, spot, in_bending=True)
        return self._bent.setdefault(spot, (at, work_bending(at)))

    def _press(self, member: WallMember, spot: Spot) -> CoreCase:
        if spot in self._pressed:
            return self._pressed[spot].shared_with(member)
        at = CoreCase(self.sheet.part("axial"), member, spot, in_bending=False)
        work_axial(at)
        return self._pressed.setdefault(spot, at)

    def verdict_on(self, member: WallMember) -> CoreVerdict:
        segments = [each for each in self.segments if member in each.segment.members]
        axial, moment, capacity, ratio, severity = (
            np.concatenate([getattr(each.worst, name) for each in segments])
            for name in ("axial", "moment", "capacity", "ratio", "severity")
        )
        spot, place = _worst(segments, severity)
        bent, bending = self._bend(member, spot)
        # The table takes the exact solution where there is one, not the contour's.
        capacity[place] = bent.results["phiMn"].value.m_as("kip*inch")
        if bending.state:
            ratio[place] = bent.limits[0].ratio
        crushing = np.concatenate([each.axial / each.caps[:, None] for each in segments])
        workings = {"flexure": bent, "axial": self._press(member, _worst(segments, crushing)[0])}
        columns = {"Pu": axial, "Mu": moment / 12, "phiMn": capacity / 12, "flexure_ratio": ratio}
        worst = np.arange(len(ratio)), severity.argmax(axis=1)
        by_story = {name: column[worst] for name, column in columns.items()}
        return CoreVerdict(workings, bending, by_story)
