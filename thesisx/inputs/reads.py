"""Notes what a piece of work reads of a building, so that it is done again only if that changes."""

import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeVar

from thesisx.inputs.document import Document

T = TypeVar("T")
WHOLE_FILE = "*"
PRESENCE = "?"
"""Ends a key of which only this was read: whether the file has it."""


@dataclass
class Footprint:
    keys: set[str] = field(default_factory=set)
    """Of the file: `walls`, `wind.speed`, `wind?` or `WHOLE_FILE`."""
    ids: set[str] = field(default_factory=set)
    """Of the results that it recorded or rests on, trials included. `a.b.*` is all of a part."""
    inputs: set[str] = field(default_factory=set)
    """The ids of the inputs that it read itself, and not through other kept work."""

    def differs(self, old: Document, new: Document) -> bool:
        return values_read(old, self.keys) != values_read(new, self.keys)

    def holds_any(self, ids: Collection[str]) -> bool:
        return any(not self.ids.isdisjoint((id, id.rpartition("[")[0], _part_of(id))) for id in ids)


def _part_of(id: str) -> str:
    return id.partition("[")[0].rpartition(".")[0] + ".*"


class _Current(threading.local):
    # A kernel runs each cell in a context of its own, but all of them on one thread.
    footprint: Footprint | None = None


_current = _Current()


def note_key(key: str) -> None:
    if (footprint := _current.footprint) is not None:
        footprint.keys.add(key)


def note_id(id: str) -> None:
    if (footprint := _current.footprint) is not None:
        footprint.ids.add(id)


def note_inputs(*ids: str) -> None:
    if (footprint := _current.footprint) is not None:
        footprint.inputs.update(ids)


def note_all(other: Footprint) -> None:
    if (footprint := _current.footprint) is not None:
        footprint.keys |= other.keys
        footprint.ids |= other.ids


def note_from_here() -> None:
    """For the cells of a notebook, which no `with` block can hold."""
    _current.footprint = Footprint()


def keys_noted() -> list[str]:
    return sorted(_current.footprint.keys) if _current.footprint else [WHOLE_FILE]


@contextmanager
def _noting_in(footprint: Footprint | None) -> Iterator[None]:
    outer, _current.footprint = _current.footprint, footprint
    try:
        yield
    finally:
        _current.footprint = outer


@contextmanager
def noting() -> Iterator[Footprint]:
    """What is read inside counts for any work outside too, even if it ends in an error."""
    footprint = Footprint()
    try:
        with _noting_in(footprint):
            yield footprint
    finally:
        note_all(footprint)


@contextmanager
def unnoted() -> Iterator[None]:
    """For reading a file in, which looks at every key and calculates nothing."""
    with _noting_in(None):
        yield


def values_read(document: Document, keys: Collection[str]) -> dict[str, Any]:
    """What a file has for each key of a footprint."""
    return {key: _value(document, key) for key in sorted(keys)}


def _value(document: Document, key: str) -> Any:
    if key == WHOLE_FILE:
        return document.digest()
    data = document.value_at(tuple(key.removesuffix(PRESENCE).split(".")))
    return data is not None if key.endswith(PRESENCE) else data


@dataclass(frozen=True)
class Kept(Generic[T]):
    """The outcome of some work. Whatever uses it has read what that work read."""

    outcome: T
    footprint: Footprint

    @classmethod
    def of(cls, work: Callable[[], T]) -> "Kept[T]":
        with noting() as footprint:
            return cls(work(), footprint)

    def use(self) -> T:
        note_all(self.footprint)
        return self.outcome


class kept_property(cached_property[T]):
    """A `cached_property` that does not hide what it read from its later users."""

    def __get__(self, instance: Any, owner: Any = None) -> Any:
        if instance is None:
            return self
        values, slot = object.__getattribute__(instance, "__dict__"), f"_kept_{self.attrname}"
        if slot not in values:
            values[slot] = Kept.of(lambda: self.func(instance))
        return values[slot].use()
