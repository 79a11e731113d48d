"""Hypotheses that change an input, for which the studies are run again."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from thesisx.errors import InputError
from thesisx.inputs.fields import Section
from thesisx.recording.own import OwnSheet
from thesisx.review.hypotheses import Hypothesis, of_the_steps
from thesisx.review.replay import MISFITS, Replay
from thesisx.studies.analysis import Analysis
from thesisx.working.numbers import number_text
from thesisx.working.results import Result

_MOST_CALLS_IN_A_PAIR = 1_200
_VERY_LONG = "100 s"
_MOST_CHOICES = 8
_MOST_RERUNS = 24
_MOST_ALIKE = 2

Misreading = tuple[str, str, float, dict[str, Any]]
"""The kind, words and likelihood of a slip, and the inputs that it changes."""


def with_own(variant: Analysis, original: Analysis) -> Analysis:
    """The variant, with the original's own steps worked again from the variant's results."""

    def counterpart(item: Any) -> Any:
        is_recorded = isinstance(item, Result) and original.get(item.id) is item
        return (variant.get(item.id) or item) if is_recorded else item

    for name, sheet in original.own.items():
        copy = variant.own[name] = OwnSheet(name, variant.inputs)
        # A step that the variant puts out of range ends the sheet there.
        with suppress(InputError, *MISFITS):
            copy.copy_from(sheet, counterpart)
    return variant


class Variants:
    """The building with one input changed. Each variant is calculated once for all the claims."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self._made: dict[str, Analysis | None] = {}

    def result(self, changes: Mapping[str, Any], id: str) -> Result:
        key = repr(changes)
        if key not in self._made:
            self._made[key] = None
            with suppress(InputError):
                self._made[key] = with_own(self.analysis.changed(changes), self.analysis)
        if (variant := self._made[key]) is not None:
            with suppress(InputError):
                return variant[id]
        raise LookupError

    def of_the_inputs(self, replay: Replay) -> Iterator[Hypothesis]:
        for kind, words, likelihood, changes in list(self.changes(replay))[:_MOST_RERUNS]:
            yield Hypothesis(kind, words, likelihood, partial(self._value, changes))

    def _value(self, changes: Mapping[str, Any], id: str) -> Any:
        return self.result(changes, id).value

    def in_pairs(self, replay: Replay) -> Iterator[Hypothesis]:
        """Another exposure or the capped period, and a slip in an equation as well."""
        for kind, words, likelihood, changes in self.changes(replay):
            if kind == "exposure" or changes.get("seismic.period") == _VERY_LONG:
                with suppress(LookupError):
                    again = Replay(self.result(changes, replay.target.id), replay.settled)
                    for second in of_the_steps(again, _MOST_CALLS_IN_A_PAIR):
                        both = f"{words}, and {second.words}"
                        yield Hypothesis(
                            kind, both, 3 * likelihood * second.likelihood, second.outcome
                        )

    def changes(self, replay: Replay) -> Iterator[Misreading]:
        building = self.analysis.building
        if any(id.startswith("seismic.") and id.endswith(".T") for id in replay.suspects):
            periods: dict[str, Any] = {"seismic.x.period": None, "seismic.y.period": None}
            if any(id.endswith(".period") for id in replay.ids):
                yield (
                    "period",
                    "Ta was used, not the period from analysis",
                    0.05,
                    periods | {"seismic.period": None},
                )
            words = (
                "Cu Ta was used as the period, in place of Ta or the period from analysis; "
                "Cu Ta is only a cap"
            )
            yield "period", words, 0.15, periods | {"seismic.period": _VERY_LONG}
        suspects = [result for result in replay.order if result.id in replay.suspects]
        places = {each.id: self.analysis.inputs.place_of(each.id) for each in suspects}
        fields = Counter(place[1] for place in places.values() if place)
        for result in reversed(suspects):
            # Nobody takes one wall of a dozen for another material.
            if (place := places[result.id]) and fields[place[1]] <= _MOST_ALIKE:
                yield from _other_inputs(result, *place)
        cited = {result.step.provision.basis for result in suspects if result.step}
        for standard in sorted(
            {basis.standard for basis in cited if not isinstance(basis, str)}, key=lambda s: s.name
        ):
            for year, label in standard.editions.items():
                if year != building.edition(standard):
                    changes = {f"codes.{standard.code_key}": label}
                    if standard.code_key == "loads" and year > 2005:
                        changes["wind.importance"] = None  # type: ignore[assignment]
                    yield "edition", f"another edition, {label}, was used", 0.02, changes


def _other_inputs(result: Result, section: Section, field: str) -> Iterator[Misreading]:
    key, title, reads = (
        section.key(field),
        str(result.title).lower(),
        section.reads(field),
    )
    if field == "frequency":
        period = 1 / result.value.m_as("Hz")
        words = f"the period, {number_text(period)} s, was used as the frequency"
        yield "period", words, 0.05, {key: f"{period} Hz"}
    elif field == "period":
        frequency = 1 / result.value.m_as("s")
        yield (
            "period",
            f"the frequency, {number_text(frequency)} Hz, was used as the period",
            0.02,
            {key: f"{frequency} s"},
        )
    elif reads and isinstance(result.value, str) and field != "direction":
        choices = [choice for choice in reads.choices if choice != result.value]
        for choice in choices if len(choices) <= _MOST_CHOICES or field == "site_class" else ():
            yield (
                field,
                f"{title} {choice} was used in place of {result.value}",
                0.1 / len(choices) ** 0.5,
                {key: choice},
            )
