"""Tables that every chapter uses."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from thesisx.display.blocks import Bullets, Column, Table, origin_words
from thesisx.model.stories import Stories
from thesisx.recording.sheet import Sheet
from thesisx.working.results import NO_STRENGTH, Check, Result, Series, Status
from thesisx.working.text import Text, Words, prose, symbol

VERDICTS = {"pass": "Pass", "incomplete": "Incomplete", "fail": "FAIL"}
_VERBS = {"pass": "passes", "incomplete": "is incomplete", "fail": "fails"}


def values_table(caption: Words, results: Iterable[Result | None]) -> Table:
    """Inputs, table values or results, each with its symbol and its source."""
    rows = [result for result in results if result is not None]
    return Table(
        caption,
        [
            Column("Quantity", [row.title for row in rows]),
            Column("Symbol", [symbol(row.symbol) if row.symbol else "" for row in rows]),
            Column("Value", rows, mixed=True),
            Column("Source", [origin_words(row) for row in rows]),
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
    return [series.at(key) if key in series.keys else None for key in keys]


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
    if not check.remark:
        return words
    return words + " " + check.remark + ("" if str(check.remark).endswith(".") else ".")


def checks_table(caption: Words, checks: Iterable[Check]) -> Table:
    rows = list(checks)
    numerical = any(row.demand is not None for row in rows)
    figures: list[Any] = [
        Column("Demand", [row.demand for row in rows], mixed=True),
        Column("Capacity", [row.capacity for row in rows], mixed=True),
        Column("Ratio", [ratio_text(row.utilization) for row in rows], mixed=True),
    ]
    return Table(
        caption,
        [
            Column(
                "Check",
                [row.title + ". " + row.remark if row.remark else row.title for row in rows],
            ),
            *(figures if numerical else []),
            Column("Verdict", [verdict(row.status) for row in rows]),
            Column("Clause", [row.clause for row in rows]),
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
