"""`thesisx build`."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from thesisx.chapters import PART_TITLES, TITLES
from thesisx.cli.common import FAILED_CHECK, Strict, building_files, put, report, say
from thesisx.errors import ThesisxError
from thesisx.publish.batch import Finished, attempt, build_all
from thesisx.publish.index import write_index
from thesisx.publish.job import CELL_SECONDS, FORMATS, Options, file_digest, shipped_notebooks

if TYPE_CHECKING:
    from thesisx.publish.watch import Watcher


def _listed(text: str, known: Iterable[str], option: str) -> tuple[str, ...]:
    names = tuple(dict.fromkeys(name.strip().lower() for name in text.split(",")))
    for name in names:
        if name not in known:
            raise typer.BadParameter(
                f"'{name}' is not one of {', '.join(known)}", param_hint=option
            )
    return names


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def build(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[PATH...]", help="Building files, or folders of them; by default this folder."
        ),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Gets one folder a building.")] = Path(
        "reports"
    ),
    formats: Annotated[
        str, typer.Option("--format", metavar="html,pdf", help="The reports to write.")
    ] = "html,pdf",
    only: Annotated[
        list[str] | None, typer.Option(metavar="CHAPTER,...", help="Build these chapters alone.")
    ] = None,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Cores to use; by default all.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Reuse nothing from an earlier build.")
    ] = False,
    notebooks: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            exists=True,
            file_okay=False,
            help="Run your copies of the chapters' notebooks.",
        ),
    ] = None,
    run_notebooks: Annotated[
        bool, typer.Option("--run-notebooks", help="Run the notebooks that a building file names.")
    ] = False,
    worksheet: Annotated[
        bool, typer.Option("--worksheet", help="Also write a worksheet and its answer key.")
    ] = False,
    timeout: Annotated[
        int, typer.Option(metavar="SECONDS", min=1, help="The longest that one cell may run.")
    ] = CELL_SECONDS,
    watch: Annotated[
        bool, typer.Option("--watch", help="Build again whenever a file is saved.")
    ] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Build on this Dask cluster.")
    ] = None,
    strict: Strict = False,
) -> None:
    """Build each building's HTML and PDF report."""
    paths = paths or [Path()]
    chapters = _listed(",".join(only), PART_TITLES, "--only") if only else ()
    options = Options(
        out,
        _listed(formats, FORMATS, "--format"),
        chapters,
        notebooks,
        run_notebooks,
        worksheet,
        force,
        timeout,
    )
    files = building_files(paths)
    if notebooks is None:
        _mention_edited_notebooks(files)
    outcomes: dict[Path, Any] = dict.fromkeys(files)
    is_batch = len(files) > 1 or paths[0].is_dir()
    status = 0
    watcher = _watcher(paths, options) if watch else None
    try:
        for count, (file, outcome) in enumerate(
            build_all(files, options, jobs or _cores(), scheduler), 1
        ):
            outcomes[file] = outcome
            status = max(status, _announce((file, outcome), f"[{count}/{len(files)}] ", strict))
    finally:
        if is_batch and any(outcomes.values()):
            say(f"The index is {write_index(options, outcomes)}")
    if watcher:
        for file, outcome in _rebuilds(watcher, replace(options, force=False)):
            outcomes[file] = outcome
            _announce((file, outcome), "", strict)
            if is_batch:
                try:
                    write_index(options, outcomes)
                except ThesisxError as error:
                    report(error)
    raise typer.Exit(status)


def _announce(finished: Finished, counter: str, strict: bool) -> int:
    """Tell of one building, and return its exit status."""
    from thesisx.working.results import Tally

    file, outcome = finished
    if isinstance(outcome, ThesisxError):
        status = report(outcome)
        say(f"{counter}{file.stem}: not built")
        return status
    summary = outcome.summary
    for warning in summary.warnings:
        say(warning)
    claims = f"; {summary.disputed_claims} of {summary.claims} claims are disputed" * bool(
        summary.claims
    )
    state = "built" if outcome.rebuilt else "up to date"
    tally = Tally(summary.checks, summary.failed_checks, summary.incomplete_checks)
    say(f"{counter}{file.stem}: {state}; {tally}{claims}")
    put([outcome.folder])
    if strict and summary.left_out:
        say(f"{file.stem}: does not pass --strict, since the author's notebooks were not run")
    is_sound = not (tally.failed or tally.incomplete or summary.disputed_claims or summary.left_out)
    return FAILED_CHECK if strict and not is_sound else 0


def _mention_edited_notebooks(files: list[Path]) -> None:
    for folder in {file.parent / "notebooks" for file in files}:
        names = (f"{chapter}.ipynb" for chapter in TITLES)
        if any(
            file_digest(folder / name) not in ("", file_digest(shipped_notebooks() / name))
            for name in names
        ):
            say(
                f"The edited notebooks in {folder} are not used; to run them, pass "
                f"--notebooks {folder}"
            )


def _watcher(paths: list[Path], options: Options) -> "Watcher":
    from thesisx.publish.watch import Watcher

    return Watcher(lambda: building_files(paths), paths, options)


def _rebuilds(watcher: "Watcher", options: Options) -> Iterator[Finished]:
    """Builds each building again when a file that it reads is saved, until interrupted."""
    from thesisx.publish.chapters import Kernels

    with Kernels() as kernels:
        kernels.warm_up(1)
        say("Watching for changes; press Ctrl-C to stop")
        for file in watcher.saves():
            yield file, attempt(file, options, kernels)
