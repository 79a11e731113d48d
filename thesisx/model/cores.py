"""The walls that are joined as cores, and where they meet."""

from collections.abc import Iterable, Mapping
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from thesisx.mechanics.diaphragm import Joint, joined_groups
from thesisx.model.elements import Wall

_REACH = 24.0
"""Inches, or the other wall's thickness if more: how far short of a center line a wall may stop."""
_MOST_WALLS = 100


def walls_by_core(walls: Iterable[Wall]) -> dict[str, list[Wall]]:
    cores: dict[str, list[Wall]] = {}
    for wall in walls:
        if wall.core:
            cores.setdefault(wall.core, []).append(wall)
    return cores


def find_joints(cores: Mapping[str, list[Wall]]) -> list[Joint]:
    """The joints of every core. A core whose walls do not all hang together is refused."""
    joints = []
    for core, walls in cores.items():
        if not 2 <= len(walls) <= _MOST_WALLS:
            message = f"a core takes 2 to {_MOST_WALLS} walls, and {core} has {len(walls)}"
            raise walls[0].entry.refuse("core", f"{message}; check its name, or remove it")
        own = [
            Joint(one.index, other.index, stories)
            for one, other in combinations(walls, 2)
            if one.axis != other.axis
            and (stories := _reaches(one, other) & _reaches(other, one)).any()
        ]
        indices = {wall.index for wall in walls}
        body = max((g for g in joined_groups(max(indices) + 1, own) if g[0] in indices), key=len)
        for wall in walls:
            if wall.index not in body:
                raise wall.entry.refuse(
                    "core",
                    f"this wall does not meet the rest of {core}; its end must come within 2 ft "
                    "of a wall at right angles to it. Check its centre and length, or remove core",
                )
        joints += own
    return joints


def _reaches(one: Wall, other: Wall) -> NDArray[np.bool_]:
    gap = abs(other.line.across - one.line.along) - one.lengths / 2
    return one.present & (gap <= np.maximum(_REACH, other.thicknesses) + 1e-6)
