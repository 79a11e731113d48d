"""The review of reported values: the report's chapter, and the tables for the terminal."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

from thesisx.display.blocks import Bullets, Heading, Label, Table, mixed
from thesisx.review.diagnosis import Finding
from thesisx.working.numbers import value_text
from thesisx.working.text import Text, first_few, prose

TITLE = "Review of the reported values"


def verdict(finding: Finding) -> str:
    return (
        "Agrees"
        if finding.agrees
        else "Carried forward"
        if finding.kind == "carried"
        else "Disputed"
    )


def difference(finding: Finding) -> str:
    fraction = finding.claim.difference
    if fraction is None:
        return "–"
    words = f"{fraction + 1:,.3g} ×" if fraction >= 2 else f"{round(100 * fraction, 1) + 0.0:+.1f}%"
    return words.replace("-", "−")


def tally(findings: Sequence[Finding]) -> str:
    words = _disputes(findings)
    if ids := list(dict.fromkeys(id for finding in findings for id in finding.overrides)):
        words += f" They are judged against a calculation with the author's {first_few(ids, 4)}."
    return words


def _disputes(findings: Sequence[Finding]) -> str:
    disputed = sum(not finding.agrees for finding in findings)
    carried = sum(finding.kind == "carried" for finding in findings)
    if not disputed:
        return f"No reported value is disputed, of {len(findings)}."
    words = (
        f"{disputed} of the {len(findings)} reported values "
        f"{'is' if disputed == 1 else 'are'} disputed"
    )
    return words + (
        f"; {carried} of those only carr{'ies' if carried == 1 else 'y'} an earlier "
        "mistake forward."
        if carried
        else "."
    )


def body(findings: Sequence[Finding], tolerance: float, shown: Collection[str]) -> Iterator[Any]:
    """`shown` holds the ids whose working the chapters have printed."""
    yield (
        f"Each value that the building file reports stands here beside the calculated one, in the "
        f"order of the calculation. It agrees if it is within {100 * tolerance:g}%, or within its "
        f"own rounding. {tally(findings)}"
    )
    results = [finding.claim.result for finding in findings]
    yield Table.of_rows(
        "Reported values against calculated ones",
        [
            {
                "Quantity": result.title + f" ({result.id})",
                mixed("Reported"): finding.claim.typed,
                mixed("Calculated"): result,
                mixed("Difference"): difference(finding),
                "Verdict": Text(
                    (("pass" if finding.agrees else "fail", verdict(finding).split()[0]),)
                ),
                "Working": Text((("link", result.id),)),
            }
            for finding, result in zip(findings, results, strict=True)
        ],
    )
    disputed = [finding for finding in findings if not finding.agrees]
    if disputed:
        yield Heading("Causes")
        yield (
            "Each cause was found by making that slip in the calculation and seeing it give the "
            "reported value. That makes it likely, and does not prove it."
        )
    for name, carried in (("First mistakes", False), ("Carried forward", True)):
        if entries := [_cause(f) for f in disputed if (f.kind == "carried") == carried]:
            yield Label(name)
            yield Bullets(entries)
    if unshown := [result for result in results if result.id not in shown]:
        yield Heading("Working that the chapters only tabulate")
        yield [replace(each, title=each.title + f" ({each.id})") for each in unshown]


def _cause(finding: Finding) -> Text:
    result = finding.claim.result
    template = "{title} ({id}) is reported as {typed}, and is {value}. {hint}"
    return prose(
        template,
        title=result.title,
        id=result.id,
        typed=finding.claim.typed,
        value=result,
        hint=finding.hint,
    )


def terminal_rows(findings: Sequence[Finding]) -> Iterator[list[str]]:
    yield ["Result", "Reported", "Calculated", "Difference", "Verdict"]
    for finding in findings:
        claim = finding.claim
        yield [
            claim.id,
            claim.typed,
            value_text(claim.result.value),
            difference(finding),
            verdict(finding),
        ]
