"""What a study produces: results that know where they came from, checks and notes."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from thesisx.units import is_quantity, magnitude, printing_in, registry
from thesisx.working.citation import Basis
from thesisx.working.provision import Provision
from thesisx.working.text import Text, Words, as_text, first_few

Origin = Literal["given", "default", "assumed", "calculated", "overridden"]
Status = Literal["pass", "incomplete", "fail"]
_RANKS: dict[Status, int] = {"pass": 0, "incomplete": 1, "fail": 2}
NO_STRENGTH = "no strength left"
"""Stands for the ratio of a demand to no capacity."""
AUTHORS_VALUE = "Author's value"
"""Stands for the clause of an overridden result."""


@dataclass(frozen=True, eq=False)
class Step:
    """One call of a provision, kept so that its working can be typeset when it is shown."""

    provision: Provision[...]
    arguments: Mapping[str, Any]
    symbols: Mapping[str, str]
    cite: Callable[[Basis], str]


@dataclass(frozen=True, eq=False)
class Result:
    """A calculated value or an input. An input's id is `input.` and its key in the file."""

    id: str
    value: Any
    title: Text
    symbol: str = ""
    basis: str = ""
    origin: Origin = "calculated"
    step: Step | None = field(default=None, repr=False)
    parents: Sequence["Result | Series"] = field(default=(), repr=False)
    table: Mapping[str, Any] | None = field(default=None, repr=False)
    """For a value read from a table, every row of it, so that a review can try the others."""
    units: str = field(default="US", repr=False)
    """Those that its building prints in: US or SI."""
    ours: "Result | None" = field(default=None, repr=False)
    """Where the author has overridden it, the result that was calculated and is not used."""
    reason: str = ""
    """The author's, for an override."""

    @property
    def working(self) -> Step | None:
        """Its step, or that of the result which it overrides."""
        return self.ours.step if self.ours else self.step

    @property
    def growth(self) -> float:
        """The author's value over ours. It is 1 with no override, or where ours is zero."""
        ours = self.ours and self.ours.value
        return float(self.value / ours) if ours is not None and magnitude(ours) else 1.0

    @property
    def sources(self) -> list["Result"]:
        """The results and inputs that this one was calculated from directly."""
        return [
            source
            for parent in self.parents
            for source in (parent if isinstance(parent, Series) else [parent])
        ]

    def lineage(self) -> list["Result"]:
        """Every input and result that this one rests on, each after its own sources."""
        found: dict[str, Result] = {}
        opened: set[Series] = set()

        def visit(result: Result) -> None:
            for parent in result.parents:
                if isinstance(parent, Series):
                    if parent in opened:
                        continue
                    opened.add(parent)
                for source in parent if isinstance(parent, Series) else [parent]:
                    if source.id not in found:
                        visit(source)
                        found[source.id] = source

        visit(self)
        return list(found.values())

    def __repr__(self) -> str:
        with printing_in(self.units):
            return f"{self.id} = {as_text(self)}"


@dataclass(frozen=True, eq=False)
class Series:
    """One result for each level, wall or other key, with the ids `id[key]`.

    The values are one array. A row becomes a `Result` only when asked for, so a long table
    costs little.
    """

    id: str
    keys: tuple[str, ...]
    value: Any
    make_row: Callable[[str], Result] = field(repr=False)
    is_overridden: bool = field(default=False, repr=False)
    """Whether it was recorded with an author's value in any row."""

    @classmethod
    def of(cls, id: str, rows: Mapping[str, Result]) -> "Series":
        """Gather existing results, which keep their own ids."""
        return cls(id, tuple(rows), stack([row.value for row in rows.values()]), rows.__getitem__)

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {key: position for position, key in enumerate(self.keys)}

    @property
    def units(self) -> str:
        return self[self.keys[0]].units if self.keys else "US"

    @property
    def is_input(self) -> bool:
        return bool(self.keys) and self[self.keys[0]].origin not in ("calculated", "overridden")

    def at(self, key: str) -> Any:
        """The value of one row."""
        value = self.value[self._positions[key]]
        return value.item() if isinstance(value, np.generic) else value

    def only(self, keys: Sequence[str]) -> "Series":
        """The same results, for these keys alone and in their order."""
        positions = [self._positions[key] for key in keys]
        return Series(self.id, tuple(keys), self.value[positions], self.make_row)

    def key_of_largest(self) -> str:
        return self.keys[int(np.argmax(np.abs(magnitude(self.value))))]

    def __getitem__(self, key: str) -> Result:
        if key not in self._positions:
            raise KeyError(f"{self.id} has no row {key!r}; it has {', '.join(self.keys)}")
        return self.make_row(key)

    def __iter__(self) -> Iterator[Result]:
        return map(self.make_row, self.keys)

    def __len__(self) -> int:
        return len(self.keys)


