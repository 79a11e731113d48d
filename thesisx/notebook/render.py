"""The `%%render` and `%render` magics, which print a student's lines as our own steps print."""

from typing import Any

from IPython import get_ipython
from IPython.core.magic import needs_local_scope, no_var_expand
from IPython.display import display

from thesisx.display.blocks import Heading, runs, working_lines
from thesisx.errors import UsageError
from thesisx.notebook.screen import notebook_units, print_figures_and_algebra, put
from thesisx.units import printing_in
from thesisx.working.cell import Cell, Passage
from thesisx.working.cell_text import with_inputs


@no_var_expand
@needs_local_scope
def render(line: str, cell: str | None = None, local_ns: dict[str, Any] | None = None) -> None:
    """Run a cell (`%%render`) or one line (`%render`), and print it as a hand calculation.

        %%render
        M_u = w_u * L**2 / 8  # Moment at midspan
        ratio = M_u / (0.9 * Z_x * F_y)

    Each result is printed, and kept, in a usual unit. Write `(...).to(kip * inch)` for another.
    A comment beside a line is its title, and a comment on a line of its own is a paragraph.
    """
    shell: Any = get_ipython()
    if cell is not None:
        source = with_inputs(cell, line, shell.user_ns)
    elif local_ns is not None and local_ns is not shell.user_ns:
        raise UsageError("%render cannot be used inside a function; write a @provision instead")
    elif not (source := line.strip()):
        raise UsageError("%render needs a line to work, as in %render M = w * L**2 / 8")
    # Kept with the shell's cells, so that a provision defined here can find its source.
    file = shell.compile.cache(source)
    with printing_in(notebook_units()):
        last = Cell(source, shell.user_ns, _show, file, 1 if cell is None else 2).run()
    if last is not None:
        display(last)


def _show(passage: Passage) -> None:
    if passage.lines:
        step = {"type": "step", "id": "", "title": runs(passage.words), "basis": ""}
        put({**step, "lines": working_lines(passage.lines)})
    else:
        put(Heading(passage.words, passage.level) if passage.level else passage.words)


def extend_shell(shell: Any = None) -> None:
    """In IPython, take the place of handcalcs' own magic, which reduces no units."""
    if shell := shell or get_ipython():
        shell.register_magic_function(render, "line_cell")
        print_figures_and_algebra(shell)
