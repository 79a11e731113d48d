"""Judges each claim, and finds the likely cause of each that is wrong."""

import math
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Any

from thesisx.errors import InputError
from thesisx.recording.stored import stored
from thesisx.review import hypotheses
from thesisx.review.claims import TOLERANCE, Claim, read_claims
from thesisx.review.hypotheses import Hypothesis, items_behind, named
from thesisx.review.replay import MISFITS, Replay
from thesisx.review.variants import Variants, with_own
from thesisx.studies.analysis import Analysis
from thesisx.units import magnitude
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import Result

_FARTHEST_FIT = 3.0
# A score is the odds of a slip against chance, which gives small errors more often than large ones.
_LEAST_SCORE = 0.7
_LIKELY = 3.0
_CLOSE_SECOND = 0.4
_GOOD_ENOUGH = 40.0
_LONGEST_PLAIN_LINEAGE = 10
# A slip found once is likely to be made again in the same chapter.
_OF_A_HABIT = 0.5


@dataclass(frozen=True)
class Finding:
    claim: Claim
    agrees: bool
    kind: str = ""
    """`carried`, `override`, `unknown`, or the kind of the slip."""
    hint: str = ""

    @property
    def overrides(self) -> list[str]:
        """The ids of the author's values that the calculated value rests on."""
        result = self.claim.result
        return [each.id for each in (*result.lineage(), result) if each.ours]

    def to_json(self) -> dict[str, Any]:
        computed = stored(self.claim.result.value)
        return {
            "id": self.claim.id,
            "claimed": stored(self.claim.value)["value"],
            "computed": computed["value"],
            "unit": computed["unit"],
            "agrees": self.agrees,
            "hint": self.hint,
            "difference": self.claim.difference,
            "cause": self.kind,
            **({"overrides": self.overrides} if self.overrides else {}),
        }


def review(
    analysis: Analysis,
    tolerance: float = TOLERANCE,
    parts: list[str] | None = None,
    known: Iterable[Mapping[str, Any]] = (),
) -> list[Finding]:
    """`known` holds stored findings that still stand, of whole chapters."""
    judged = {each["id"]: (each["agrees"], each["cause"], each["hint"]) for each in known}
    claims = read_claims(analysis, parts)
    reviewer = _Reviewer(analysis, claims, tolerance)
    with warnings.catch_warnings():
        # A slip may divide by zero or strip a unit, which only rules it out.
        warnings.simplefilter("ignore")
        return [
            Finding(claim, *judged[claim.id]) if claim.id in judged else reviewer.judge(claim)
            for claim in claims
        ]


def review_own(analysis: Analysis, tolerance: float) -> list[Finding]:
    """Of the claims on the author's own results, while the analysis still holds their working."""
    ids = (id for id in analysis.building.claims if id.partition(".")[0] in analysis.own)
    own = {id: result for id in ids if (result := analysis.get(id))}
    sources = {source.id for result in own.values() for source in result.lineage()}
    claims = read_claims(analysis, only={*own, *sources})
    reviewer = _Reviewer(analysis, claims, tolerance)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return [reviewer.judge(claim) for claim in claims if claim.id in own]


@dataclass(frozen=True)
class _Start:
    """A calculation to look for slips in: the right one, or one with the student's values."""

    words: str
    variants: Variants
    replay: Replay


@dataclass(frozen=True)
class _Fit:
    score: float
    hypothesis: Hypothesis
    words: str


