"""The story and load case that governs a rule, worked in full."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.wall.forces import CaseSteps, LoadCase
from thesisx.members.wall.limit_states import CaseTable, Cut, Limit
from thesisx.members.wall.wall_member import WallMember
from thesisx.recording.sheet import Sheet
from thesisx.units import quantity
from thesisx.working.results import Result, Series
from thesisx.working.text import prose


def result_name(variable: str) -> str:
    return variable.replace("_", "", 1) if variable[0].isupper() else variable


class GoverningCase(CaseSteps, Cut):
    def __init__(self, sheet: Sheet, member: WallMember, position: int, case: LoadCase) -> None:
        super().__init__(sheet, member.name, member.stories[position], position, case)
        self.member, self.edition = member, member.edition
        self.zone = next(zone for zone in member.zones if position in zone.span)
        self.limits: Sequence[Limit] = ()
        self.covered: dict[str, np.ndarray] = {}
        """By the name of each of the author's values, the stories and cases in which it holds."""
        self.scope: list[str] = []
        """The same, in sentences."""
        inputs = self.zone.inputs
        self.ell_w, self.t = inputs["length"], inputs["thickness"]
        self.f_c, self.f_y = inputs["strength"], inputs["yield_strength"]
        self.h_w, self.h_s = member.height, member.story_height[self.story]

    @property
    def owner(self) -> str:
        return f"{self.member.kind.lower()} {self.wall}"

    @property
    def authored(self) -> dict[str, Result]:
        """By name, its results that are the author's values."""
        return {name: result for name, result in self.results.items() if result.ours}

    @property
    def own_values(self) -> list[Result]:
        """Those of them that the file names, and not their copies for another wall of a core."""
        return [each for each in self.authored.values() if each.id in self.sheet.inputs.authored]

    @property
    def worst_limit(self) -> Limit:
        return max(self.limits, key=lambda limit: limit.ratio)


class WallCase(GoverningCase):
    """One row of a table. If it is `alone`, it is of a wall of a core as if by itself.

    Its results then give way to those of the whole core, and take the ids `rule.alone.name`.
    """

    def __init__(
        self, sheet: Sheet, table: CaseTable, member: WallMember, row: int, alone: bool = False
    ) -> None:
        position, case = divmod(row, len(member.loading.cases))
        super().__init__(sheet, member, position, member.loading.case_in(position, case))
        self.table, self.row, self.alone = table, table.rows[member].start + row, alone
        self.place, self.shape = (position, case), member.loading.P.shape
        self.delta_u = member.displacement

    def _id(self, name: str) -> str:
        id = super()._id(name)
        taken = self.alone and f"{self.sheet.prefix}.{id}" in self.sheet.entries
        return f"alone.{id}" if taken else id

    def __getattr__(self, name: str) -> Any:
        if name not in self.__dict__["table"].variables:
            raise AttributeError(name)
        if name in ("P_u", "V_u", "M_u", "P_s"):
            self.__dict__[name] = self.member.loading.record(self, name)
        else:
            self.__dict__[name] = self._variable(name)
        return self.__dict__[name]

    def _variable(self, name: str) -> Any:
        about, value = self.table.variables[name], self.table[name][self.row].item()
        if not about.title:
            return value
        inputs, core = self.zone.inputs, self.member.core
        value = quantity(value, about.unit) if about.unit else value
        id, title = result_name(name), prose(about.title)
        if about.keys:
            # The size of a bar needs no line of its own.
            given = [inputs[key] for key in about.keys if key in inputs]
            result = self.sheet.value(self._id(id), value, title, about.symbol, GEOMETRY, given)
            self.results[id] = result
            return result
        sources: list[Result | Series] = [*inputs.values(), *self.member.loading.sources]
        sources += core.sources if core else []
        return self.value(id, value, title, about.symbol, about.basis, sources)
