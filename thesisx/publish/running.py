"""Starts a building's notebooks, and settles with the user's own on one set of numbers."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from thesisx.chapters import TITLES
from thesisx.errors import InputError, Problem
from thesisx.inputs.building import Building
from thesisx.inputs.edits import Edit
from thesisx.inputs.files import is_present, read_bytes
from thesisx.publish.chapters import Chapters, Kernels, Progress, Run
from thesisx.publish.job import Options, digest, located, program_digest, shipped_notebooks
from thesisx.publish.kernel import Setup
from thesisx.publish.reuse import key_that_holds
from thesisx.review.claims import TOLERANCE, refuse_unjudged, unjudged_words
from thesisx.studies.analysis import Analysis
from thesisx.working.text import first_few

_LARGEST_NOTEBOOK = 50_000_000
_MOST_NAMED = 4


@dataclass(frozen=True)
class Running:
    """The user's notebooks have ended. The shipped ones may still be running."""

    analysis: Analysis
    """With the changes that were adopted, and the author's own sheets."""
    parts: list[str]
    chapters: Chapters
    findings: list[dict[str, Any]]
    """On the claims on own results."""
    unrun: list[str]
    """The own chapters that were left out."""
    warnings: list[str]


def start(
    file: Path,
    building: Building,
    options: Options,
    kernels: Kernels,
    earlier: Mapping[str, bytes] | None,
    progress: Progress,
    tolerance: float = TOLERANCE,
) -> Running:
    """`earlier` holds the last build's notebooks by key. With None, no shipped notebook is run."""
    filed = building.document.digest()
    edits: list[Edit] = []
    while True:
        analysis = Analysis(building)
        parts = [part for part in analysis.parts if not options.only or part in options.only]
        paths = _notebook_paths(building, parts, options)
        runs = [_run(name, each, building, file, earlier or {}) for name, each in paths.items()]
        runs = [run for run in runs if earlier is not None or run.work is None]
        setup = Setup(str(located(file)), filed, json.dumps(edits), tolerance)
        kernels.warm_up(sum(run.work is not None and run.kept is None for run in runs))
        chapters = Chapters(runs, _submitter(kernels, file, setup, options, progress))
        try:
            settled = _settle(file, analysis, parts, chapters, options, bool(edits))
        except BaseException:
            chapters.cancel()
            raise
        if isinstance(settled, Running):
            return settled
        chapters.cancel()
        progress("starting again with the notebooks' changes")
        building, edits = settled


def _submitter(
    kernels: Kernels, file: Path, setup: Setup, options: Options, progress: Progress
) -> Callable[[Run], Any]:
    return lambda run: kernels.submit(run, file, setup, options.cell_seconds, progress)


def _settle(
    file: Path,
    analysis: Analysis,
    parts: list[str],
    chapters: Chapters,
    options: Options,
    has_adopted: bool,
) -> Running | tuple[Building, list[Edit]]:
    """If a chapter's notebook changed the building: the one to start again with, and its edits."""
    building = analysis.building
    # A fault in the file is then reported as one, and not as the failure of a notebook.
    analysis.sheets(parts)
    findings, warnings = [], []
    if users := [run.name for run in chapters.runs if run.work is None]:
        from thesisx.publish import accounts

        def account(name: str) -> accounts.Account:
            notebook = chapters.executed(name)
            data = json.loads(notebook.metadata["thesisx"].pop("account"))
            return accounts.Account(name, notebook, data)

        ended = [account(name) for name in users if name in TITLES]
        if asked := accounts.edits_agreed(ended, building, file):
            if has_adopted:
                raise accounts.unsettled(asked, building, file)
            return accounts.adopting(building, asked)
        ended += [account(name) for name in users if name not in TITLES]
        accounts.take_in_sheets(ended, analysis, file)
        for each in ended:
            each.mark()
            findings += each.data["findings"]
            if uncounted := first_few(each.data["uncounted"], _MOST_NAMED):
                warnings.append(f"{file}: not counted, as checks of a what-if: {uncounted}")
    is_whole = options.run_notebooks and not options.only
    unrun = [] if is_whole else [own.notebook for own in building.report.own_chapters]
    if not (unrun or options.only) and (users or options.run_notebooks):
        refuse_unjudged(analysis)
    remedy = "leave out --only" if options.run_notebooks else "pass --run-notebooks if you trust it"
    warnings += [f"{name} was not run, so its checks are not counted; {remedy}" for name in unrun]
    warnings += [f"{file}: {words}" for words in unjudged_words(analysis)]
    return Running(analysis, parts, chapters, findings, unrun, warnings)


def _notebook_paths(
    building: Building, parts: Sequence[str], options: Options
) -> dict[str, list[Path]]:
    """For each notebook, where to look for it, in order."""
    folders = [folder for folder in (options.notebooks, shipped_notebooks()) if folder]
    paths = {
        part: [folder / f"{part}.ipynb" for folder in folders] for part in parts if part in TITLES
    }
    for own in building.report.own_chapters if options.run_notebooks and not options.only else ():
        path = own.file("notebook")
        assert path is not None
        name = f"own-{path.stem}"
        paths[name if name not in paths else f"{name}-{len(paths)}"] = [path]
    return paths


def _run(
    name: str, choices: list[Path], building: Building, file: Path, earlier: Mapping[str, bytes]
) -> Run:
    path = next((path for path in choices if is_present(path)), choices[-1])
    try:
        source = read_bytes(path, _LARGEST_NOTEBOOK)
    except ValueError as error:
        raise InputError([Problem(str(path), None, "", str(error))]) from None
    if name not in TITLES or source != choices[-1].read_bytes():
        return Run(name, source, None, folder=located(path).parent)
    work = digest(program_digest(), source, located(file))
    key = key_that_holds(work, earlier, building.document)
    return Run(name, source, work, earlier[key] if key else None)
