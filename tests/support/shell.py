"""A student's notebook, run in this process."""

import sys
from contextlib import contextmanager

from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from tests.support.buildings import analyse
from thesisx.display.blocks import MIME_TYPE
from thesisx.notebook.render import extend_shell


class Notebook:
    def __init__(self, shell):
        self.shell, self.names = shell, shell.user_ns

    def start(self, changes=None):
        self.names.clear()
        self.shell.init_user_ns()
        self.names["analysis"] = analyse(changes)
        self.run("import math\nfrom thesisx.notebook import *\nfrom thesisx.units import *")
        return self

    def attempt(self, cell):
        with capture_output() as self.captured:
            result = self.shell.run_cell(cell)
        self.outputs = [output.data for output in self.captured.outputs]
        return result.error_before_exec or result.error_in_exec

    def run(self, cell):
        """What the cell shows, as Markdown."""
        assert self.attempt(cell) is None, self.captured.stdout
        pieces = (data.get("text/markdown", "") for data in self.outputs)
        page = "\n\n".join(filter(None, pieces))
        return page.replace("\N{NO-BREAK SPACE}", " ").replace("&#46;", ".")

    def refusal(self, cell):
        """The cell's error, which must print with no traceback."""
        error = self.attempt(cell)
        assert error is not None and self.captured.stdout.strip() == str(error)
        return str(error)

    @property
    def blocks(self):
        """What the last cell gives the report."""
        return [block for data in self.outputs for block in data[MIME_TYPE]["blocks"]]


@contextmanager
def open_notebook(folder):
    main = sys.modules["__main__"]
    InteractiveShell.clear_instance()
    shell = InteractiveShell.instance(ipython_dir=str(folder))
    shell.history_manager.enabled = False
    extend_shell(shell)
    try:
        yield Notebook(shell)
    finally:
        InteractiveShell.clear_instance()
        sys.modules["__main__"] = main
