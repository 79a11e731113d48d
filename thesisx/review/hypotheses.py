"""The ways in which a result might have gone wrong, each with the value that it leads to.

Nothing here knows any building. A hypothesis changes an input, a value or an equation, and the real
calculation says what would then come out.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from thesisx.mechanics import statics
from thesisx.review.replay import MISFITS, Replay, arguments_of
from thesisx.review.slips import HELPFUL_SIGN, Slip, slips_in, takes_root
from thesisx.studies.analysis import Analysis
from thesisx.units import (
    as_printed,
    inch,
    is_quantity,
    is_temperature,
    klf,
    magnitude,
    plf,
    printing_in,
    psf,
    quantity,
    unit_label,
)
from thesisx.working.numbers import is_number, number_text
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series

_FACTORS = {
    10: ("a slipped digit", 0.06),
    100: ("two slipped digits, or a percentage", 0.02),
    1000: ("as between pounds and kips, or psi and ksi", 0.05),
    12: ("as between feet and inches", 0.05),
    144: ("as between square feet and square inches, or ksf and ksi", 0.04),
    1728: ("as between cubic feet and cubic inches", 0.01),
}
_FARTHEST_STEP = 9
_MOST_CALLS = 3_000
_MOST_USES = 4
# What a student's own rounding of the earlier steps adds to a result.
_WORKING_NOISE = 0.002
# A factor of ten is plain through much more of it, and a difference of two moments magnifies it.
_NOISE_OF_A_FACTOR = 0.006
_NOISE_OF_A_DIFFERENCE = 0.01


@dataclass(frozen=True)
class Hypothesis:
    kind: str
    words: str
    likelihood: float
    """Roughly how often this slip is made, as against the others. It only ranks those that fit."""
    outcome: Callable[[str], Any]
    """The value that a result would then have. It may raise `LookupError` for one left as it is."""
    noise: float = _WORKING_NOISE
    habit: object = None
    """What is shared by the same slip in other results."""


Wrong = tuple[str, str, float, Any]
"""The kind, words and likelihood of a slip in one value, and the value that it gives."""


def plain_symbol(identifier: str) -> str:
    """`Cs` for `C_s`, `f'c` for `f_prime_c`."""
    words = re.sub(r"_prime_?", "'", identifier).replace("phi", "φ").replace("ell", "l")
    return re.sub(r"\\[a-z]+|[\\{}_,]", "", words)


def named(result: Result) -> str:
    """A result in a sentence: its symbol, and where to find it."""
    id = result.id.removeprefix("input.")
    return f"{plain_symbol(result.symbol)} ({id})" if result.symbol else id


class _Symbols(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return plain_symbol(name)


def _scalings(value: Any) -> Iterator[tuple[str, float, Any]]:
    if not is_number(value) or is_temperature(value):
        return
    for factor, (cause, likelihood) in _FACTORS.items():
        if is_quantity(value) or factor in (10, 100):
            yield f"{factor:,} times too large, {cause}", likelihood, value * factor
            yield f"{factor:,} times too small, {cause}", likelihood, value / factor
    with printing_in("SI"):
        metric = as_printed(value)
    if is_quantity(value) and metric.units != value.units and value.magnitude:
        us, si = unit_label(value.units), unit_label(metric.units)
        ratio = metric.magnitude / value.magnitude
        yield f"the SI value, in {si}, written as {us}: a unit slip", 0.03, value * ratio
        yield f"the US value, in {us}, taken for the SI {si}: a unit slip", 0.015, value / ratio


def of_the_value(target: Result, analysis: Analysis) -> Iterator[Hypothesis]:
    """Slips in writing the result down."""

    def only(value: Any) -> Callable[[str], Any]:
        return {target.id: value}.__getitem__

    for words, likelihood, value in _scalings(target.value):
        yield Hypothesis("unit", f"it is {words}", likelihood, only(value), _NOISE_OF_A_FACTOR)
    if is_number(target.value) and not is_temperature(target.value):
        yield Hypothesis("sign", "the sign is reversed", 0.02, only(-target.value))
    swapped = re.sub(
        r"\.([xy])(?=[.\[]|$)", lambda axis: ".y" if axis[1] == "x" else ".x", target.id
    )
    if swapped != target.id and (other := analysis.get(swapped)):
        words = f"the directions are swapped; it is the value of {swapped}"
        yield Hypothesis("direction", words, 0.1, only(other.value))


def of_the_steps(replay: Replay, most_calls: int = _MOST_CALLS) -> Iterator[Hypothesis]:
    """Slips in one of the equations that lead to the result, or in a value put into them."""

    def outcome(
        replaced: Mapping[str, Any], slipped: Mapping[str, Callable[..., Any]]
    ) -> Callable[[str], Any]:
        values = cache(partial(replay.values, replaced, slipped))
        return lambda id: values()[id]

    steps = [step for step in replay.nearest_first() if step[1] <= _FARTHEST_STEP]
    uses: dict[Provision[...], list[Result]] = {}
    for result, _ in steps:
        if result.step:
            uses.setdefault(result.step.provision, []).append(result)
    for result, distance in steps:
        if replay.calls > most_calls:
            return
        weight = 1 / (1 + 0.5 * distance)
        wrong_values = [*_in_table(result), *_in_sum(result)]
        if distance:
            wrong_values += [*_in_value(result), *_in_strength(result, replay)]
        for kind, words, likelihood, value in wrong_values:
            yield Hypothesis(kind, words, weight * likelihood, outcome({result.id: value}, {}))
        if result.step is None:
            continue
        # An equation that is misremembered is most often wrong at every use.
        alike = uses[result.step.provision]
        groups = [([result], 1.0 if len(alike) == 1 else 0.3)]
        if 1 < len(alike) <= _MOST_USES and result is alike[0]:
            groups.append((alike, 2.0))
        for slip in _in_equation(result):
            for group, share in groups:
                words = f"in {' and '.join(map(named, group))}, {slip.words}"
                slipped = {each.id: slip.function for each in group}
                likelihood = share * weight * slip.likelihood
                noise = _NOISE_OF_A_DIFFERENCE if HELPFUL_SIGN in words else _WORKING_NOISE
                yield Hypothesis(
                    "equation", words, likelihood, outcome({}, slipped), noise, slip.function
                )


def _in_table(result: Result) -> Iterator[Wrong]:
    rows: dict[Any, list[str]] = {}
    for row, value in (result.table or {}).items():
        if value != result.value:
            rows.setdefault(value, []).append(row)
    for value, names in rows.items():
        words = f"the wrong row of {result.basis} was read, that for “{names[0]}”"
        yield "table", words, 0.2 / len(rows), value


def _in_value(result: Result) -> Iterator[Wrong]:
    share = 1 / 8 if is_quantity(result.value) else 1 / 2
    for words, likelihood, value in _scalings(result.value):
        yield "unit", f"{named(result)} is {words}", share * likelihood, value
    if isinstance(result.value, float) and result.value > 0 and result.step:
        last_place = 10.0 ** (math.floor(math.log10(result.value)) - 1)
        for rounded in dict.fromkeys(
            round(result.value / (n * last_place)) * n * last_place for n in (1, 5, 10)
        ):
            yield (
                "rounding",
                f"{named(result)} was rounded to {number_text(rounded)}",
                0.02,
                rounded,
            )
    if not is_quantity(result.value):
        return
    if result.value.units in (psf, plf, klf) and result.value.magnitude:
        yield (
            "load",
            f"{named(result)}, {str(result.title).lower()}, was left out",
            0.03,
            0 * result.value,
        )
    if result.value.is_compatible_with("Hz") and result.value.magnitude:
        period = 1 / result.value.m_as("Hz")
        words = f"the period, {number_text(period)} s, was used as the frequency {named(result)}"
        yield "period", words, 0.1, quantity(period, "Hz")
    if result.value.is_compatible_with(inch) and "spacing" in str(result.title).lower():
        words = f"the spacing {named(result)} was taken as 12 in, as if one bar stood in each foot"
        yield "unit", words, 0.05, 12 * inch


def _in_strength(result: Result, replay: Replay) -> Iterator[Wrong]:
    """A root taken in ksi at every use has the effect of a strength 1,000 times too large."""
    if is_quantity(result.value) and result.value.is_compatible_with("psi"):
        users = [user.step for user in replay.users(result) if user.step]
        if any(
            takes_root(step.provision) and step.arguments.get("f_prime_c") is result
            for step in users
        ):
            yield "unit", "√f'c was taken in ksi, not psi", 0.2, 1000 * result.value


def _in_equation(result: Result) -> Iterator[Slip]:
    """The slips of a step's provision, in the step's own symbols."""
    assert result.step is not None
    provision = result.step.provision
    symbols = _Symbols(
        {
            name: number_text(magnitude(value))
            for name, value in arguments_of(result).items()
            if name.startswith("_")
        }
    )
    symbols |= {name: plain_symbol(symbol) for name, symbol in result.step.symbols.items()}
    titles = {
        name: str(item.title)
        for name, item in result.step.arguments.items()
        if isinstance(item, Result)
    }
    for slip in slips_in(provision):
        words = slip.words.format_map(symbols)
        meanings = [
            titles[name].lower() for name in re.findall(r"{(\w+)}", slip.words) if name in titles
        ]
        if len(meanings) == 1:
            words += f" ({meanings[0]})"
        yield Slip(words, slip.likelihood, slip.function)
    if provision in (statics.base_moment, statics.base_moment_with_parapet):

        def to_the_middles(z_i: Any, **others: Any) -> Any:
            below = quantity([0, *z_i.m_as("ft")[:-1]], "ft")
            return provision(z_i=(z_i + below) / 2, **others)

        words = "the arms were taken to the middle of each story, not to its level"
        yield Slip(words, 0.03, to_the_middles)


def summed_items(result: Result) -> Series | None:
    """The rows of which the result is the plain sum, with or without other terms."""
    series = [parent for parent in result.parents if isinstance(parent, Series)]
    if result.step and len(series) == 1 and is_number(result.value):
        with suppress(*MISFITS):
            others = [parent.value for parent in result.parents if isinstance(parent, Result)]
            if abs(sum(others, series[0].value.sum()) - result.value) <= 1e-9 * abs(result.value):
                return series[0]
    return None


def items_behind(result: Result) -> Series | None:
    """As `summed_items`, but looking through steps that change nothing, such as a factor of 1."""
    for parent in result.parents:
        with suppress(*MISFITS):
            if isinstance(parent, Result) and parent.value == result.value:
                return items_behind(parent)
    return summed_items(result)


def _in_sum(result: Result) -> Iterator[Wrong]:
    if (items := summed_items(result)) is None:
        return
    for key in items.keys:
        for verb, sign in (("left out", -1), ("counted twice", 1)):
            words = f"{named(result)} is not the sum of its items: {key} may have been {verb}"
            yield "sum", words, 0.04 / len(items), result.value + sign * items.at(key)
