"""Sorts members into kinds, and chooses those whose working is printed."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, TypeVar

from thesisx.display.blocks import Label
from thesisx.working.results import Result, severity_of

T = TypeVar("T")
Key = TypeVar("Key", bound=Hashable)


def grouped(items: Iterable[T], key: Callable[[T], Key]) -> dict[Key, list[T]]:
    """In the order in which each key first appears."""
    groups: dict[Key, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def worst(members: Iterable[Any], kind: Callable[[Any], Hashable] = lambda _: None) -> list[Any]:
    """The member nearest to failing, of each kind that needs different working."""
    kinds = grouped(members, kind).values()
    return [max(group, key=lambda each: severity_of(each.checks)) for group in kinds]


def labeled(label: str, steps: Sequence[Result]) -> list[Any]:
    return [Label(label), list(steps)] if steps else []
