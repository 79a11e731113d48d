"""The two ways to apply a rule: to every row of a grid at once, or to one row with its working.

A rule is a function of a `Place`. It is written once, so a table of ratios cannot disagree with
the case that is shown in full.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from thesisx.mechanics.statics import GEOMETRY
from thesisx.studies.shear_wall.grid import Grid
from thesisx.studies.shear_wall.loads import Case
from thesisx.studies.shear_wall.members import Member
from thesisx.studies.stage import StudySheet
from thesisx.units import is_quantity, magnitude, quantity, registry
from thesisx.working.citation import Basis
from thesisx.working.provision import Provision
from thesisx.working.results import Result, Series, value_of
from thesisx.working.text import Words, prose

HIGHEST_PASS = 1 + 1e-9
_INPUTS = {"ell_w": "length", "t": "thickness", "f_c": "strength", "f_y": "yield_strength"}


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


class Place:
    """Each of the grid's fields is an attribute, such as `at.ell_w` or `at.V_u`."""

    sheet: StudySheet
    results: dict[str, Any]
    """What its steps have given so far, by name."""

    def __getattr__(self, name: str) -> Any:
        raise NotImplementedError

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Any:
        raise NotImplementedError

    def constant(self, name: str, value: Any, title: Words, symbol: str, basis: Basis) -> Any:
        raise NotImplementedError

    def begin(self, stage: str | None, *fields: str) -> None:
        """Start a stage of the working with these fields. The stage None is not shown."""

    def option(self, key: str) -> Any:
        given = self.sheet.given(self.sheet.building.shear_wall, key).value
        return self.grid.options.get(key, given)


@dataclass(frozen=True)
class Rule:
    name: str
    apply: Callable[[Place], Sequence[Limit]]
    rows: Callable[[Grid], np.ndarray] = lambda grid: grid["lateral"]
    shown_at_largest: str | None = None
    """A step or field whose largest value picks the case to show, unless a limit fails."""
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


class _Batch(Place):
    def __init__(self, sheet: StudySheet, grid: Grid, rows: np.ndarray) -> None:
        self.sheet, self.grid, self.rows = sheet, grid, rows
        self.results: dict[str, Any] = {}

    def __getattr__(self, name: str) -> Any:
        values, unit = self.grid[name][self.rows].view(_Rows), self.grid.fields[name].unit
        self.__dict__[name] = quantity(values, unit) if unit else values
        return self.__dict__[name]

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Any:
        arguments = {k: v for k, v in arguments.items() if k not in ("title", "symbols")}
        if "edition" in provision.parameters and not isinstance(provision.basis, str):
            arguments["edition"] = self.sheet.edition(provision.basis.standard)
        value = provision(**arguments)
        if np.ndim(magnitude(value)):
            rows = magnitude(value).view(_Rows)
            value = registry.Quantity(rows, value.units) if is_quantity(value) else rows
        self.results[name] = value
        return value

    def constant(self, name: str, value: Any, title: Words, symbol: str, basis: Basis) -> Any:
        return value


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

    @property
    def ratio(self) -> np.ndarray:
        """The worst of the limits in each row."""
        return np.fmax.reduce([np.full(self.size, np.nan), *self.ratios.values()])


def screen(sheet: StudySheet, grid: Grid, rule: Rule) -> Screened:
    found, waiting = Screened(grid.size), [np.flatnonzero(rule.rows(grid))]
    while waiting:
        if not len(rows := waiting.pop()):
            continue
        batch = _Batch(sheet, grid, rows)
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


class Record(Place):
    """The working of one story and load case. Its results have the ids `rule.name[MEMBER]`."""

    def __init__(self, sheet: StudySheet, member: Member, position: int, case: Case) -> None:
        self.sheet, self.member, self.position, self.case = sheet, member, position, case
        self.story = member.stories[position]
        self.zone = next(zone for zone in member.zones if position in zone.span)
        self.results: dict[str, Result] = {}
        self.stages: dict[str | None, list[Result]] = {}
        self.limits: Sequence[Limit] = ()
        self._stage: str | None = None
        self.__dict__.update({name: self.zone.inputs[key] for name, key in _INPUTS.items()})
        self.h_w, self.h_s = member.height, member.story_height[self.story]

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name)

    def _id(self, name: str) -> str:
        return f"{name}[{self.member.name}]"

    def _record_value(self, name: str, *arguments: Any) -> Result:
        self.results[name] = self.sheet.value(self._id(name), *arguments)
        return self.results[name]

    def _keep(self, name: str, result: Result) -> Result:
        self.results[name] = result
        self.stages.setdefault(self._stage, []).append(result)
        return result

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Result:
        return self._keep(name, self.sheet.step(self._id(name), provision, **arguments))

    def value(
        self,
        name: str,
        value: Any,
        title: Words,
        symbol: str,
        basis: Basis,
        sources: Iterable[Result | Series | None],
    ) -> Result:
        return self._keep(name, self._record_value(name, value, title, symbol, basis, sources))

    def constant(self, name: str, value: Any, title: Words, symbol: str, basis: Basis) -> Result:
        return self.value(name, value, title, symbol, basis, [])

    def adopt(self, name: str, source: Result) -> Result:
        return self._keep(name, self.sheet.adopt(self._id(name), source))

    def begin(self, stage: str | None, *fields: str) -> None:
        self._stage = stage
        for result in [getattr(self, name) for name in fields]:
            if not any(result in shown for shown in self.stages.values()):
                self.stages.setdefault(stage, []).append(result)

    def steps(self, stage: str) -> list[Result]:
        return self.stages.get(stage, [])


class Working(Record):
    """One row of a grid. If it is `alone`, it is of a wall of a core as if by itself.

    Its results then give way to those of the whole core, and take the ids `rule.alone.name`.
    """

    def __init__(
        self, sheet: StudySheet, grid: Grid, member: Member, row: int, alone: bool = False
    ) -> None:
        position, case = divmod(row, len(member.loading.cases))
        super().__init__(sheet, member, position, member.loading.case_in(position, case))
        self.grid, self.row, self.alone = grid, grid.rows[member].start + row, alone
        self.delta_u = member.displacement

    def _id(self, name: str) -> str:
        id = super()._id(name)
        taken = self.alone and f"{self.sheet.prefix}.{id}" in self.sheet.entries
        return f"alone.{id}" if taken else id

    def __getattr__(self, name: str) -> Any:
        if name not in self.__dict__["grid"].fields:
            raise AttributeError(name)
        if name in ("P_u", "V_u", "M_u", "P_s"):
            self.__dict__[name] = self.member.loading.record(self, name)
        else:
            self.__dict__[name] = self._field(name)
        return self.__dict__[name]

    def _field(self, name: str) -> Any:
        about, value = self.grid.fields[name], self.grid[name][self.row].item()
        if not about.title:
            return value
        inputs, core = self.zone.inputs, self.member.core
        sources: list[Result | Series] = [inputs[key] for key in about.keys if key in inputs]
        if not about.keys:
            sources = [*inputs.values(), *self.member.loading.sources]
            sources += core.sources if core else []
        value = quantity(value, about.unit) if about.unit else value
        basis = GEOMETRY if about.keys else about.basis
        id, title = name.replace("_", "", 1) if name[0].isupper() else name, prose(about.title)
        result = self._record_value(id, value, title, about.symbol, basis, sources)
        # The size of a bar needs no line of its own.
        return result if about.keys else self._keep(id, result)
