"""Tables that every chapter uses."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from thesisx.display.blocks import Bullets, Column, Row, Table, mixed, origin_words
from thesisx.model.stories import Stories
from thesisx.recording.sheet import Sheet
from thesisx.working.results import NO_STRENGTH, Check, Result, Series, Status
from thesisx.working.text import Text, Words, prose, symbol

VERDICTS = {"pass": "Pass", "incomplete": "Incomplete", "fail": "FAIL"}
_VERBS = {"pass": "passes", "incomplete": "is incomplete", "fail": "fails"}


def values_table(caption: Words, results: Iterable[Result | None]) -> Table:
    """Inputs, table values or results, each with its symbol and its source."""
    return Table.of_rows(
        caption,
        [
            {
                "Quantity": result.title,
                "Symbol": symbol(result.symbol) if result.symbol else "",
                mixed("Value"): result,
                "Source": origin_words(result),
            }
            for result in results
            if result is not None
        ],
    )


def level_table(caption: Words, stories: Stories, *columns: Series | tuple[Words, Series]) -> Table:
    """One row a level, from the top down. A series with no header is headed by its symbol."""
    downward = stories.names[::-1]
    headed = [
        (symbol(column[column.keys[0]].symbol), column) if isinstance(column, Series) else column
        for column in columns
    ]
    return Table(
        caption,
        [
            Column("Level", downward),
            *(Column(header, _in_order(series, downward)) for header, series in headed),
        ],
    )


def _in_order(series: Series, keys: tuple[str, ...]) -> Any:
    if set(keys) <= set(series.keys):
        return series.only(keys)
    return cells_of(series, keys)


def cells_of(series: Series | None, keys: Iterable[str]) -> list[Any]:
    """Its value for each key that it has. An override stays a result, so that it is marked."""
    rows = (series[key] if series and key in series.keys else None for key in keys)
    return [row if row is None or row.ours else row.value for row in rows]


def verdict(status: Status) -> Text:
    return Text(((status, VERDICTS[status]),))


def ratio_text(ratio: float | None) -> str | None:
    """Two decimals, or as many as show that a ratio just over 1 is over it."""
    if ratio is None:
        return None
    if math.isinf(ratio):
        return NO_STRENGTH
    return f"{ratio:.4f}" if 1 + 1e-9 < ratio < 1.005 else f"{ratio:.2f}"


def finding(check: Check) -> Text:
    """A check in a sentence, and then its remark. A pass with a ratio is a phrase with no verb."""
    if check.utilization is None:
        template = "{title} {verdict}."
    elif check.ratio is None:
        template = "{title} {verdict}, with no strength left for {demand}."
    elif check.passed:
        template = "{title}, at {demand} against {capacity} (ratio {ratio})."
    else:
        template = "{title} {verdict}, at {demand} against {capacity} (ratio {ratio})."
    words = prose(
        template,
        title=check.title,
        verdict=_VERBS[check.status],
        demand=check.demand,
        capacity=check.capacity,
        ratio=ratio_text(check.ratio),
    )
    if not check.remarks:
        return words
    return words + " " + check.remarks + ("" if str(check.remarks).endswith(".") else ".")


def compared(check: Check) -> Row:
    return {mixed("Demand"): check.demand, mixed("Capacity"): check.capacity}


def judged(check: Check) -> Row:
    return {mixed("Ratio"): ratio_text(check.utilization), "Verdict": verdict(check.status)}


def checks_table(caption: Words, checks: Iterable[Check]) -> Table:
    rows = list(checks)
    numerical = any(check.demand is not None for check in rows)
    return Table.of_rows(
        caption,
        [
            {
                "Check": check.title + ". " + check.remarks if check.remarks else check.title,
                **(
                    compared(check) | judged(check)
                    if numerical
                    else {"Verdict": verdict(check.status)}
                ),
                "Clause": check.clause,
            }
            for check in rows
        ],
    )


def notes(sheet: Sheet) -> Bullets:
    """A chapter's warnings, notes and what it did not check."""
    prefixes = {"warning": "Warning: ", "note": "", "not checked": "Not checked: "}
    return Bullets(
        [
            Text() + prefix + note.text
            for kind, prefix in prefixes.items()
            for note in sheet.notes
            if note.kind == kind
        ]
    )


def story_range(stories: Sequence[str]) -> str:
    return stories[0] if len(stories) == 1 else f"{stories[0]} to {stories[-1]}"
