"""The author's values: their table in the design criteria, and their sentence in the summary."""

from collections.abc import Iterator, Sequence
from typing import Any

from thesisx.display.blocks import Heading, Table, mixed, unused_step
from thesisx.display.tables import judged, ratio_text, verdict
from thesisx.display.wording import counted
from thesisx.recording.sheet import Sheet
from thesisx.studies.analysis import Analysis
from thesisx.working.derivation import derive
from thesisx.working.results import Check, Result
from thesisx.working.text import first_few

_MOST_NAMED = 4


def summary(analysis: Analysis, sheets: Sequence[Sheet]) -> str | None:
    results = analysis.overrides_behind(sheets)
    if not results:
        return None
    resting = sum(bool(check.overrides) for sheet in sheets for check in sheet.checks)
    words = (
        f"The author's own {'value replaces' if len(results) == 1 else 'values replace'} the "
        f"calculated {first_few([result.id for result in results], _MOST_NAMED)}, as the design "
        "criteria explain"
    )
    if resting:
        them = "it" if len(results) == 1 else "them"
        words += f"; {counted(resting, 'check')} rest{'s' * (resting == 1)} on {them}"
        if saved := sum(check.passed for check, _ in _turned(analysis, sheets)):
            words += f", and {saved} of those would not pass without {them}"
    return f"{words}."


def criteria(analysis: Analysis, sheets: Sequence[Sheet]) -> Iterator[Any]:
    if not (results := analysis.overrides_behind(sheets)):
        return
    yield Heading("The author's values")
    yield (
        "The author has replaced these results, and all that follows from them uses the author's "
        "values. Each clause is the source of the calculated value alone."
    )
    yield Table.of_rows("Results that the author replaces", [*map(_row, results)])
    yield Table.of_rows(
        "Checks whose verdict the author's values change",
        [
            {
                "Check": check.title,
                **judged(check),
                mixed("Ratio without them"): ratio_text(ours.utilization),
                "Verdict without them": verdict(ours.status),
            }
            for check, ours in _turned(analysis, sheets)
        ],
    ).filled()
    # A chapter works only the case that governs, which need not be the one that is overridden.
    yield [unused_step(result.ours) for result in results if result.ours and result.ours.step]


def _row(result: Result) -> dict[Any, Any]:
    assert result.ours is not None
    return {
        "Quantity": result.title + f" ({result.id})",
        mixed("Author's"): result.value,
        "Reason": result.reason,
        mixed("Calculated"): result.ours.value,
        "Calculated by": derive(result.ours).basis,
    }


def _turned(analysis: Analysis, sheets: Sequence[Sheet]) -> Iterator[tuple[Check, Check]]:
    """Each check whose status the overrides change, and the same check without them."""
    for sheet in sheets:
        if resting := [check for check in sheet.checks if check.overrides]:
            ours = analysis.audit.checks_without_overrides(sheet.chapter)
            for check in resting:
                if check.id in ours and ours[check.id].status != check.status:
                    yield check, ours[check.id]
