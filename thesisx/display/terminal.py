"""Results, working and differences as plain text."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from thesisx.chapters import PART_TITLES, TITLES
from thesisx.display.blocks import origin_words, runs
from thesisx.display.plain_maths import plain_maths
from thesisx.display.tables import VERDICTS
from thesisx.recording.sheet import Sheet
from thesisx.review.difference import Change, Difference, stored_status
from thesisx.review.replay import copied_from
from thesisx.studies.analysis import Analysis
from thesisx.working.derivation import Equation, derive
from thesisx.working.numbers import is_number, number_text, value_text
from thesisx.working.results import Check, Result, Series, Tally
from thesisx.working.text import as_text

_MOST_ROWS_EXPLAINED = 3
_WIDEST_VALUE = 24


def aligned(rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> list[str]:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return [
        "  ".join(
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in table
    ]


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def results_lines(analysis: Analysis) -> Iterator[str]:
    """Each single result, check and note. The results by level are left to the JSON."""
    yield analysis.building.project.name
    for part, title in PART_TITLES.items():
        if not (needs := analysis.missing(part)):
            yield from ("", title, *_indented(_chapter(analysis.sheet(part))))
        elif part in TITLES and not (analysis.building.is_alone and analysis.chapters):
            yield from ("", f"{title}: needs {needs}")
    if checks := [check for sheet in analysis.sheets() for check in sheet.checks]:
        yield from ("", f"{Tally.of(checks)}.")


def _chapter(sheet: Sheet) -> Iterator[str]:
    results = [entry for entry in sheet.entries.values() if isinstance(entry, Result)]
    rows = [
        [each.id, value_text(each.value), str(each.title) + " (overridden)" * bool(each.ours)]
        for each in results
    ]
    # A long value in words follows its title, so as not to widen the column of numbers.
    rows = [
        [id, value, title] if len(value) <= _WIDEST_VALUE else [id, "", f"{title}: {value}"]
        for id, value, title in rows
    ]
    yield from aligned(rows, right=[1])
    overridden = (sheet.find(id) for id in sheet.inputs.authored)
    yield from (override_line(each) for each in overridden if each)
    yield from map(check_line, sheet.checks)
    yield from (f"{note.kind.capitalize()}: {note.text}" for note in sheet.notes)


def override_line(result: Result) -> str:
    return (
        f"Override: {result.id} is {as_text(result)}, in place of the calculated "
        f"{as_text(result.ours)}. Reason: {result.reason}"
    )


def check_line(check: Check) -> str:
    parts = [f"{VERDICTS[check.status]}  {check.title}.", str(check.remarks)]
    if check.ratio is not None:
        parts.append(
            f"{value_text(check.demand)} / {value_text(check.capacity)} = {check.ratio:.3f}"
        )
    elif check.demand is not None and check.failed:
        parts.append(f"{value_text(check.demand)}, with no strength left")
    return " ".join(filter(None, [*parts, f"({check.clause})"]))


def trail(targets: Sequence[Result], whole: bool = False) -> tuple[list[Result], list[Series]]:
    """The inputs and steps that lead to the targets, in order, and the series that were cut.

    Unless `whole`, a sum over many rows is followed through its last row alone.
    """
    found: dict[str, Result] = {}
    cut: dict[str, Series] = {}

    def visit(result: Result) -> None:
        if result.id in found:
            return
        for parent in (result.ours or result).parents:
            if isinstance(parent, Result):
                visit(parent)
                continue
            keys = parent.keys
            if len(keys) > _MOST_ROWS_EXPLAINED and not whole:
                cut[parent.id], keys = parent, keys[-1:]
            for key in keys:
                visit(parent[key])
        found[result.id] = result

    for target in targets:
        visit(target)
    ends = {target.id for target in targets}
    return [r for r in found.values() if r.id in ends or not copied_from(r) or r.step], list(
        cut.values()
    )


def explanation_lines(target: Result | Check, whole: bool) -> Iterator[str]:
    results, cut = trail(target.parents if isinstance(target, Check) else [target], whole)
    inputs = [result for result in results if result.id.startswith("input.")]
    yield "Inputs"
    yield from _indented(
        aligned([r.id.removeprefix("input."), value_text(r.value), r.origin] for r in inputs)
    )
    for number, result in enumerate((r for r in results if not r.id.startswith("input.")), 1):
        derivation = derive(result)
        basis = derivation.basis if result.origin == "calculated" else origin_words(result)
        yield from ("", f"{number}. {result.title}  [{result.id}; {basis}]")
        if result.ours:
            ours = derive(result.ours)
            derivation.lines += map(
                as_text,
                (f"Reason: {result.reason}", f"As calculated ({ours.basis}), and not used:"),
            )
            derivation.lines += ours.lines
        yield from _indented(
            _indented(line for each in derivation.lines for line in _working(each))
        )
    if isinstance(target, Check):
        yield from ("", check_line(target))
    if cut:
        yield from (
            "",
            f"Only one row of each of {len(cut)} tables is shown; --all shows every row.",
        )


def _working(line: Any) -> Iterator[str]:
    if not isinstance(line, Equation):
        yield "".join(plain_maths(text) if kind == "math" else text for kind, text in runs(line))
        return
    symbol, *stages = map(plain_maths, (line.symbol, *line.stages))
    if len(one_line := " = ".join([symbol, *stages])) < 92:
        yield one_line
    else:
        yield from (
            f"{symbol if index == 0 else ' ' * len(symbol)} = {stage}"
            for index, stage in enumerate(stages)
        )


def _stored_text(item: dict[str, Any] | None) -> str:
    if item is None:
        return "–"
    value = item["value"]
    return f"{number_text(value) if is_number(value) else value} {item.get('unit', '')}".strip()


def _check_text(check: dict[str, Any] | None) -> str:
    if check is None:
        return "absent"
    ratio = check.get("ratio")
    return stored_status(check).replace("fail", "FAIL") + (
        f" ({ratio:.2f})" if type(ratio) in (int, float) else ""
    )


def _change_row(change: Change) -> list[str]:
    percent = "" if change.percent is None else f"{change.percent:+.1f}%"
    return [change.id, _stored_text(change.before), "→", _stored_text(change.after), percent]


def difference_lines(difference: Difference, whole: bool) -> Iterator[str]:
    """Unless `whole`, results by level, wall or member are counted and not listed."""
    results = [
        c for c in difference.results if whole or (not c.id.endswith("]") and c.before and c.after)
    ]
    flipped = [
        [c.id, _check_text(c.before), "→", _check_text(c.after)] for c in difference.flipped_checks
    ]
    for title, count, rows in (
        ("Inputs that differ", len(difference.inputs), map(_change_row, difference.inputs)),
        ("Results that differ", len(difference.results), map(_change_row, results)),
        ("Checks that flipped", len(flipped), flipped),
    ):
        yield f"{title}: {count or 'none'}"
        yield from _indented(aligned(rows, right=[1, 4]))
        if title.startswith("Results") and count > len(results):
            yield f"  ... and {count - len(results)} in tables or on one side only; see --all"
