"""From a building file to the content of every output file. It writes nothing itself."""

import json
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, Any

from thesisx.errors import BuildError
from thesisx.inputs.building import Building
from thesisx.inputs.files import recorded_readings
from thesisx.inputs.reader import read_building
from thesisx.inputs.reads import noting
from thesisx.publish.chapters import Kernels, Progress
from thesisx.publish.job import (
    Options,
    Product,
    Summary,
    digest,
    digests_as_read,
    program_digest,
)
from thesisx.publish.reuse import key_that_holds, reuse_key
from thesisx.publish.running import Running, start
from thesisx.review.claims import unjudged
from thesisx.review.diagnosis import Finding, review
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.numbers import value_text
from thesisx.working.results import Tally, highest_ratio

if TYPE_CHECKING:
    from nbformat import NotebookNode

_QUICK_TO_REVIEW = ("facade", "cost", "comparison")


def render(
    file: Path, options: Options, kernels: Kernels, earlier: Mapping[str, bytes], progress: Progress
) -> Product:
    """`earlier` holds the last build's notebooks and review by key, to use again."""
    with recorded_readings() as inputs:
        filed = read_building(file)
        running = start(file, filed, options, kernels, earlier, progress)
    analysis, parts, chapters = running.analysis, running.parts, running.chapters
    building, runs = analysis.building, chapters.runs
    try:
        with printing_in(building.units):
            from thesisx.publish.assemble import Assembler

            results = analysis.to_json(parts)
            with recorded_readings() as authored:
                assembler = Assembler(analysis, parts)
            findings, review_key = _review(analysis, parts, earlier, running.findings)
            summary = _summary(running, findings, options)
            # Imported before the wait, while the kernels are busy.
            import thesisx.publish.exporters  # noqa: F401

            executed, files = chapters.wait()
            report = assembler.assemble(executed, findings, running.unrun)
    finally:
        chapters.cancel()
    progress("typesetting")
    try:
        files |= _typeset(report, building, options)
    except BuildError as error:
        raise BuildError(f"{file}: {error}") from None
    except OSError as error:
        raise BuildError(f"{file}: the report could not be typeset ({error.strerror})") from None
    if read_building(file).document.digest() != filed.document.digest():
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
    analysis: Analysis,
    parts: Sequence[str],
    earlier: Mapping[str, bytes],
    own: list[dict[str, Any]],
) -> tuple[list[Finding], str]:
    """The findings, and the key under which those of the structural chapters may be used again."""
    structural = [part for part in parts if part not in _QUICK_TO_REVIEW]
    work, document = digest(program_digest(), "review", *structural), analysis.building.document
    if key := key_that_holds(work, earlier, document):
        stored = json.loads(earlier[key])["claims"]
        known = [each for each in stored if each["id"].partition(".")[0] in structural]
    else:
        with noting() as footprint:
            known = [finding.to_json() for finding in review(analysis, parts=structural, known=own)]
        key = reuse_key(work, footprint.keys, document)
    return review(analysis, parts=list(parts), known=[*known, *own]), key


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


def _summary(running: Running, findings: Sequence[Finding], options: Options) -> Summary:
    analysis, parts = running.analysis, running.parts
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
        warnings=[*analysis.warning_lines(parts), *running.warnings],
        left_out=not options.only and bool(running.unrun or unjudged(analysis)),
    )
