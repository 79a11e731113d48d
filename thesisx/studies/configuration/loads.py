"""The seismic load under which a configuration is examined."""

from dataclasses import dataclass

from thesisx.studies.story_loads.statics import LateralLoad
from thesisx.working.results import Result


@dataclass(frozen=True)
class SeismicLoads:
    category: str
    forces: dict[str, LateralLoad]
    """By axis, as `rho` is."""
    rho: dict[str, Result]
    main_stories: tuple[str, ...]
    declared: frozenset[str]
    """The irregularities that are known without the stiffness model."""
    heavy_level: str | None
