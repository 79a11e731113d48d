"""Which building a notebook opens, and what `thesisx lab` hands to Jupyter."""

import subprocess
from types import SimpleNamespace
from unittest.mock import MagicMock

import psutil
import pytest
from typer.testing import CliRunner

from thesisx.cli import app
from thesisx.inputs.reader import EXAMPLE
from thesisx.notebook import analyse, locating, opening


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A project as `thesisx new` lays it out, with the working directory elsewhere."""
    for folder in ("project/notebooks", "elsewhere"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "project/building.yaml").write_bytes(EXAMPLE.read_bytes())
    (tmp_path / "project/notebooks/wind.ipynb").touch()
    monkeypatch.chdir(tmp_path / "elsewhere")
    for name in (opening.CHOSEN_BUILDING, "JPY_SESSION_NAME"):
        monkeypatch.delenv(name, raising=False)
    return tmp_path / "project"


@pytest.fixture
def shell(monkeypatch):
    shell = SimpleNamespace(user_ns={}, said=[])
    for module in (locating, opening):
        monkeypatch.setattr(module, "get_ipython", lambda: shell)
    monkeypatch.setattr(opening, "display", lambda data, raw: shell.said.append(data["text/plain"]))
    return shell


@pytest.mark.parametrize("runner", ["jupyter", "vs code", "papermill", "its own folder"])
def test_a_notebook_finds_its_projects_building(project, shell, monkeypatch, runner):
    notebook = project / "notebooks" / "wind.ipynb"
    if runner == "jupyter":
        monkeypatch.setenv("JPY_SESSION_NAME", str(notebook))
    elif runner == "vs code":
        shell.user_ns["__vsc_ipynb_file__"] = str(notebook)
    elif runner == "papermill":
        words = ["python", "bin/papermill", "project/notebooks/wind.ipynb", "out.ipynb"]
        parent = SimpleNamespace(cmdline=lambda: words, cwd=lambda: str(project.parent))
        monkeypatch.setattr(psutil.Process, "parents", lambda self: [parent])
    else:
        monkeypatch.chdir(notebook.parent)
    analysis = analyse("")
    assert shell.said == [
        f"Building: {analysis.building.project.name}, from {project / 'building.yaml'}"
    ]
    assert (project / "building.yaml").samefile(analyse("../building.yaml").building.document.file)


def test_the_example_is_named_as_such(project, shell):
    assert analyse("").building.document.file == str(EXAMPLE)
    assert shell.said[0].startswith("This is the example building")


@pytest.mark.parametrize(
    "arguments",
    [["--ip", "127.0.0.1", "FILE", "-y"], ["FILE", "--ip", "127.0.0.1", "--port", "9", "-y"]],
)
def test_lab_passes_on_the_options_that_it_does_not_know(project, monkeypatch, arguments):
    server = MagicMock()
    server.return_value.__enter__.return_value.wait.return_value = 0
    monkeypatch.setattr(subprocess, "Popen", server)
    file = project / "building.yaml"
    arguments = [str(file) if each == "FILE" else each for each in arguments]
    assert CliRunner().invoke(app, ["lab", *arguments]).exit_code == 0
    assert server.call_args.args[0][-3:] == ["--ip", "127.0.0.1", "-y"]
    assert server.call_args.kwargs["env"][opening.CHOSEN_BUILDING] == str(file)
