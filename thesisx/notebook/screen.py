"""Shows what belongs to no building, such as a student's own figure, in the notebook's units."""

from typing import Any

from IPython import get_ipython

from thesisx.display.blocks import Picture
from thesisx.notebook.showing import Show, publish
from thesisx.studies.analysis import Analysis


def notebook_units() -> str:
    """US or SI: that of the notebook's `show` or `analysis`, or else of the last that it named."""
    names = getattr(get_ipython(), "user_ns", {})
    for each in (names.get("show"), names.get("analysis"), *reversed(names.values())):
        if isinstance(each, Show):
            return each.units
        if isinstance(each, Analysis):
            return each.building.units
    return "US"


def put(*items: Any) -> None:
    publish(items, notebook_units())


def print_figures_and_algebra(shell: Any) -> None:
    """Let either print by itself at the end of a cell, as `show` would give it."""
    formatter = shell.display_formatter.ipython_display_formatter
    formatter.for_type(Picture, put)
    formatter.for_type_by_name("sympy.core.basic", "Basic", put)


def print_frames_as_tables(shell: Any) -> None:
    """For a build. On the screen, a DataFrame that ends a cell stays as pandas prints it."""
    formatter = shell.display_formatter.ipython_display_formatter
    # pandas 3 gives the first as its module, and earlier versions the second.
    for module in ("pandas", "pandas.core.frame"):
        formatter.for_type_by_name(module, "DataFrame", put)
