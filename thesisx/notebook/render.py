"""The `%%render` and `%render` magics."""

from typing import Any

from IPython import get_ipython

from thesisx.notebook.screen import print_figures_and_algebra


def extend_shell(shell: Any = None) -> None:
    if shell := shell or get_ipython():
        print_figures_and_algebra(shell)
