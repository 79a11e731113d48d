"""Finds and reads the building that a notebook works on."""

import os
from pathlib import Path

from thesisx.errors import BuildError
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.studies.analysis import Analysis

CHOSEN_BUILDING = "THESISX_BUILDING"
"""The environment variable through which `thesisx lab` names the building."""

_held: dict[tuple[str, str], Analysis] = {}


def analyse(building_file: str | Path = "") -> Analysis:
    """Read a building file. With none named: the one that `thesisx lab` chose, or the example."""
    for (file, _), analysis in _held.items():
        if file == building_file:
            return analysis
    return Analysis(read_building(building_file or os.environ.get(CHOSEN_BUILDING) or EXAMPLE))


def hold(building_file: str, digest: str) -> None:
    """For a build: let the chapters of one building, as the build read it, share their studies."""
    if (building_file, digest) not in _held:
        _held.clear()
        building = read_building(building_file)
        if building.document.digest() != digest:
            raise BuildError("the building file was changed during the build; build it again")
        _held[building_file, digest] = Analysis(building)
