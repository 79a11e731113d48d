"""The `thesisx` command. Each command imports what it needs when it runs, to start quickly."""

import signal
import sys
import threading
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any

import typer

from thesisx import __version__
from thesisx.cli import building, inspecting, projects, reviewing
from thesisx.cli.common import report
from thesisx.errors import ThesisxError
from thesisx.process import tune

app = typer.Typer(
    help="Structural thesis reports from one building file.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"thesisx {__version__}")
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[
        bool,
        typer.Option(
            "--version", help="Print the version.", callback=_print_version, is_eager=True
        ),
    ] = False,
) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # For what is not printed through `say` or `put`, such as a file's name in progress.
            stream.reconfigure(errors="backslashreplace")
    tune()
    if threading.current_thread() is threading.main_thread():
        # Being terminated then cleans up as Ctrl-C does.
        signal.signal(signal.SIGTERM, signal.default_int_handler)


def _add(command: Callable[..., None]) -> None:
    @wraps(command)
    def reporting_errors(**arguments: Any) -> None:
        try:
            command(**arguments)
        except ThesisxError as error:
            raise typer.Exit(report(error)) from None

    settings = {"ignore_unknown_options": command is projects.lab}
    app.command(context_settings=settings)(reporting_errors)


for _command in (
    building.build,
    inspecting.calc,
    reviewing.review,
    inspecting.explain,
    inspecting.diff,
    inspecting.sweep,
    projects.new,
    projects.lab,
    projects.variants,
):
    _add(_command)
