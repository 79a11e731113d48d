"""A reported value, read in the unit of its result, with the precision that it was printed to."""

import re
from collections.abc import Container
from dataclasses import dataclass
from typing import Any

from thesisx.chapters import PART_TITLES, RESERVED_NAMES
from thesisx.errors import InputError, UnknownId
from thesisx.inputs.fields import closest, squeezed
from thesisx.inputs.overrides import read_number_like
from thesisx.inputs.reads import unnoted
from thesisx.studies.analysis import Analysis
from thesisx.units import magnitude
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import Result

TOLERANCE = 0.01
# One printed figure, as in 0.01, would otherwise excuse an error of a half.
_MOST_ROUNDING = 0.05
_FIRST_NUMBER = re.compile(r"(\d[\d,]*)?(?:\.(\d+))?(?:[eE]([-+]?\d+))?(?<=\d)")


@dataclass(frozen=True, eq=False)
class Claim:
    result: Result
    typed: str
    value: Any
    rounding: float = 0.0
    """Half of the last printed digit, in the unit of the result."""

    @property
    def id(self) -> str:
        return self.result.id

    @property
    def part(self) -> str:
        return self.id.partition(".")[0]

    def agrees_with(self, value: Any, tolerance: float) -> bool:
        if not is_number(self.value):
            return squeezed(self.value) == squeezed(value_text(value))
        claimed, other = magnitude(self.value), magnitude(value)
        rounding = min(self.rounding, _MOST_ROUNDING * abs(other))
        return bool(abs(claimed - other) <= max(tolerance * abs(other), rounding) + 1e-12)

    @property
    def difference(self) -> float | None:
        """As a fraction of the calculated value."""
        if not (is_number(self.value) and magnitude(self.result.value)):
            return None
        return magnitude(self.value) / magnitude(self.result.value) - 1


def unjudged(analysis: Analysis) -> list[str]:
    """The ids of the claims on an author's own results, where no notebook has recorded them.

    In a file that names no notebook, a word that is nearly a chapter's name is a misspelling.
    """

    def awaits_a_notebook(id: str) -> bool:
        name, dot, _ = id.partition(".")
        if not dot or name in RESERVED_NAMES or name in analysis.own:
            return False
        return bool(analysis.building.report.own_chapters) or not closest(name, PART_TITLES)

    return list(filter(awaits_a_notebook, analysis.building.claims))


def unjudged_words(analysis: Analysis) -> list[str]:
    return [
        f"the claim on {id} was not judged, since only a notebook can give that result; pass "
        "--run-notebooks, or --notebooks for an edited chapter"
        for id in unjudged(analysis)
    ]


def refuse_unjudged(analysis: Analysis) -> None:
    """For when every notebook has run."""
    message = f"is no result; an id starts with one of {', '.join([*PART_TITLES, *analysis.own])}"
    if ids := unjudged(analysis):
        raise InputError(analysis.building.document.problem(("claims", id), message) for id in ids)


def read_claims(
    analysis: Analysis, parts: list[str] | None = None, only: Container[str] | None = None
) -> list[Claim]:
    """In the order of the calculation.

    With `parts`, the claims on other chapters are left out, and with `only` those on other ids.
    """
    claims, problems, waiting = [], [], unjudged(analysis)
    for id, typed in analysis.building.claims.items():
        part = id.partition(".")[0]
        if id in waiting or (only is not None and id not in only):
            continue
        if parts is not None and part in PART_TITLES and part not in parts:
            # A claim on a chapter that cannot run is still refused, but no finding rests on that.
            with unnoted():
                if not analysis.missing(part):
                    continue
        try:
            claims.append(_read(analysis[id], typed))
        except (UnknownId, ValueError) as error:
            problems.append(analysis.building.document.problem(("claims", id), str(error)))
    if problems:
        raise InputError(problems)
    return _in_order(analysis, claims)


def _read(result: Result, typed: str) -> Claim:
    if not is_number(result.value):
        return Claim(result, typed, typed)
    value = read_number_like(result.value, typed)
    return Claim(result, typed, value, abs(magnitude(value)) * _relative_rounding(typed))


def _relative_rounding(typed: str) -> float:
    match = _FIRST_NUMBER.search(typed)
    if not match or re.search(r"\d\s*(?:'|ft)\W*\d|\d/\d", typed):
        return 0.0
    digits = int(((match[1] or "") + (match[2] or "")).replace(",", "") or 0)
    return 0.5 / digits if digits else 0.0


def _in_order(analysis: Analysis, claims: list[Claim]) -> list[Claim]:
    parts = [*PART_TITLES, *analysis.own]
    positions: dict[str, int] = {}
    for part in {claim.part for claim in claims}:
        sheet = analysis.own.get(part) or analysis.sheet(part)
        positions |= {id: position for position, id in enumerate(sheet.entries)}

    def place(claim: Claim) -> tuple[int, int]:
        entry = claim.id if claim.id in positions else claim.id.rpartition("[")[0]
        return parts.index(claim.part), positions[entry]

    return sorted(claims, key=place)
