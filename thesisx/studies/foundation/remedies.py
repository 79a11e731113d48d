"""The options that the file did not take, and the failures that each is seen to cure."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from thesisx.inputs.foundation import Foundation
from thesisx.recording.cures import remark_cures
from thesisx.recording.work import Work
from thesisx.standards.asce7 import stability
from thesisx.studies.foundation.lateral_loads import lateral_loads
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
        reduced = (
            "E" in lateral_loads(sheet) and sheet.given(foundation, "reduce_overturning").value
        )
        held = _has_stem(sheet, foundation) and sheet.given(foundation, "held_at_base").value
        return cls(bool(reduced), bool(held))


def _has_stem(sheet: StudySheet, foundation: Foundation) -> bool:
    return bool(foundation.depth.magnitude and lateral_loads(sheet))


def name_cures(
    sheet: StudySheet,
    stage: Stage[object],
    foundation: Foundation,
    options: Options,
    works: Iterable[Work],
    design: Callable[[StudySheet, Foundation, Options], object],
) -> None:
    """Run `design` again with each option, and say so on each failure that then passes."""
    failing = [work for work in works if any(check.failed for check in work.checks)]

    def try_out(other: Options, words: str) -> None:
        design(trial := sheet.scrap(), foundation, other)
        remark_cures(sheet, trial, lambda _: words)

    is_seismic = "E" in lateral_loads(sheet) and any("E" in work.combination for work in failing)
    if is_seismic and not options.reduced:
        clause = sheet.cite(stability.REDUCED_OVERTURNING)
        try_out(
            replace(options, reduced=True),
            f"It passes with the seismic overturning reduced by 25%, as {clause} allows: "
            "give foundation.reduce_overturning.",
        )
    if failing and _has_stem(sheet, foundation) and not options.held:
        try_out(
            replace(options, held=True),
            "It passes if a floor at the base takes the shear: give foundation.held_at_base.",
        )
    offer_lower_forces(sheet, stage)
    remarked = {check.id: check for check in sheet.checks}
    for work in failing:
        work.checks = [remarked[check.id] for check in work.checks]
