"""A lateral load with its line of action, and its outcome with the line shifted either way."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from thesisx.mechanics.diaphragm import Array, Forces, Response, StiffnessModel, loads_at
from thesisx.studies.story_loads.statics import LateralLoad
from thesisx.units import inch, kip
from thesisx.working.results import Series

Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Parts(Generic[Outcome]):
    """The outcome of the forces on their own line, and of the torque that an offset adds."""

    centered: Outcome
    offset: Outcome

    def sizes(self, effect: Callable[[Outcome], Array]) -> tuple[Array, Array]:
        return np.abs(effect(self.centered)), np.abs(effect(self.offset))

    def worse(self, effect: Callable[[Outcome], Array]) -> Array:
        """The size of an effect, with the worse sign of the offset."""
        return np.add(*self.sizes(effect))


@dataclass(frozen=True)
class Loading:
    """Forces along `axis`, on a line across it that may shift either way by `offset`."""

    axis: str
    load: LateralLoad
    line: Series
    offset: Series | None

    @property
    def sources(self) -> list[Series | None]:
        return [self.load.force, self.line, self.offset]

    @property
    def loaded_stories(self) -> tuple[str, ...]:
        """Above the last weight there is no seismic shear, and no drift to compare."""
        shear = self.load.shear
        return tuple(story for story in shear.keys if shear.at(story).magnitude > 0)

    def at_origin(self) -> tuple[Array, Array]:
        """The loads on each floor, and the torque that the offset adds."""
        force, line = self.load.force.value.m_as(kip), self.line.value.m_as(inch)
        shift = self.offset.value.m_as(inch) if self.offset else 0
        centered = loads_at(force, self.axis, line)
        return centered, loads_at(force, self.axis, line + shift) - centered

    def on(self, stiffness: StiffnessModel) -> Parts[Response]:
        return Parts(*map(stiffness.respond, self.at_origin()))

    def forces_in(self, stiffness: StiffnessModel) -> Parts[Forces]:
        return Parts(*(stiffness.respond(loads).forces for loads in self.at_origin()))
