"""The options that the file did not take, and the failures that each is seen to cure."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from thesisx.inputs.foundation import Foundation
from thesisx.recording.work import Work
from thesisx.standards.asce7 import stability
from thesisx.studies.seismic.remedies import offer_lower_forces
from thesisx.studies.stage import Stage, StudySheet


@dataclass(frozen=True)
class Options:
    reduced: bool
    """Whether the seismic overturning on the soil is reduced."""
    held: bool
    """Whether a floor at the base takes the walls' shear."""

    @classmethod
    def of(cls, sheet: StudySheet, foundation: Foundation) -> "Options":
        reduced = sheet.building.seismic and sheet.given(foundation, "reduce_overturning").value
        held = _has_stem(sheet, foundation) and sheet.given(foundation, "held_at_base").value
        return cls(bool(reduced), bool(held))


def _has_stem(sheet: StudySheet, foundation: Foundation) -> bool:
    return bool(foundation.depth.magnitude and (sheet.building.wind or sheet.building.seismic))


def name_cures(
    sheet: StudySheet,
    chapter: Stage[object],
    options: Options,
    stages: Iterable[Work],
    design: Callable[[StudySheet, Options], object],
) -> None:
    """Run `design` again with each option, and say so on each failure that then passes."""
    failing = [stage for stage in stages if any(check.failed for check in stage.checks)]
    for other, words in _untaken(sheet, options, failing):
        design(trial := sheet.scrap(), other)
        standing = {check.id for check in trial.checks if not check.passed}
        for place, check in enumerate(sheet.checks):
            if check.failed and check.id not in standing:
                sheet.checks[place] = check.with_remark(words)
    offer_lower_forces(sheet, chapter)
    remarked = {check.id: check for check in sheet.checks}
    for stage in failing:
        stage.checks = [remarked[check.id] for check in stage.checks]


def _untaken(
    sheet: StudySheet, options: Options, failing: list[Work]
) -> Iterator[tuple[Options, str]]:
    foundation = sheet.building.foundation
    assert foundation is not None
    if (
        not options.reduced
        and sheet.building.seismic
        and any("E" in s.combination for s in failing)
    ):
        clause = sheet.cite(stability.REDUCED_OVERTURNING)
        yield (
            replace(options, reduced=True),
            f"It passes with the seismic overturning reduced by 25%, as {clause} allows: "
            "give foundation.reduce_overturning.",
        )
    if failing and _has_stem(sheet, foundation) and not options.held:
        yield (
            replace(options, held=True),
            "It passes if a floor at the base takes the shear: give foundation.held_at_base.",
        )
