"""Shows results with their working, checks, tables and figures in a notebook."""

from collections.abc import Iterable
from typing import Any

from IPython.display import display

from thesisx.display.blocks import MIME_TYPE, Column, Table, to_blocks
from thesisx.display.markdown import to_markdown
from thesisx.display.sections import section
from thesisx.display.tables import cells_of, values_table
from thesisx.display.terminal import trail
from thesisx.notebook.alone import LoneMember
from thesisx.notebook.ledger import Ledger
from thesisx.notebook.shown import as_shown
from thesisx.notebook.source import show_source
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.results import Check, Result


class Show:
    """Shows results with their working, checks, tables and figures, in the building's units."""

    def __init__(self, analysis: Analysis | LoneMember) -> None:
        if isinstance(analysis, LoneMember):
            analysis = analysis.analysis
        self.analysis = analysis
        self.units = analysis.building.units

    def section(self, name: str, member: str | None = None) -> None:
        """One section of a chapter as the report prints it, such as `wind.velocity_pressure`.

        A section on gravity members or on walls works the one that governs. Name another as
        `member` to work that one. A section that the building has nothing for shows nothing.
        """
        for shown in section(self.analysis, name, member):
            self(shown)

    def steps(self, id: str) -> None:
        """Every step from the inputs to a result. A sum over many rows is followed through one."""
        results, _ = trail([self.analysis[id]])
        inputs = [result for result in results if result.id.startswith("input.")]
        self(values_table("Inputs", inputs), [result for result in results if result not in inputs])

    def source(self, id: str | Result | Check) -> None:
        """A step's id, its clause, its inputs with their ids, and the Python that calculates it."""
        show_source(self.analysis, id)

    def table(self, *ids: str) -> None:
        """Series side by side, such as `seismic.x.force` and `seismic.x.shear`."""
        series = [self.analysis.series(id) for id in ids]
        keys = list(dict.fromkeys(key for each in series for key in each.keys))
        columns = [Column(each.id, cells_of(each, keys)) for each in series]
        self(Table(", ".join(ids), [Column("Row", keys), *columns]))

    def __call__(self, *items: Any) -> None:
        publish(items, self.units, self.analysis)


def publish(items: Iterable[Any], units: str, through: Analysis | None = None) -> None:
    """Display the items, in US or SI units, both on the screen and for the report."""
    with printing_in(units):
        shown, ledger = map(as_shown, items), Ledger.current
        blocks = list(ledger.blocks(shown, through) if ledger else to_blocks(shown))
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
