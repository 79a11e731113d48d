"""Varies one or two inputs, and collects chosen results."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import Any

from thesisx.errors import InputError, UnknownId, UsageError
from thesisx.inputs.fields import Reads, reads_of
from thesisx.inputs.overrides import kind_of, read_number_like
from thesisx.inputs.quantities import read_number, read_quantity
from thesisx.inputs.schema import section_at
from thesisx.recording.stored import stored
from thesisx.studies.analysis import Analysis
from thesisx.units import magnitude
from thesisx.working.numbers import is_number

MOST_VARIANTS = 100_000
_FORMS = "write KEY=FROM:TO:COUNT, as in 'wind.speed=90 mph:150 mph:7', or KEY=A,B,C"


@dataclass(frozen=True)
class Variation:
    key: str
    texts: list[str]
    """Each value, as it would be typed in the file."""
    values: list[Any]


@dataclass(frozen=True)
class Point:
    inputs: tuple[Any, ...]
    results: tuple[Any, ...]
    refusal: str = ""


def read_variation(analysis: Analysis, option: str) -> Variation:
    key, _, span = (part.strip() for part in option.partition("="))
    try:
        path = analysis.building.document.path_of(key)
        section = section_at(path[:-1])
        reads = reads_of(section, str(path[-1])) if path[-1] in section.model_fields else None
        if path[0] == "overrides" and path[2:] == ("value",):
            reads = _reads_like(analysis, str(path[1]))
        if reads is None or not span:
            raise ValueError(
                _FORMS
                if reads
                else "is not a key that holds a value; see the manual's list of keys"
            )
        if span.count(":") != 2:
            # A comma between digits, with three after it, separates thousands and not values.
            texts = [
                text.strip()
                for text in re.split(";" if ";" in span else r",(?!\d{3}\b(?!\.?\d*,|$))", span)
            ]
            return Variation(key, texts, [reads.validate(text) for text in texts])
        *ends, count = (part.strip() for part in span.split(":"))
        if not (count.isdecimal() and 2 <= int(count) <= MOST_VARIANTS):
            raise ValueError(f"needs a count from 2 to {MOST_VARIANTS:,}; {_FORMS}")
        first, last = (
            read_quantity(end, reads.kind) if reads.kind else read_number(end, {"%": 0.01, "g": 1})
            for end in ends
        )
        values = [first + (last - first) * step / (int(count) - 1) for step in range(int(count))]
        suffix = f" {stored(first)['unit']}".rstrip()
        texts = [f"{magnitude(value):.12g}{suffix}" for value in values]
        return Variation(key, texts, [reads.validate(text) for text in texts])
    except ValueError as error:
        raise UsageError(f"--vary {key}: {error}") from None


def _reads_like(analysis: Analysis, id: str) -> Reads:
    """How the value of an override is read, which depends on its result."""
    if id not in analysis.building.overrides:
        raise ValueError("is not an override of the file; write it there first, with its reason")
    value = analysis[id].value
    if not is_number(value):
        return Reads(str, "text")
    return Reads(partial(read_number_like, value), "a number", kind_of(value))


def pick(analysis: Analysis, id: str) -> Any:
    """A result's value, or a check's ratio."""
    if result := analysis.get(id):
        return result.value
    try:
        return analysis.check(id).ratio
    except UnknownId:
        return analysis[id].value


def sweep(
    analysis: Analysis, variations: Sequence[Variation], ids: Sequence[str]
) -> Iterator[Point]:
    """A variant that the standard refuses is a point with its reason and no results."""
    for id in ids:
        pick(analysis, id)
    keys = [variation.key for variation in variations]
    for choice in product(*(zip(each.texts, each.values, strict=True) for each in variations)):
        texts, values = zip(*choice, strict=True)
        try:
            variant = analysis.changed(dict(zip(keys, texts, strict=True)))
            yield Point(values, tuple(pick(variant, id) for id in ids))
        except InputError as error:
            yield Point(
                values, (None,) * len(ids), f"{error.problems[0].key}: {error.problems[0].message}"
            )
        except UnknownId as error:
            yield Point(values, (None,) * len(ids), str(error))
