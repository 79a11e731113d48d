"""`thesisx review`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from thesisx.cli.common import (
    FAILED_CHECK,
    AsJson,
    Paths,
    Strict,
    building_files,
    load,
    put,
    put_json,
    read_fraction,
    report,
    say,
    write_file,
)
from thesisx.errors import ThesisxError

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis


def review(
    paths: Paths,
    tolerance: Annotated[
        str, typer.Option(metavar="1%", help="The difference that still agrees.")
    ] = "1%",
    table: Annotated[
        Path | None,
        typer.Option("--csv", metavar="FILE", help="Also write every claim to this table."),
    ] = None,
    run_notebooks: Annotated[
        bool,
        typer.Option("--run-notebooks", help="Run a file's own chapters, for the claims on them."),
    ] = False,
    notebooks: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            exists=True,
            file_okay=False,
            help="Run your edited copies of the chapters' notebooks.",
        ),
    ] = None,
    as_json: AsJson = False,
    strict: Strict = False,
) -> None:
    """Check each file's claims, and name the likely cause of each that is wrong."""
    from thesisx.publish.spreadsheets import csv_text
    from thesisx.review import diagnosis
    from thesisx.review.claims import unjudged
    from thesisx.units import printing_in

    fraction = read_fraction(tolerance, "--tolerance")
    files = building_files(paths)
    is_class = len(files) > 1 or paths[0].is_dir()
    reviews: dict[Path, Any] = {}
    waiting: dict[Path, list[str]] = {}
    status = 0
    for file in files:
        try:
            analysis, known = _analysed(file, notebooks, run_notebooks, fraction)
            waiting[file] = unjudged(analysis)
            with printing_in(analysis.building.units):
                findings = diagnosis.review(analysis, fraction, known=known)
                if not (is_class or as_json) and (findings or not waiting[file]):
                    put(_one_file(file, findings))
            reviews[file] = [finding.to_json() for finding in findings]
        except ThesisxError as error:
            status, reviews[file] = max(status, report(error)), error
    claims = [
        (file, claim) for file, each in reviews.items() if isinstance(each, list) for claim in each
    ]
    if as_json and is_class:
        put_json(
            {
                "files": [
                    {"file": str(file), **_as_json(each, waiting.get(file))}
                    for file, each in reviews.items()
                ]
            }
        )
    elif as_json and not status:
        put_json(_as_json(reviews[files[0]], waiting[files[0]]))
    elif is_class:
        put(_class_table(reviews))
    if table:
        columns = ["id", "claimed", "computed", "unit", "difference", "agrees", "cause", "hint"]
        rows = [
            ["file", *columns],
            *([str(file), *map(claim.get, columns)] for file, claim in claims),
        ]
        write_file(table, csv_text(rows).encode("utf-8-sig"))
    if strict and (any(waiting.values()) or not all(claim["agrees"] for _, claim in claims)):
        status = max(status, FAILED_CHECK)
    raise typer.Exit(status)


def _analysed(
    file: Path, notebooks: Path | None, run_notebooks: bool, tolerance: float
) -> tuple["Analysis", list[dict[str, Any]]]:
    """With the findings of any notebooks that were run."""
    from thesisx.review.claims import unjudged_words

    if not (notebooks or run_notebooks):
        analysis = load(file)
        for words in unjudged_words(analysis):
            say(f"{file}: {words}")
        return analysis, []
    from thesisx.inputs.reader import read_building
    from thesisx.publish.chapters import Kernels
    from thesisx.publish.job import Options
    from thesisx.publish.running import start

    options = Options(notebooks=notebooks, run_notebooks=run_notebooks)
    with Kernels() as kernels:
        running = start(file, read_building(file), options, kernels, None, say, tolerance)
    for line in (*running.analysis.warning_lines(parts=()), *running.warnings):
        say(line)
    return running.analysis, running.findings


def _as_json(outcome: Any, not_judged: list[str] | None) -> dict[str, Any]:
    if not isinstance(outcome, list):
        return {"claims": [], "error": str(outcome)}
    return {"claims": outcome, **({"not_judged": not_judged} if not_judged else {})}


def _one_file(file: Path, findings: list[Any]) -> Iterator[str]:
    from textwrap import wrap

    from thesisx.display import review as view
    from thesisx.display.terminal import aligned

    if not findings:
        yield f"{file} has no claims; list them under claims, as in wind.qh: 25.3 psf"
        return
    header, *rows = aligned(view.terminal_rows(findings), right=[1, 2, 3])
    yield header
    for row, finding in zip(rows, findings, strict=True):
        yield row
        yield from wrap(finding.hint, 100, initial_indent="    ", subsequent_indent="    ")
    yield from (
        "",
        view.tally(findings),
        f"For the working of any of them: thesisx explain {file} ID",
    )


def _class_table(reviews: dict[Path, Any]) -> list[str]:
    from thesisx.display.terminal import aligned

    rows = [["File", "Claims", "Agree", "Mistakes", "Carried", "First mistake"]]
    for file, claims in reviews.items():
        if not isinstance(claims, list):
            rows.append([str(file), "–", "–", "–", "–", "The file could not be used; see above."])
            continue
        disputed = [claim for claim in claims if not claim["agrees"]]
        first = [claim for claim in disputed if claim["cause"] != "carried"]
        counts = (len(claims), len(claims) - len(disputed), len(first), len(disputed) - len(first))
        rows.append(
            [str(file), *map(str, counts), f"{first[0]['id']}. {first[0]['hint']}" if first else ""]
        )
    return aligned(rows, right=[1, 2, 3, 4])
