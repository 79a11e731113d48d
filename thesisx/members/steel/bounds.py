"""Bounds that stand in for an input that is missing, or that is too hopeful."""

from thesisx.recording.sheet import Sheet
from thesisx.working.citation import Basis
from thesisx.working.results import Check, Result
from thesisx.working.text import Words, prose


def check_bound(
    sheet: Sheet,
    name: str,
    title: Words,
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
        return sheet.verdict(name, title, True, found, basis)
    return sheet.incomplete(name, title, found + f". {remedy}", basis)


def warn_of_excess(sheet: Sheet, given: Result, taken: Result, source: str) -> None:
    sheet.warn(
        f"{given.id.removeprefix('input.')} is {given.value:g}, but {source} allows only "
        f"{taken.value:.2f}, which is used."
    )
