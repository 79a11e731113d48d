"""Finds the notebook that is running, and the building file of its project."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from IPython.core.getipython import get_ipython

PROJECT_FILE = "building.yaml"
# On Windows a launcher stands between a kernel and the program that started it.
_NEAREST_ANCESTORS = 2


def _papermill_inputs() -> Iterator[Path]:
    """papermill tells its kernel nothing, but its command line starts with the notebook."""
    import psutil

    with suppress(psutil.Error, OSError):
        for process in psutil.Process().parents()[:_NEAREST_ANCESTORS]:
            words = process.cmdline()
            if any(Path(word).stem == "papermill" for word in words[:4]):
                name = next((word for word in words if word.endswith(".ipynb")), "")
                # Under --cwd it has left the folder that it was started in.
                yield from (Path(at, name) for at in (process.cwd(), os.environ.get("PWD", "")))


def _notebooks_named() -> Iterator[Path]:
    if (shell := get_ipython()) is None:
        return
    for name in ("PAPERMILL_INPUT_PATH", "__vsc_ipynb_file__"):
        yield Path(str(shell.user_ns.get(name, "")))
    yield from _papermill_inputs()
    yield Path(os.environ.get("JPY_SESSION_NAME", ""))


def notebook_folder() -> Path:
    """The working directory, unless whatever runs the notebook says where it is."""
    notebook = next(filter(os.path.isfile, _notebooks_named()), None)
    return notebook.resolve().parent if notebook else Path.cwd()


def project_file() -> Path | None:
    """The nearest one beside the notebook or above it, or else in the working directory."""
    folder = notebook_folder()
    paths = (each / PROJECT_FILE for each in (folder, *folder.parents, Path.cwd()))
    return next(filter(os.path.isfile, paths), None)


def named_file(name: str | Path) -> Path:
    """A relative path is tried from the working directory, and then from the notebook."""
    path = Path(name)
    return next(filter(os.path.exists, (path, notebook_folder() / path)), path)
