"""The foundation chapter's working, tables, figures and summary."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

from thesisx.display.blocks import Label, Table
from thesisx.display.tables import checks_table, finding, ratio_text, values_table
from thesisx.members.foundation.grade_beam import GradeBeamDesign
from thesisx.members.foundation.support import SupportDesign
from thesisx.recording.work import Work, checks_of
from thesisx.studies.foundation import FoundationStudy
from thesisx.working.results import Tally, severity_of, worst_check
from thesisx.working.text import Text, joined, prose

Design = TypeVar("Design", bound=SupportDesign)


def working(works: Iterable[Work]) -> Iterator[Any]:
    """Each limit state once, in its worse direction, and no step twice."""
    by_state: dict[str, list[Work]] = {}
    for work in works:
        by_state.setdefault(work.limit_state, []).append(work)
    shown = set()
    for alike in by_state.values():
        work = max(alike, key=lambda each: severity_of(each.checks))
        steps = [step for step in dict.fromkeys(work.steps) if step.id not in shown]
        shown |= {step.id for step in steps}
        if steps:
            yield Label(work.heading)
            yield steps


def governing(members: Sequence[GradeBeamDesign]) -> list[GradeBeamDesign]:
    """The member nearest to failing, to be worked in full."""
    return [max(members, key=lambda each: severity_of(each.checks))] if members else []


def governing_on_soil(members: Sequence[Design]) -> list[Design]:
    """The worst of those with vertical load alone, and the worst of those with a moment."""
    kinds: dict[bool, list[Design]] = {}
    for member in members:
        kinds.setdefault(member.loading.has_moment, []).append(member)
    return [
        max(kinds[key], key=lambda each: severity_of(checks_of(each.soil))) for key in sorted(kinds)
    ]


def governing_concrete(members: Sequence[Design]) -> list[Design]:
    """The member whose concrete is nearest to failing, if any was checked."""
    checked = [member for member in members if any(s.steps for s in member.concrete)]
    return [max(checked, key=lambda each: severity_of(checks_of(each.concrete)))] if checked else []


def not_yet_shown(member: SupportDesign, *kinds: Sequence[SupportDesign]) -> bool:
    """Whether the working on the soil was for others, so that its data has still to be given."""
    return all(member is not each for kind in kinds for each in governing_on_soil(kind))


def soil_checks(caption: str, members: Sequence[SupportDesign]) -> Table:
    return checks_table(caption, checks_of(work for each in members for work in each.soil))


def concrete_checks(caption: str, members: Sequence[SupportDesign]) -> Table:
    return checks_table(caption, checks_of(work for each in members for work in each.concrete))


def _counted(number: float, noun: str) -> str:
    return f"{number:,.0f} {noun}{'s' * (number != 1)}"


def summary(foundation: FoundationStudy) -> Text:
    parts = [
        _counted(foundation.totals[f"{kind}_count"].value, noun)
        for kind, noun in (("pile", "pile"), ("pier", "drilled pier"))
        if f"{kind}_count" in foundation.totals
    ]
    parts += [
        _counted(sum(each.entry.count for each in members), noun)
        for members, noun in ((foundation.footings, "spread footing"), (foundation.mats, "mat"))
        if members
    ]
    sentences = [prose("The foundations are {parts}.", parts=joined(parts, last=" and "))] * bool(
        parts
    )
    if foundation.stability and foundation.stability.ratios:
        axis, ratio = max(foundation.stability.ratios.items(), key=lambda item: item[1].value)
        template = (
            "With the least dead load, the building's overturning moment is {ratio} of the moment "
            "that resists it, under load along {axis}."
        )
        sentences.append(prose(template, ratio=ratio_text(ratio.value), axis=axis))
    return joined([*sentences, conclusion(foundation)], " ")


def conclusion(foundation: FoundationStudy) -> Text:
    tally, worst = Tally.of(foundation.checks), worst_check(foundation.checks)
    if worst is None:
        return prose("The file has too little data for any check of the foundations.")
    if worst.passed:
        return Text() + "The foundations pass every check. Nearest its limit is " + finding(worst)
    counts = [f"{tally.failed or 'none'} {'fail' if tally.failed > 1 else 'fails'}"]
    if tally.incomplete:
        counts.append(f"{tally.incomplete} {'is' if tally.incomplete == 1 else 'are'} incomplete")
    lead = f"Of the foundations' {_counted(tally.checks, 'check')}, {', and '.join(counts)}. "
    return Text() + lead + ("At worst, " if worst.failed else "First, ") + finding(worst)


def criteria(foundation: FoundationStudy) -> list[Table]:
    return [values_table("Soil values and materials of the foundations", foundation.criteria)]
