"""The sections on which a pedestal could punch: closed, or running out to one edge or two."""

from dataclasses import dataclass
from itertools import product

from thesisx.inputs.geometry import AXES, across
from thesisx.mechanics.contact_pressure import Rectangle

_NOISE = 1e-9
_CENTERED = 1e-3
"""Feet by which two overhangs may differ from the rounding of their inputs."""


@dataclass(frozen=True)
class Perimeter:
    """In feet."""

    region: Rectangle
    opened: dict[str, int]
    """For each axis, the side at which it runs out to the slab's edge, or 0 for neither."""

    @property
    def position(self) -> str:
        return ("interior", "edge", "corner")[sum(map(bool, self.opened.values()))]

    @property
    def length(self) -> float:
        return sum(self.region.side(a) * (1 if self.opened[across(a)] else 2) for a in AXES)

    def inward(self, axis: str) -> int:
        """The sense that points away from the edge, or else the positive one."""
        return -self.opened[axis] or 1


def perimeters(pedestal: Rectangle, slab: Rectangle, d: float) -> list[Perimeter]:
    """The most closed section that the slab holds, and then any that is shorter.

    There is none in a slab so narrow that no cone can form; one-way shear covers that.
    """
    overhangs = {
        axis: {
            side: side * (slab.span(axis)[side > 0] - pedestal.span(axis)[side > 0])
            for side in (1, -1)
        }
        for axis in AXES
    }
    if any(max(each.values()) <= d / 2 for each in overhangs.values()):
        return []
    found = []
    for sides in product(*(_ways_out(each, d) for each in overhangs.values())):
        opened = dict(zip(AXES, sides, strict=True))
        found.append(Perimeter(_region(pedestal.grown(d / 2), slab, opened), opened))
    return [found[0], *(each for each in found if each.length < found[0].length - _NOISE)]


def _ways_out(overhangs: dict[int, float], d: float) -> list[int]:
    """Along one axis. A pedestal in the middle has no nearer edge, and its section is closed."""
    near = min(overhangs, key=overhangs.__getitem__)
    if overhangs[near] < d / 2 - _NOISE:
        return [near]
    return [0, near] if overhangs[near] < overhangs[-near] - _CENTERED else [0]


def _region(closed: Rectangle, slab: Rectangle, opened: dict[str, int]) -> Rectangle:
    return Rectangle(
        *(
            (slab if opened[axis] == side else closed).span(axis)[side > 0]
            for axis in AXES
            for side in (-1, 1)
        )
    )
