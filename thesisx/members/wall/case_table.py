"""Every story and load case of some walls as the rows of one table. Units are kip and inch."""

from collections.abc import Mapping, Sequence

import numpy as np

from thesisx.members.wall.variables import forces_in, make_variables
from thesisx.members.wall.wall_member import WallMember, Zone


class CaseTable:
    """Its walls are of one material. A column is kept once read, so new bars need a new table."""

    def __init__(
        self, members: Sequence[WallMember], options: Mapping[str, str] | None = None
    ) -> None:
        self.members, self.material, self.edition = members, members[0].material, members[0].edition
        self.options = options or {}
        """Keys of `shear_wall` to try in place of the file's."""
        self.zones = [zone for member in members for zone in member.zones]
        self.variables = make_variables()
        self.rows: dict[Zone | WallMember, slice] = {}
        self.size = 0
        for member in members:
            first = self.size
            for zone in member.zones:
                start, self.size = self.size, self.size + forces_in(zone, "P").size
                self.rows[zone] = slice(start, self.size)
            self.rows[member] = slice(first, self.size)
        self._columns: dict[str, np.ndarray] = {}

    def __getitem__(self, name: str) -> np.ndarray:
        if name not in self._columns:
            values = [self.variables[name].read(zone) for zone in self.zones]
            column = np.empty(self.size, bool if np.asarray(values[0]).dtype == bool else float)
            for zone, value in zip(self.zones, values, strict=True):
                column[self.rows[zone]].reshape(len(zone.span), -1)[:] = value
            self._columns[name] = column
        return self._columns[name]

    def of(self, member: WallMember, column: np.ndarray) -> np.ndarray:
        """A member's part of a column, with a row for each story and a column for each case."""
        return column[self.rows[member]].reshape(len(member.stories), -1)
