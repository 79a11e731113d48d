"""`thesisx calc`, `explain`, `diff` and `sweep`. None of them starts a kernel."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from thesisx.cli.common import (
    FAILED_CHECK,
    AsJson,
    File,
    Strict,
    load,
    put,
    put_json,
    say,
    write_file,
)
from thesisx.errors import InputError, UnknownId, UsageError

if TYPE_CHECKING:
    from thesisx.studies.analysis import Analysis

Whole = Annotated[bool, typer.Option("--all", help="Show every row of every table.")]
_PLOT_FORMATS = ("png", "svg", "pdf")
_MAP_KEYS = ("codes.loads", "risk_category")


def calc(file: File, as_json: AsJson = False, strict: Strict = False) -> None:
    """Calculate a building's results, with no kernel and no typesetting."""
    analysis = load(file)
    sheets = analysis.sheets()
    if as_json:
        put_json(analysis.to_json())
    else:
        from thesisx.display.terminal import results_lines
        from thesisx.units import printing_in

        with printing_in(analysis.building.units):
            put(results_lines(analysis))
    for own in analysis.building.report.own_chapters if strict else ():
        say(
            f"{own.notebook} was not run, so its checks are not counted; build with --run-notebooks"
        )
    if strict and not all(check.passed for sheet in sheets for check in sheet.checks):
        raise typer.Exit(FAILED_CHECK)


def explain(
    file: File,
    id: Annotated[str, typer.Argument(metavar="ID", help="A result's or a check's id.")],
    whole: Whole = False,
) -> None:
    """Print the steps from the inputs to one result."""
    from thesisx.display.terminal import explanation_lines
    from thesisx.units import printing_in

    analysis = load(file)
    try:
        target = analysis.get(id) or analysis.check(id)
    except UnknownId:
        target = analysis[id]
    with printing_in(analysis.building.units):
        put(explanation_lines(target, whole))


def diff(
    first: Annotated[Path, typer.Argument(metavar="A", help="A building file or a results.json.")],
    second: Annotated[
        Path | None, typer.Argument(metavar="[B]", help="Another; by default A again.")
    ] = None,
    edition: Annotated[
        list[str] | None,
        typer.Option(
            metavar="STANDARD", help="Calculate B under this edition, such as 'ASCE 7-16'."
        ),
    ] = None,
    settings: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Change an input of B.")
    ] = None,
    whole: Whole = False,
    as_json: AsJson = False,
) -> None:
    """Compare two buildings, two results files, or one building under two editions."""
    from thesisx.display.terminal import difference_lines
    from thesisx.inputs.project import code_key_of
    from thesisx.review.difference import compare, read_results

    changes: dict[str, Any] = {f"codes.{code_key_of(label)}": label for label in edition or ()}
    for setting in settings or ():
        key, equals, value = (part.strip() for part in setting.partition("="))
        if not equals:
            raise UsageError(
                f"--set {setting}: write KEY=VALUE, as in 'wind.speed=115 mph', or KEY= "
                "to remove it"
            )
        changes[key] = value or None
    if second is None and not changes:
        raise UsageError(
            "give a second file, or --edition or --set to compare A with itself changed"
        )

    def results(path: Path, changes: dict[str, Any]) -> dict[str, Any]:
        if path.suffix.lower() == ".json":
            if changes:
                raise UsageError(f"{path} cannot be recalculated; give its building file")
            return read_results(path)
        analysis = load(path)
        if not changes:
            return analysis.to_json()
        wind, edition = analysis.building.wind, changes.get("codes.loads")
        if edition and wind and wind.importance and not edition.endswith("05"):
            changes = {"wind.importance": None, **changes}
        changed = analysis.changed(changes)
        _say_new_warnings(analysis, [changed])
        return changed.to_json()

    difference = compare(results(first, {}), results(second or first, changes))
    put_json(difference.to_json()) if as_json else put(difference_lines(difference, whole))


def _say_new_warnings(analysis: "Analysis", variants: Iterable["Analysis"]) -> None:
    """Those of changed inputs. The file's own were said when it was read."""
    said = set(analysis.warning_lines(parts=()))
    for line in (line for variant in variants for line in variant.warning_lines(parts=())):
        if line not in said:
            said.add(line)
            say(line)


def sweep(
    file: File,
    vary: Annotated[
        list[str],
        typer.Option(
            metavar="KEY=FROM:TO:COUNT", help="An input and its range, or KEY=A,B,C. Once or twice."
        ),
    ],
    result: Annotated[
        list[str],
        typer.Option(metavar="ID", help="A result, or a check for its ratio. Repeat it for more."),
    ],
    table: Annotated[
        Path | None,
        typer.Option("--csv", metavar="FILE", help="Write the table here, not to standard output."),
    ] = None,
    plot: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Draw the results in a .png, .svg or .pdf file."),
    ] = None,
) -> None:
    """Vary one or two inputs, and tabulate and plot chosen results."""
    from math import prod

    from thesisx.display import drawing
    from thesisx.display import sweep as view
    from thesisx.publish.spreadsheets import csv_text
    from thesisx.review.sweep import MOST_VARIANTS, read_variation, sweep
    from thesisx.units import printing_in

    if plot and plot.suffix.lower()[1:] not in _PLOT_FORMATS:
        raise UsageError(f"--plot {plot}: the name must end in one of {', '.join(_PLOT_FORMATS)}")
    analysis = load(file)
    variations = [read_variation(analysis, option) for option in vary]
    keys = [variation.key for variation in variations]
    if (
        len(keys) > 2
        or len(set(keys)) < len(keys)
        or prod(len(each.texts) for each in variations) > MOST_VARIANTS
    ):
        raise UsageError(
            f"--vary takes one or two different inputs, and up to {MOST_VARIANTS:,} variants in all"
        )
    points = list(sweep(analysis, variations, result))
    variants = []
    for each in (each for each in variations if each.key in _MAP_KEYS):
        for text in each.texts:
            with suppress(InputError):
                variants.append(analysis.changed({each.key: text}))
    _say_new_warnings(analysis, variants)
    if refused := sum(bool(point.refusal) for point in points):
        say(
            f"{refused} of the {len(points)} variants were refused; the table's last "
            "column says why."
        )
    with printing_in(analysis.building.units):
        text = csv_text(view.rows([*keys, *result], points))
        write_file(table, text.encode("utf-8-sig")) if table else put([text.rstrip("\n")])
        if plot:
            write_file(
                plot,
                drawing.render(view.plot(keys, result, points), plot.suffix.lower()[1:], dpi=150),
            )
