"""What a notebook needs: a building's analysis, and a way to show its results."""

import os
from pathlib import Path
from typing import Any

from IPython.display import display

from thesisx.display.blocks import MIME_TYPE, Column, Table, to_blocks
from thesisx.display.markdown import to_markdown
from thesisx.display.tables import checks_table, values_table
from thesisx.display.terminal import trail
from thesisx.errors import BuildError
from thesisx.inputs.reader import EXAMPLE, read_building
from thesisx.released.attributes import keep_former_attributes
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.results import Check

keep_former_attributes()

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


class Show:
    """Shows results with their working, checks, tables and figures, in the building's units."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.units = analysis.building.units

    def steps(self, id: str) -> None:
        """Every step from the inputs to a result. A sum over many rows is followed through one."""
        results, _ = trail([self.analysis[id]])
        inputs = [result for result in results if result.id.startswith("input.")]
        self(values_table("Inputs", inputs), [result for result in results if result not in inputs])

    def table(self, *ids: str) -> None:
        """Series side by side, such as `seismic.x.force` and `seismic.x.shear`."""
        series = [self.analysis.series(id) for id in ids]
        keys = list(dict.fromkeys(key for each in series for key in each.keys))
        columns = [
            Column(each.id, [each.at(key) if key in each.keys else None for key in keys])
            for each in series
        ]
        self(Table(", ".join(ids), [Column("Row", keys), *columns]))

    def __call__(self, *items: Any) -> None:
        with printing_in(self.units):
            blocks = list(
                to_blocks(
                    checks_table(item.title, [item]) if isinstance(item, Check) else item
                    for item in items
                )
            )
        waiting: list[dict[str, Any]] = []
        for block in blocks:
            if block["type"] != "figure":
                waiting.append(block)
                continue
            _publish(waiting, waiting)
            waiting = []
            svg = block.pop("svg")
            display({"image/svg+xml": svg, MIME_TYPE: {"blocks": [block]}}, raw=True)
            _publish([block], [])
        _publish(waiting, waiting)


def _publish(on_screen: list[dict[str, Any]], in_report: list[dict[str, Any]]) -> None:
    if on_screen:
        markdown = "\n\n".join(map(to_markdown, on_screen))
        display({"text/markdown": markdown, MIME_TYPE: {"blocks": in_report}}, raw=True)
