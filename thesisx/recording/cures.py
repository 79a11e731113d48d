"""Says on each failed check that a trial, with an option that the file did not take, cures it."""

from collections.abc import Callable

from thesisx.recording.sheet import Sheet
from thesisx.working.results import Check


def remark_cures(sheet: Sheet, trial: Sheet, remark: Callable[[Check | None], str]) -> list[Check]:
    """`remark` takes the trial's passing check, or None if the trial has no such check.

    Gives the checks that took a remark, which leaves out those for which it is empty.
    """
    tried, cured = {check.id: check for check in trial.checks}, []
    for place, check in enumerate(sheet.checks):
        again = tried.get(check.id)
        if check.failed and (again is None or again.passed) and (words := remark(again)):
            sheet.checks[place] = check.with_remark(words)
            cured.append(check)
    return cured
