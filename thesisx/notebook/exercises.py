"""Checks a student's own value against ours, and puts quantities into their algebra."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from thesisx.display.blocks import Row, Table, mixed
from thesisx.errors import UsageError
from thesisx.notebook.screen import put
from thesisx.reduction import ROOT_OF_A_UNIT, as_meant, has_a_root, reduced
from thesisx.review.claims import TOLERANCE
from thesisx.units import Quantity, is_quantity, magnitude, registry
from thesisx.working.algebra import algebra_value, is_algebra
from thesisx.working.numbers import is_number
from thesisx.working.own_provision import is_number_in_quotes
from thesisx.working.results import Check, Result, Series, value_of
from thesisx.working.text import Text, as_text, prose

_ROUNDING = 1e-9


def compare(mine: Any, ours: Any) -> None:
    """Show your value beside our result, with the difference. They agree if within 1%.

        compare(q_h, analysis["wind.qh"])

    `ours` is a result, a quantity, a check (its ratio is taken), or a series, for which `mine`
    has one value for each row.
    """
    if isinstance(ours, Series):
        values = value_of(mine)
        if not _is_list(values) or len(values) != len(ours):
            raise UsageError(
                f"compare: {ours.id} has {len(ours)} rows; give a list with a value for each, "
                f"or compare one row, such as {ours.id}[{ours.keys[0]}]"
            )
        rows = zip(ours.keys, values, ours, strict=True)
        table = [{"Row": key, **_row(value, result)} for key, value, result in rows]
        put(Table.of_rows(f"Your values and {ours.id}", table))
        return
    caption = Text() + "Your value and ours"
    if isinstance(ours, Result | Check):
        caption = ours.title + f" ({ours.id})"
    put(Table.of_rows(caption, [_row(mine, ours)]))


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple) or np.ndim(magnitude(value)) > 0


def _single(item: Any, which: str) -> Any:
    value = item.ratio if isinstance(item, Check) else value_of(item)
    if is_algebra(value):
        if not getattr(value, "is_number", False):
            raise UsageError(f"compare: {which} still holds symbols; give it to evaluate first")
        value = algebra_value(value, {})
    if is_number_in_quotes(item):
        raise UsageError(
            f"compare: {which} is text; write a number times its unit, with no quotes, as in "
            "30 * psf"
        )
    if value is None and isinstance(item, Check):
        raise UsageError(f"compare: the check {item.id} has no ratio to compare with")
    if _is_list(value) or not (is_number(value) or isinstance(value, str | bool)):
        raise UsageError(
            f"compare: {which} must be one number or quantity, and is a {type(value).__name__}"
        )
    if is_number(value) and not np.isfinite(magnitude(value)):
        raise UsageError(f"compare: {which} is not a finite number; look for a division by zero")
    return value


def _row(my_item: Any, our_item: Any) -> Row:
    mine, ours = _single(my_item, "your value"), _single(our_item, "the second value")
    if isinstance(ours, str) and is_number(mine) and isinstance(our_item, str):
        raise UsageError(f'compare: give our result, as in analysis["{ours}"], and not its id')
    ours = ours if isinstance(our_item, Result) else as_meant(ours)
    difference: Any = None
    if not (is_number(mine) and is_number(ours)):
        verdict = _verdict(mine == ours, "They agree", "They differ")
    elif not registry.Quantity(mine).is_compatible_with(registry.Quantity(ours)):
        mine = reduced(mine)
        verdict = _verdict(False, "", "Wrong dimension") + _dimension_hint(mine, ours)
    else:
        units = registry.Quantity(ours).units
        mine = registry.Quantity(mine).to(units) if is_quantity(ours) else _plain(mine)
        gap, scale = magnitude(mine) - magnitude(ours), abs(magnitude(ours))
        is_same = abs(gap) <= _ROUNDING * (scale or 1)
        difference = as_text(0 * (mine - ours) if is_same else mine - ours)
        if scale and not is_same:
            share = f"{gap / scale:+.2%}".replace("-", "−")
            difference += f" ({share if abs(gap) >= scale / 10_000 else 'under 0.01%'})"
        verdict = _verdict(
            is_same or abs(gap) <= TOLERANCE * scale,
            "They agree" if is_same else f"They agree within {TOLERANCE:.0%}",
            f"Yours is {'higher' if gap > 0 else 'lower'}",
        )
    return {
        mixed("Yours"): mine,
        mixed("Ours"): ours,
        mixed("Difference"): difference,
        "Verdict": verdict,
    }


def _plain(value: Any) -> Any:
    return registry.Quantity(value).m_as("")


def _verdict(agrees: bool, yes: str, no: str) -> Text:
    return Text((("pass", yes) if agrees else ("fail", no),))


def _dimension_hint(mine: Any, ours: Any) -> Text:
    if not is_quantity(mine):
        return Text() + ": yours has no unit. Give each input its unit."
    if has_a_root(mine.units):
        return Text() + f": yours has a unit under a root; {ROOT_OF_A_UNIT}."
    if not is_quantity(ours):
        return Text() + ": ours is a plain number. Look for a missing factor or power."
    for power, words in ((1, "one length too many"), (-1, "one length too few")):
        if (mine / registry.ft**power).is_compatible_with(ours):
            return prose(": yours has {words}. Look for a missing factor or power.", words=words)
    return Text() + ": the units cannot be converted. Look for a missing factor or power."


def evaluate(expression: Any, /, **quantities: Any) -> Quantity:
    """The value of a sympy expression with a quantity for each symbol, in a usual unit.

        evaluate(w * L**2 / 8, w=2.9 * klf, L=30 * ft)

    `expression` may also be `Eq(symbol, expression)`, or what `sympy.solve` returned. Where that
    holds several solutions, the result is a list of them. A result stands for its value.
    """
    if isinstance(expression, Mapping):
        expression = list(expression.values())
    if isinstance(expression, list | tuple):
        if not expression:
            raise UsageError("evaluate: the list is empty, so sympy found no solution")
        solutions = [evaluate(each, **quantities) for each in expression]
        return solutions[0] if len(solutions) == 1 else solutions
    if not is_algebra(expression) or getattr(expression, "is_Matrix", False):
        raise UsageError(
            "evaluate: its first argument must be a sympy expression or equation, and is a "
            f"{type(expression).__name__}; make the symbols with sympy.symbols"
        )
    values = {name: value_of(item) for name, item in quantities.items()}
    for name, value in values.items():
        if is_algebra(value) and getattr(value, "is_number", False):
            values[name] = algebra_value(value, {})
        elif not (is_number(value) or isinstance(value, np.ndarray)):
            raise UsageError(
                f"evaluate: {name} must be a number or a quantity, such as 30 * ft, and is a "
                f"{type(value).__name__}"
            )
    return algebra_value(expression, values)
