"""Where the walls of a core meet."""

from itertools import combinations

import numpy as np

from thesisx.mechanics.diaphragm import Joint, Panel, joined_groups
from thesisx.studies.stiffness.layout import Element

_REACH = 24.0
"""Inches, or the other wall's thickness if more: how far short of a centre line a wall may stop."""
_MOST_WALLS = 100


def walls_by_core(elements: list[Element]) -> dict[str, list[Element]]:
    cores: dict[str, list[Element]] = {}
    for element in elements:
        if element.core:
            cores.setdefault(element.core, []).append(element)
    return cores


def find_joints(elements: list[Element], panels: list[Panel]) -> list[Joint]:
    """The joints of every core. A core whose walls do not all hang together is refused."""
    joints = []
    for core, walls in walls_by_core(elements).items():
        if not 2 <= len(walls) <= _MOST_WALLS:
            message = f"a core takes 2 to {_MOST_WALLS} walls, and {core} has {len(walls)}"
            raise walls[0].section.refuse("core", f"{message}; check its name, or remove it")
        own = []
        for first, second in combinations((wall.index for wall in walls), 2):
            one, other = panels[first], panels[second]
            if one.line.axis != other.line.axis:
                stories = _reaches(one, other) & _reaches(other, one)
                own += [Joint(first, second, stories)] if stories.any() else []
        indices = {wall.index for wall in walls}
        body = max((g for g in joined_groups(len(panels), own) if g[0] in indices), key=len)
        for wall in walls:
            if wall.index not in body:
                raise wall.section.refuse(
                    "core",
                    f"this wall does not meet the rest of {core}; its end must come within 2 ft "
                    "of a wall at right angles to it. Check its centre and length, or remove core",
                )
        joints += own
    return joints


def _reaches(one: Panel, other: Panel) -> np.typing.NDArray[np.bool_]:
    axis = one.line.axis
    gap = abs(getattr(other.line, axis) - getattr(one.line, axis)) - one.length / 2
    return (one.thickness > 0) & (gap <= np.maximum(_REACH, other.thickness) + 1e-6)