class _Reviewer:
    def __init__(self, analysis: Analysis, claims: list[Claim], tolerance: float) -> None:
        self.analysis, self.claims, self.tolerance = analysis, claims, tolerance
        self.claimed = {claim.id for claim in claims}
        self.right = {c.id: c for c in claims if c.agrees_with(c.result.value, tolerance)}
        self.habits: set[tuple[str, object]] = set()
        self._variants: dict[tuple[str, ...], Variants] = {(): Variants(analysis)}

    def with_claims(self, earlier: list[Claim]) -> Variants:
        """The calculation with these of the student's values in place."""
        key = tuple(claim.id for claim in earlier)
        if key not in self._variants:
            values = {claim.id: claim.value for claim in earlier}
            self._variants[key] = Variants(
                with_own(self.analysis.with_overrides(values), self.analysis)
            )
        return self._variants[key]

    def judge(self, claim: Claim) -> Finding:
        if claim.id in self.right:
            return Finding(claim, True)
        replay = Replay(claim.result, self.claimed)
        earlier = [each for each in self.claims if each.id in replay.ids and each is not claim]
        if (ids := Finding(claim, False).overrides) and self.agrees_without(claim, ids):
            hint = f"It would be right without the file's override of {' and '.join(ids)}."
            return Finding(claim, False, "override", hint)
        wrong = [each for each in earlier if each.id not in self.right]
        starts = [_Start("", self._variants[()], replay)]
        for chosen in [earlier, wrong, *([each] for each in wrong[:-3:-1])] if wrong else []:
            variants = self.with_claims(chosen)
            try:
                carried = Replay(variants.analysis[claim.id], self.claimed)
            except (InputError, *MISFITS):
                continue
            yours = " and ".join(
                named(each.result) for each in wrong if each in chosen and each.id in carried.ids
            )
            if yours and claim.agrees_with(carried.target.value, self.tolerance):
                hint = (
                    f"Follows from your {yours}; with that in place the calculation gives "
                    f"{value_text(carried.target.value)}."
                )
                return Finding(claim, False, "carried", hint)
            if yours and len(starts) == 1:
                starts.append(_Start(f"starting from your {yours}, ", variants, carried))
        return Finding(claim, False, *self.cause(claim, starts))

    def agrees_without(self, claim: Claim, overrides: list[str]) -> bool:
        plain = self.analysis.audit.result_without(overrides, claim.id)
        return plain is not None and claim.agrees_with(plain.value, self.tolerance)

    def is_known(self, item: Result) -> bool:
        """Whether the student surely had this value: it is reported, or all but given."""
        return item.id in self.claimed or len(item.lineage()) <= _LONGEST_PLAIN_LINEAGE

    def cause(self, claim: Claim, starts: list[_Start]) -> tuple[str, str]:
        fits: list[_Fit] = []
        for stage in (_single_slips, Variants.of_the_inputs, Variants.in_pairs):
            # Running the studies again is slow, so only the likelier start gets that.
            for start in starts if stage is _single_slips else starts[-1:]:
                fits += self.fitting(claim, start, stage(start.variants, start.replay))
            if fits and max(fit.score for fit in fits) >= (
                _LIKELY if stage is Variants.of_the_inputs else _GOOD_ENOUGH
            ):
                break
        fits.sort(key=lambda fit: -fit.score)
        target = starts[-1].replay.target
        items = items_behind(target)
        if items and not all(self.is_known(item) for item in items):
            items = None
        if fits and not (items and fits[0].score < _LIKELY):
            best, *others = fits
            second = next(
                (
                    fit
                    for fit in others
                    if fit.score >= _CLOSE_SECOND * best.score and fit.words != best.words
                ),
                None,
            )
            if best.score >= _LIKELY and best.hypothesis.habit:
                self.habits.add((claim.part, best.hypothesis.habit))
            hint = f"{'Likely' if best.score >= _LIKELY else 'Possible'} cause: {best.words}."
            return best.hypothesis.kind, hint + (f" Or: {second.words}." if second else "")
        if items:
            return (
                "sum",
                f"The total is not the sum of its items: the {len(items)} of them give "
                f"{value_text(target.value)}.",
            )
        if target.step is None and any(
            each.origin != "calculated"
            and not each.ours
            and value_text(each.value) == value_text(target.value)
            for each in target.sources
        ):
            return "input", f"This is an input, and the file has {value_text(target.value)}."
        hint = "No slip that was tried gives this value."
        if value_text(target.value) != value_text(claim.result.value):
            hint += f" Even {starts[1].words}the calculation gives {value_text(target.value)}."
        return "unknown", hint

    def fitting(
        self, claim: Claim, start: _Start, candidates: Iterable[Hypothesis]
    ) -> Iterator[_Fit]:
        """The hypotheses that give the claimed value."""
        vouched = [each for id, each in self.right.items() if id in start.replay.ids]
        for hypothesis in candidates:
            try:
                if any(self.contradicts(hypothesis, each) for each in vouched):
                    continue
                value = hypothesis.outcome(claim.id)
                closeness = _closeness(claim, value, start.replay.target.value, hypothesis.noise)
            except MISFITS:
                continue
            likelihood = (
                _OF_A_HABIT
                if (claim.part, hypothesis.habit) in self.habits
                else hypothesis.likelihood
            )
            if (score := likelihood * closeness) >= _LEAST_SCORE:
                words = f"{start.words}{hypothesis.words}, which gives {value_text(value)}"
                yield _Fit(score, hypothesis, words)

    def contradicts(self, hypothesis: Hypothesis, right: Claim) -> bool:
        """Whether the slip would have spoiled a value that the student has right."""
        try:
            return not right.agrees_with(hypothesis.outcome(right.id), self.tolerance)
        except LookupError:
            return False


def _single_slips(variants: Variants, replay: Replay) -> Iterable[Hypothesis]:
    return chain(
        hypotheses.of_the_value(replay.target, variants.analysis), hypotheses.of_the_steps(replay)
    )


def _closeness(claim: Claim, value: Any, without_slip: Any, noise: float) -> float:
    """How much likelier the claim is if the student got `value` than if it is wrong by chance."""
    if not is_number(claim.value):
        return 40.0 * claim.agrees_with(value, 0)
    claimed = magnitude(claim.value)
    spread = claim.rounding / 2 + noise * abs(claimed)
    miss = abs(magnitude(value) - claimed) / spread
    if miss > _FARTHEST_FIT or miss >= abs(magnitude(without_slip) - claimed) / spread - 1:
        return 0.0
    right = magnitude(without_slip)
    distance = abs(math.log(claimed / right)) if claimed * right > 0 else 2.0
    by_chance = 0.2 / (0.1 + distance)
    return math.exp(-(miss**2) / 2) * abs(claimed) / spread / by_chance
