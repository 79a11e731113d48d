"""Bounds that stand in for an input that is missing, or that is too hopeful."""

from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.working.citation import Basis
from thesisx.working.results import Check, Result
from thesisx.working.text import prose


def check_bound(
    work: Work,
    name: str,
    what: str,
    demand: Result,
    capacity: Result,
    basis: Basis,
    assumed: str,
    remedy: str,
) -> Check:
    """Passes under the safe side's `assumed` value, or else is incomplete.

    It has no ratio, since the true one is not known.
    """
    found = prose("{assumed}, it is {a} against {b}", assumed=assumed, a=demand, b=capacity)
    if demand.value <= capacity.value:
        return work.verdict(name, what, True, found, basis)
    return work.incomplete(name, what, found + f". {remedy}", basis)


def warn_of_excess(sheet: Sheet, given: Result, taken: Result, source: str) -> None:
    sheet.warn(
        f"{given.id.removeprefix('input.')} is {given.value:g}, but {source} allows only "
        f"{taken.value:.2f}, which is used."
    )
