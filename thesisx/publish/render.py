"""From a building file to the content of every output file. It writes nothing itself."""

import json
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, Any

from thesisx.chapters import TITLES
from thesisx.errors import BuildError, InputError, Problem
from thesisx.inputs.building import Building
from thesisx.inputs.files import is_present, read_bytes, recorded_readings
from thesisx.inputs.reader import read_building
from thesisx.inputs.reads import noting
from thesisx.publish.chapters import Chapters, Kernels, Progress, Run
from thesisx.publish.job import (
    Options,
    Product,
    Summary,
    digest,
    digests_as_read,
    located,
    program_digest,
    shipped_notebooks,
)
from thesisx.publish.reuse import key_that_holds, reuse_key
from thesisx.review.diagnosis import Finding, review
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.numbers import value_text
from thesisx.working.results import Tally, highest_ratio

if TYPE_CHECKING:
    from nbformat import NotebookNode

_LARGEST_NOTEBOOK = 50_000_000
_QUICK_TO_REVIEW = ("facade", "cost", "comparison")


def render(
    file: Path, options: Options, kernels: Kernels, earlier: Mapping[str, bytes], progress: Progress
) -> Product:
    """`earlier` holds the last build's notebooks and review by key, to use again."""
    with recorded_readings() as inputs:
        building = read_building(file)
        analysis = Analysis(building)
        parts = [part for part in analysis.parts if not options.only or part in options.only]
        paths = _notebook_paths(building, parts, options)
        runs = [_run(name, choices, building, file, earlier) for name, choices in paths.items()]
    setup = (
        f"import thesisx.notebook; thesisx.notebook.opening.hold({str(located(file))!r}, "
        f"{building.document.digest()!r})"
    )
    kernels.warm_up(sum(run.work is not None and run.kept is None for run in runs))
    chapters = Chapters(
        runs, lambda run: kernels.submit(run, file, setup, options.cell_seconds, progress)
    )
    try:
        with printing_in(building.units):
            from thesisx.publish.assemble import Assembler

            results = analysis.to_json(parts)
            with recorded_readings() as authored:
                assembler = Assembler(analysis, parts)
            findings, review_key = _review(analysis, parts, earlier)
            unrun = (
                []
                if options.run_notebooks
                else [own.notebook for own in building.report.own_chapters]
            )
            summary = _summary(analysis, parts, findings, unrun)
            # Imported before the wait, while the kernels are busy.
            import thesisx.publish.exporters  # noqa: F401

            executed, files = chapters.wait()
            report = assembler.assemble(executed, findings, unrun)
    finally:
        chapters.cancel()
    progress("typesetting")
    try:
        files |= _typeset(report, building, options)
    except BuildError as error:
        raise BuildError(f"{file}: {error}") from None
    except OSError as error:
        raise BuildError(f"{file}: the report could not be typeset ({error.strerror})") from None
    if read_building(file).document.digest() != building.document.digest():
        raise BuildError(f"{file}: was changed during the build; build it again")
    files["results.json"] = json.dumps(
        results, ensure_ascii=False, allow_nan=False, indent=1
    ).encode()
    keys = {
        f"notebooks/{run.name}.ipynb": reuse_key(
            run.work, executed[run.name].metadata["thesisx"]["read"], building.document
        )
        for run in runs
        if run.work
    }
    ran_own_code = len(keys) < len(runs)
    if findings:
        judged = {"claims": [finding.to_json() for finding in findings]}
        files["review.json"] = json.dumps(judged, ensure_ascii=False, indent=1).encode()
        keys["review.json"] = review_key
    return Product(files, summary, digests_as_read([*inputs, *authored]), keys, ran_own_code)


def _review(
    analysis: Analysis, parts: Sequence[str], earlier: Mapping[str, bytes]
) -> tuple[list[Finding], str]:
    """The findings, and the key under which those of the structural chapters may be used again."""
    structural = [part for part in parts if part not in _QUICK_TO_REVIEW]
    work, document = digest(program_digest(), "review", *structural), analysis.building.document
    if key := key_that_holds(work, earlier, document):
        stored = json.loads(earlier[key])["claims"]
        known = [each for each in stored if each["id"].partition(".")[0] in structural]
    else:
        with noting() as footprint:
            known = [finding.to_json() for finding in review(analysis, parts=structural)]
        key = reuse_key(work, footprint.keys, document)
    return review(analysis, parts=list(parts), known=known), key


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
        return Run(name, source, None)
    work = digest(program_digest(), source, located(file))
    key = key_that_holds(work, earlier, building.document)
    return Run(name, source, work, earlier[key] if key else None)


def _typeset(report: "NotebookNode", building: Building, options: Options) -> dict[str, bytes]:
    from thesisx.publish import worksheet
    from thesisx.publish.exporters import EXPORTERS
    from thesisx.publish.outline import report_blocks
    from thesisx.publish.spreadsheets import table_files

    blocks, title_block = report_blocks(report), report.metadata.thesisx
    documents: dict[str, dict[str, Any]] = {"report": {"blocks": blocks}}
    if options.worksheet:
        key = worksheet.answer_key(blocks, title_block["chapters"], building)
        for stem, kind, content in (
            ("worksheet", "Worksheet", worksheet.worksheet(key)),
            ("answer-key", "Answer key", key),
        ):
            documents[stem] = {
                "blocks": content,
                "report": {**title_block, "kind": kind, "cover": []},
            }

    def export(name: str) -> bytes:
        stem, kind = name.split(".")
        content, _ = EXPORTERS[kind]().from_notebook_node(report, documents[stem])
        return content if isinstance(content, bytes) else content.encode(errors="replace")

    # pandoc and Typst work outside the interpreter, so the PDF can overlap the rest.
    with ThreadPoolExecutor(1) as background:
        pdfs = {
            name: background.submit(export, name)
            for name in options.reports
            if name.endswith(".pdf")
        }
        files = {name: export(name) for name in options.reports if name not in pdfs} | table_files(
            blocks
        )
        return files | {name: future.result() for name, future in pdfs.items()}


def _summary(
    analysis: Analysis, parts: Sequence[str], findings: Sequence[Finding], unrun: Sequence[str]
) -> Summary:
    sheets = analysis.sheets(parts)
    checks = [check for sheet in sheets for check in sheet.checks]
    tally = Tally.of(checks)
    shears = {
        f"{load} {axis}": f"{load}.{axis}.base_shear"
        for load in ("wind", "seismic")
        if load in parts
        for axis in "xy"
    }
    return Summary(
        name=analysis.building.project.name,
        checks=tally.checks,
        failed_checks=tally.failed,
        incomplete_checks=tally.incomplete,
        worst_ratio=highest_ratio(checks),
        claims=len(findings),
        disputed_claims=sum(not finding.agrees for finding in findings),
        base_shears={name: value_text(analysis[id].value) for name, id in shears.items()},
        warnings=[
            *analysis.warning_lines(parts),
            *(f"{name} was not run; pass --run-notebooks if you trust it" for name in unrun),
        ],
    )