def stack(values: Sequence[Any]) -> Any:
    """One array from separate values."""
    if values and is_quantity(values[0]):
        units = values[0].units
        return registry.Quantity(np.array([value.m_as(units) for value in values]), units)
    return np.array(values)


def value_of(item: Any) -> Any:
    return item.value if isinstance(item, Result | Series) else item


def values_of(arguments: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value_of(item) for name, item in arguments.items()}


@dataclass(frozen=True, eq=False)
class Check:
    """Demand against capacity. A rule with no numbers has a verdict and a remark alone.

    An incomplete check is required and was not evaluated. Its remark says why.
    """

    id: str
    title: Text
    status: Status
    clause: str
    demand: Any = None
    capacity: Any = None
    ratio: float | None = None
    remark: Text = field(default_factory=Text)
    parents: Sequence[Result] = field(default=(), repr=False)
    units: str = field(default="US", repr=False)
    overrides: list[str] = field(default_factory=list, repr=False)
    """The ids of the author's values that it rests on, which are added when its stage ends."""

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    @property
    def failed(self) -> bool:
        return self.status == "fail"

    @property
    def utilization(self) -> float | None:
        """The ratio, which is infinite where a demand meets no capacity."""
        has_no_capacity = self.failed and self.ratio is None and self.demand is not None
        return math.inf if has_no_capacity else self.ratio

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts passes, then incomplete checks, then failures, each by ratio.

        A broken rule has no ratio, and sorts with the worst failures.
        """
        unmeasured = math.inf if self.failed else 0.0
        return _RANKS[self.status], unmeasured if self.ratio is None else self.ratio

    @property
    def remarks(self) -> Text:
        """Its remark, and the author's values that it rests on."""
        if not self.overrides:
            return self.remark
        stop = "" if not self.remark else " " if str(self.remark).endswith(".") else ". "
        return self.remark + f"{stop}It rests on the author's {first_few(self.overrides, 3)}."

    def call_incomplete(self, reason: Words) -> None:
        """In place, since its study already holds it when its stage is audited."""
        vars(self).update(status="incomplete", remark=self.with_remark(reason).remark)

    def with_remark(self, words: Words) -> "Check":
        """The same check, with these words after its remark."""
        return replace(self, remark=self.remark + " " * bool(self.remark) + words)


def worst_check(checks: Iterable[Check]) -> Check | None:
    return max(checks, key=lambda check: check.severity, default=None)


def severity_of(checks: Iterable[Check]) -> tuple[int, float]:
    """A key that sorts members by their worst checks."""
    return max((check.severity for check in checks), default=(0, -1.0))


def status_of(checks: Iterable[Check]) -> Status:
    """The verdict on a member: it passes only if every check does."""
    worst = worst_check(checks)
    return worst.status if worst else "pass"


def highest_ratio(checks: Iterable[Check]) -> float | None:
    ratios = (check.utilization for check in checks)
    return max((ratio for ratio in ratios if ratio is not None), default=None)


@dataclass(frozen=True)
class Tally:
    """How many checks there are, and how many of them do not pass."""

    checks: int
    failed: int
    incomplete: int

    @classmethod
    def of(cls, checks: Iterable[Check]) -> "Tally":
        statuses = [check.status for check in checks]
        return cls(len(statuses), statuses.count("fail"), statuses.count("incomplete"))

    def __str__(self) -> str:
        words = f"{self.failed} of {self.checks} checks fail"
        if self.incomplete:
            words += f", and {self.incomplete} {'is' if self.incomplete == 1 else 'are'} incomplete"
        return words


@dataclass(frozen=True, eq=False)
class Note:
    chapter: str
    kind: Literal["note", "warning", "not checked"]
    text: Text

    def __str__(self) -> str:
        return f"{self.chapter}: {self.kind}: {self.text}"
