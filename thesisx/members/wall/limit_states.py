"""A table of every story and load case, and the rules that are applied to all its rows at once.

A rule is a function of a `Cut`. It is written once, so a table of ratios cannot disagree with
the case that is shown in full. The table's units are kip and inch.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from thesisx.members.wall.variables import forces_in, make_variables
from thesisx.members.wall.wall_member import WallMember, Zone
from thesisx.recording.sheet import Sheet
from thesisx.units import is_quantity, magnitude, quantity, registry
from thesisx.working.citation import Basis
from thesisx.working.provision import Provision
from thesisx.working.results import value_of
from thesisx.working.text import Words

HIGHEST_PASS = 1 + 1e-9


class CaseTable:
    """Its walls are of one material. A column is kept once read, so new bars need a new table."""

    def __init__(
        self, members: Sequence[WallMember], options: Mapping[str, str] | None = None
    ) -> None:
        self.members, self.material, self.edition = members, members[0].material, members[0].edition
        self.options = options or {}
        """Keys of `shear_wall` to try in place of the file's."""
        self.zones = [zone for member in members for zone in member.zones]
        self.variables = make_variables()
        self.rows: dict[Zone | WallMember, slice] = {}
        self.size = 0
        for member in members:
            first = self.size
            for zone in member.zones:
                start, self.size = self.size, self.size + forces_in(zone, "P").size
                self.rows[zone] = slice(start, self.size)
            self.rows[member] = slice(first, self.size)
        self._columns: dict[str, np.ndarray] = {}

    def __getitem__(self, name: str) -> np.ndarray:
        if name not in self._columns:
            values = [self.variables[name].read(zone) for zone in self.zones]
            column = np.empty(self.size, bool if np.asarray(values[0]).dtype == bool else float)
            for zone, value in zip(self.zones, values, strict=True):
                column[self.rows[zone]].reshape(len(zone.span), -1)[:] = value
            self._columns[name] = column
        return self._columns[name]

    def of(self, member: WallMember, column: np.ndarray) -> np.ndarray:
        """A member's part of a column, with a row for each story and a column for each case."""
        return column[self.rows[member]].reshape(len(member.stories), -1)


@dataclass(frozen=True)
class Limit:
    """It is met if `demand` is at most `capacity`. For a least value, that is the demand."""

    name: str
    title: str
    demand: Any
    capacity: Any
    basis: Basis
    remedy: str
    waivable: bool = False
    """Whether an analysis that is not made here could waive it, so that it is never a failure."""

    @property
    def ratio(self) -> Any:
        with np.errstate(divide="ignore", invalid="ignore"):
            ratio = np.divide(value_of(self.demand), value_of(self.capacity))
        return ratio.m_as("") if is_quantity(ratio) else ratio

    @property
    def is_met(self) -> bool:
        return bool(self.ratio <= HIGHEST_PASS)


class Cut:
    """A level section through a wall. Each variable is an attribute, as `at.ell_w` or `at.V_u`."""

    results: dict[str, Any]
    """What its steps have given so far, by name."""
    edition: int
    """Of the standard for its material."""

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name)

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Any:
        raise NotImplementedError

    def value(self, name: str, value: Any, title: Words, symbol: str, basis: Basis) -> Any:
        return value

    def begin(self, stage: str | None, *variables: str) -> None:
        """Start a stage of the working with these variables. The stage None is not shown."""

    def pick(self, *variables: str) -> dict[str, Any]:
        """Variables as the arguments of a provision."""
        return {name: getattr(self, name) for name in variables}

    def option(self, key: str) -> Any:
        given = self.sheet.given(self.table.members[0].options, key).value
        return self.table.options.get(key, given)


def every_row(table: CaseTable) -> np.ndarray:
    return np.ones(table.size, bool)


@dataclass(frozen=True)
class Rule:
    name: str
    apply: Callable[[Cut], Sequence[Limit]]
    rows: Callable[[CaseTable], np.ndarray] = lambda table: table["lateral"]
    shown_at_largest: str | None = None
    """A step or variable whose largest value picks the case to show, unless a limit fails."""
    by_combination: bool = False
    """Whether, in a core, it takes the worst of the signed cases itself, so that none is named."""


class _Disagree(Exception):
    def __init__(self, holds: np.ndarray) -> None:
        self.holds = holds


class _Rows(np.ndarray):
    """An array that an `if` can test. Where its rows disagree, `screen` runs each side apart."""

    def __bool__(self) -> bool:
        holds = np.asarray(self, bool)
        if holds.any() != holds.all():
            raise _Disagree(holds)
        return bool(holds.all())


_WORDING = ("title", "symbol", "own_symbols", "symbols")


def as_rows(value: Any) -> Any:
    if not np.ndim(magnitude(value)):
        return value
    rows = magnitude(value).view(_Rows)
    return registry.Quantity(rows, value.units) if is_quantity(value) else rows


class Batch(Cut):
    def __init__(self, sheet: Sheet, table: CaseTable, rows: np.ndarray) -> None:
        self.sheet, self.table, self.rows = sheet, table, rows
        self.results, self.edition = {}, table.edition

    def __getattr__(self, name: str) -> Any:
        values, unit = self.table[name][self.rows].view(_Rows), self.table.variables[name].unit
        self.__dict__[name] = quantity(values, unit) if unit else values
        return self.__dict__[name]

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Any:
        arguments = {k: v for k, v in arguments.items() if k not in _WORDING}
        if "edition" in provision.parameters and not isinstance(provision.basis, str):
            arguments["edition"] = self.sheet.edition(provision.basis.standard)
        self.results[name] = as_rows(provision(**arguments))
        return self.results[name]


@dataclass
class Screened:
    """Columns by name: each step in its declared unit, and each limit. NaN where it has none."""

    size: int
    steps: dict[str, np.ndarray] = field(default_factory=dict)
    ratios: dict[str, np.ndarray] = field(default_factory=dict)
    demands: dict[str, np.ndarray] = field(default_factory=dict)
    capacities: dict[str, np.ndarray] = field(default_factory=dict)

    def put(self, columns: dict[str, np.ndarray], name: str, rows: Any, values: Any) -> None:
        if name not in columns:
            columns[name] = np.full(self.size, np.nan)
        columns[name][rows] = magnitude(values)

    def take(self, other: "Screened", rows: slice) -> None:
        """Replace these rows by those of another."""
        for kind in ("steps", "ratios", "demands", "capacities"):
            own, theirs = getattr(self, kind), getattr(other, kind)
            for name in own | theirs:
                self.put(own, name, rows, theirs[name][rows] if name in theirs else np.nan)

    @property
    def ratio(self) -> np.ndarray:
        """The worst of the limits in each row."""
        return np.fmax.reduce([np.full(self.size, np.nan), *self.ratios.values()])


def screen(
    sheet: Sheet, table: CaseTable, rule: Rule, make: Callable[..., Batch] = Batch
) -> Screened:
    found, waiting = Screened(table.size), [np.flatnonzero(rule.rows(table))]
    while waiting:
        if not len(rows := waiting.pop()):
            continue
        batch = make(sheet, table, rows)
        try:
            limits = rule.apply(batch)
        except _Disagree as split:
            waiting += [rows[split.holds], rows[~split.holds]]
            continue
        for name, values in batch.results.items():
            found.put(found.steps, name, rows, values)
        for limit in limits:
            found.put(found.ratios, limit.name, rows, limit.ratio)
            found.put(found.demands, limit.name, rows, limit.demand)
            found.put(found.capacities, limit.name, rows, limit.capacity)
    return found
