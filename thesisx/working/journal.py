"""How a stage came by its values. It is kept only while an override has to be audited."""

import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from typing import Any


@dataclass
class Journal:
    owner: object = None
    """The run whose stage this is."""
    recorded: list[Any] = field(default_factory=list)
    """Each result and series, with those of trials."""
    derived: set[str] = field(default_factory=set)
    """The ids of those that the sheet worked out. The study brought the values of the others."""
    choices: set[str] = field(default_factory=set)
    """The ids of those that the study chose, and lets an author choose."""
    examples: set[str] = field(default_factory=set)
    """The ids of those that show one case of a table which is worked without them."""
    carried: set[str] = field(default_factory=set)
    """The ids of those whose override the study itself takes to its other cases."""
    unrecorded: list[tuple[Callable[..., Any], Any]] = field(default_factory=list)
    """The function and the value of each provision that was called with no sheet."""


class _Open(threading.local):
    journal: Journal | None = None


opened = _Open()


@contextmanager
def keeping(journal: Journal | None) -> Iterator[None]:
    outer, opened.journal = opened.journal, journal
    try:
        yield
    finally:
        opened.journal = outer


def searching() -> AbstractContextManager[None]:
    """Around work that only picks the case or the size that is then worked on the sheet. The audit
    passes over it, so an override there applies to the one that is picked."""
    return keeping(None)
