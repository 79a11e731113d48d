"""Finds and reads the building that a notebook works on."""

import json
import os
import sys
from pathlib import Path

from IPython.core.getipython import get_ipython
from IPython.display import display

from thesisx.display.blocks import MIME_TYPE, runs
from thesisx.display.markdown import inline
from thesisx.errors import BuildError, UsageError
from thesisx.inputs.edits import with_edits
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.notebook.locating import PROJECT_FILE, named_file, project_file
from thesisx.recording.watch import watch
from thesisx.studies.analysis import Analysis

CHOSEN_BUILDING = "THESISX_BUILDING"
"""The environment variable through which `thesisx lab` names the building."""

_held: dict[tuple[str, str, str], Analysis] = {}


def analyse(building_file: str | Path = "") -> Analysis:
    """Read a building file, and say which it is.

    With none named, it is the one that `thesisx lab` or `thesisx build` was given, or else the
    `building.yaml` beside the notebook or above it, or else the example. A relative path may
    start from the notebook's folder.
    """
    if building_file and not isinstance(building_file, str | os.PathLike):
        raise UsageError('analyse takes the path of a file in quotes, as in "building.yaml"')
    path = named_file(building_file) if building_file else None
    for (file, *_), analysis in _held.items():
        if path is None or _is_same_file(path, Path(file)):
            # A shipped notebook is kept for later builds, which a new name should not spoil.
            name = "" if watch.opened is None else f"{analysis.building.project.name}, "
            _announce(f"Building: {name}from {file}")
            return analysis
    chosen = path or os.environ.get(CHOSEN_BUILDING) or project_file()
    analysis = Analysis(read_building(chosen or EXAMPLE))
    name = analysis.building.project.name
    if chosen:
        _announce(f"Building: {name}, from {Path(chosen).absolute()}")
    else:
        words = (
            f"This is the example building, {name}, from {EXAMPLE}, since no {PROJECT_FILE} was "
            "found beside the notebook or above it. For your own, set building_file to its path."
        )
        if not _announce(words):
            print(words, file=sys.stderr)
    return analysis


def _is_same_file(one: Path, other: Path) -> bool:
    return one == other or (one.exists() and other.exists() and one.samefile(other))


def _announce(words: str) -> bool:
    """On the screen and not in the report. False if there is no notebook to say it in."""
    if get_ipython() is None:
        return False
    markdown = f"**{inline(runs(words))}**"
    display({"text/plain": words, "text/markdown": markdown, MIME_TYPE: {"blocks": []}}, raw=True)
    return True


def hold(building_file: str, digest: str, edits: str = "[]") -> Analysis:
    """For a build: let the chapters of one building, as the build read it, share their studies.

    `edits` holds, as JSON, the changes that the build has adopted from a notebook.
    """
    key = (building_file, digest, edits)
    if key not in _held:
        _held.clear()
        building = read_building(building_file)
        if building.document.digest() != digest:
            raise BuildError("the building file was changed during the build; build it again")
        _held[key] = Analysis(with_edits(building, json.loads(edits)))
    return _held[key]
