"""What each chapter adds to the summary, the design criteria and the conclusions."""

from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from thesisx.display import (
    comparison,
    cost,
    facade,
    foundation,
    gravity,
    seismic,
    shear_wall,
    torsion,
    wind,
)
from thesisx.display.blocks import Table
from thesisx.studies.comparison import COMPARISON
from thesisx.studies.cost import COST
from thesisx.studies.facade import FACADE
from thesisx.studies.foundation import FOUNDATION
from thesisx.studies.gravity import GRAVITY
from thesisx.studies.seismic import SEISMIC
from thesisx.studies.shear_wall import SHEAR_WALL
from thesisx.studies.stability import TORSION
from thesisx.studies.stage import Stage
from thesisx.studies.wind import WIND
from thesisx.working.text import Text

Study = TypeVar("Study", contravariant=True)
T = TypeVar("T")


class View(Protocol[Study]):
    """A chapter's display module."""

    def summary(self, study: Study, /) -> Text: ...

    def criteria(self, study: Study, /) -> list[Table]: ...

    def conclusion(self, study: Study, /) -> Text: ...


@dataclass(frozen=True)
class Chapter(Generic[T]):
    stage: Stage[T]
    view: View[T]


# Each is typed by itself, so that mypy holds every module to its own stage.
_CHAPTERS = (
    Chapter(GRAVITY, gravity),
    Chapter(WIND, wind),
    Chapter(SEISMIC, seismic),
    Chapter(TORSION, torsion),
    Chapter(SHEAR_WALL, shear_wall),
    Chapter(FOUNDATION, foundation),
    Chapter(FACADE, facade),
    Chapter(COST, cost),
    Chapter(COMPARISON, comparison),
)
CHAPTERS: dict[str, Chapter[Any]] = {each.stage.chapter: each for each in _CHAPTERS}
