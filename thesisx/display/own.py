"""What an author's own sheets add to the summary and the conclusions."""

from collections.abc import Iterator
from typing import Any

from thesisx.display.blocks import Bullets, Table, mixed
from thesisx.display.tables import checks_table, finding
from thesisx.display.wording import counted
from thesisx.recording.sheet import Sheet
from thesisx.working.results import Result, worst_check
from thesisx.working.text import Text, joined, prose

_MOST_RESULTS_NAMED = 12


def summary(sheet: Sheet) -> Text:
    results = [entry for entry in sheet.entries.values() if isinstance(entry, Result)]
    words = prose(
        "The author's own calculation, {name}, has {results} and {checks}.",
        name=sheet.chapter,
        results=counted(len(sheet.entries), "result"),
        checks=counted(len(sheet.checks), "check"),
    )
    if results[_MOST_RESULTS_NAMED:]:
        words += " The conclusions list them."
    elif results:
        named = [prose("{title}: {value}", title=each.title, value=each) for each in results]
        words += Text() + " " + joined(named, "; ") + "."
    if (worst := worst_check(sheet.checks)) and worst.passed:
        words += Text() + " The governing check: " + finding(worst)
    return words


def conclusion(sheet: Sheet) -> Iterator[Any]:
    yield Table.of_rows(
        f"The author's own results: {sheet.chapter}",
        [
            {
                "Quantity": result.title + f" ({result.id})",
                mixed("Value"): result,
                "Source": result.basis,
                "Working": Text((("link", result.id),)),
            }
            for result in sheet.results()
        ],
    )
    yield checks_table(f"The author's own checks: {sheet.chapter}", sheet.checks)
    yield Bullets([note.text for note in sheet.notes if note.kind == "note"])
