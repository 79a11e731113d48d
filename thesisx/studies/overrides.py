"""Audits each stage that rests on an override, so that none is applied by halves.

A study may work on arrays, or try many sizes, and record a result only to show it. An override
there would print one number and use another, so it is refused.
"""

import math
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from thesisx.errors import InputError, ThesisxError
from thesisx.inputs.reads import note_inputs, noting, unnoted
from thesisx.mechanics.statics import GEOMETRY
from thesisx.recording.overriding import Entry, remedy_for
from thesisx.recording.sheet import Sheet
from thesisx.studies.chapters import STAGES
from thesisx.studies.stage import Run, Stage, StudySheet
from thesisx.studies.unseen_cases import doubt_lowered_demands
from thesisx.units import is_quantity, magnitude, registry
from thesisx.working.journal import Journal, keeping
from thesisx.working.numbers import is_number, value_text
from thesisx.working.results import Check, Result, Series, value_of, values_of
from thesisx.working.text import prose

Worked = tuple[Any, StudySheet]

_PROBES = (4.0, 0.25)
"""Factors on a value that move whatever uses it, even a greatest of several or a table's row."""
_UNLIKELY_FACTOR = 10
_DESCRIPTIONS = (GEOMETRY, "Layout")
_MEMBER_CHAPTERS = ("gravity", "shear_wall", "foundation")


class Audit:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.overrides = run.inputs.authored
        self.followed: set[tuple[str, Stage[Any] | None]] = set()
        """Each id that a stage, or any at all, was seen to go on from. Variants share it."""
        self._without: dict[frozenset[str], Run] = {}

    def without(self, ids: Iterable[str]) -> Run:
        """The calculation with our own values for these ids."""
        key = frozenset(ids)
        if key not in self._without:
            self._without[key] = self.run.unaudited(without=key)
        return self._without[key]

    def checks_without_overrides(self, chapter: str) -> dict[str, Check]:
        """By id. Empty if the chapter can be worked only with them."""
        stage = STAGES.get(chapter)
        sheet = stage and _sheet_if_any(self.without(self.overrides), stage)
        return {check.id: check for check in sheet.checks} if sheet else {}

    def result_without(self, ids: Iterable[str], id: str) -> Result | None:
        stage = STAGES.get(id.partition(".")[0])
        sheet = stage and _sheet_if_any(self.without(ids), stage)
        return sheet.find(id) if sheet else None

    def worked(self, stage: Stage[Any], work: Callable[[], Worked]) -> Worked:
        """Do the work of a stage, refuse what it did not carry through, and mark its checks."""
        journal = Journal(self.run)
        try:
            with noting() as footprint, keeping(journal):
                found, sheet = work()
        except Exception as error:
            with unnoted(), keeping(None):
                self._blame(
                    stage, [id for id in self.overrides if footprint.holds_any([id])], error
                )
            raise
        note_inputs(*footprint.inputs)
        if ids := [id for id in self.overrides if footprint.holds_any([id])]:
            with unnoted(), keeping(None):
                _StageAudit(self, stage, sheet, journal, ids).make()
        return found, sheet

    def _blame(self, stage: Stage[Any], ids: list[str], error: Exception) -> None:
        """Refuse the overrides without which the stage can be worked, if there are any."""
        problems = error.problems if isinstance(error, InputError) else []
        if any(problem.key.startswith("overrides.") for problem in problems):
            return
        cause = "; ".join(f"{each.key}: {each.message}".lstrip(": ") for each in problems[:1])
        message = (
            f"leaves the {stage.chapter} chapter impossible to work{f' ({cause})' if cause else ''}"
            "; check the value and its unit, or change the inputs that lead to this result"
        )
        for suspects in [*([id] for id in ids), ids] if ids else []:
            if _sheet_if_any(self.without(suspects), stage):
                refused = (self.overrides[id].problem("value", message) for id in suspects)
                raise InputError(refused) from None

    def is_followed(self, result: Result) -> bool:
        """Whether another result or a check, of any chapter, goes on from this one."""
        run, other = self.without([]), self.without([result.id])
        for chapter in sorted(STAGES, key=lambda name: not result.id.startswith(f"{name}.")):
            stage = STAGES[chapter]
            sheet = _sheet_if_any(run, stage)
            if sheet and run.footprint(stage).holds_any([result.id]):
                if _is_argument(result.id, sheet):
                    return True
                if _moves(sheet, _sheet_if_any(other, stage), result.id):
                    return True
        return False

    def probes(self, result: Result) -> list[Run]:
        """The calculation with values far from the author's. Each is worked when it is asked."""
        if not is_number(result.value):
            return []
        size = magnitude(result.value) or magnitude(result.ours and result.ours.value) or 1.0
        values = [size * factor for factor in _PROBES]
        if is_quantity(result.value):
            values = [registry.Quantity(value, result.value.units) for value in values]
        return [self.run.unaudited().with_overrides({result.id: value}) for value in values]


class _StageAudit:
    def __init__(
        self, audit: Audit, stage: Stage[Any], sheet: Sheet, journal: Journal, ids: list[str]
    ) -> None:
        self.audit, self.stage, self.sheet, self.journal = audit, stage, sheet, journal
        self.ids = ids
        kept = set(sheet.entries.values())
        self.own: list[Entry] = [each for each in journal.recorded if each in kept]
        self.reach = _Reach(ids)

    def make(self) -> None:
        made_here = [row for each in self.own for row in _rows(each) if row.id in self.ids]
        for result in made_here:
            self._refuse_restatement(result)
            self._refuse_twin(result)
        self._refuse_stale_rows()
        self._refuse_deaf_solvers()
        self._mark_checks()
        for result in made_here:
            self._warn_if_idle(result)
            self._warn_if_unlikely(result)
        doubt_lowered_demands(
            self.sheet, made_here, lambda ids: _sheet_if_any(self.audit.without(ids), self.stage)
        )

    def _refuse(self, result: Result, why: str) -> InputError:
        assert result.ours is not None
        remedy = remedy_for(result.ours, self._can_be_overridden)
        message = f"cannot be overridden, since {why}; {remedy}"
        return self.audit.overrides[result.id].refuse(None, message)

    def _can_be_overridden(self, result: Result) -> bool:
        if result.step is None or self._has_twin(result):
            return False
        is_own = any(each.id in _own_ids(result.id) for each in self.own)
        return not is_own or self._is_derived(result.id)

    def _is_derived(self, id: str) -> bool:
        return bool(_own_ids(id) & self.journal.derived)

    def _has_twin(self, ours: Result) -> bool:
        """Whether it is also worked off the sheet, where no override reaches."""
        if ours.id in self.journal.carried:
            return False
        if _own_ids(ours.id) & self.journal.examples:
            return True
        function = ours.step and ours.step.provision.function
        return self._is_derived(ours.id) and any(
            called is function and _holds(value, ours.value)
            for called, value in self.journal.unrecorded
        )

    def _refuse_restatement(self, result: Result) -> None:
        """A study goes on from the layout or the input itself, whatever is said of it."""
        ours = result.ours
        assert ours is not None
        if ours.step or ours.id in self.journal.choices:
            return
        if ours.basis in _DESCRIPTIONS and self.stage.chapter in _MEMBER_CHAPTERS:
            raise self._refuse(result, "it only describes the layout that the file gives")
        # Under another symbol it is another quantity, which only starts from the input.
        given = ours.sources[0] if ours.origin != "calculated" and ours.sources else None
        if given and given.symbol == ours.symbol:
            users = (row for each in self.own for row in _rows(each) if row.step)
            if user := next((row for row in users if given in row.parents), None):
                raise self._refuse(result, f"it repeats an input that {user.id} reads itself")

    def _refuse_twin(self, result: Result) -> None:
        assert result.ours is not None
        if _is_same(result.value, result.ours.value):
            return
        if self._has_twin(result.ours):
            why = "it shows one of several cases that are worked together without it"
            raise self._refuse(result, why)
        if not self._is_derived(result.id) and (user := self._user_of_bare(result.ours)):
            raise self._refuse(
                result, f"{user} would still use our {value_text(result.ours.value)}"
            )

    def _user_of_bare(self, ours: Result) -> str | None:
        """A step or a check of the same member that was handed our value, and not the result."""
        if not is_number(ours.value) or float(f"{magnitude(ours.value):.3g}") == magnitude(
            ours.value
        ):
            return None
        member = ours.id.partition("[")[2].partition("]")[0]
        handed: list[tuple[str, Iterable[Any]]] = [
            (each.id, each.step.arguments.values())
            for each in self.own
            if isinstance(each, Result) and each.step and each.id != ours.id
        ]
        handed += [(c.id, (c.demand, c.capacity)) for c in self.sheet.checks if not c.parents]
        users = (
            id
            for id, values in handed
            if (not member or f"[{member}]" in id)
            and any(is_number(value) and _is_same(value, ours.value) for value in values)
        )
        return next(users, None)

    def _refuse_stale_rows(self) -> None:
        """A row that was found in an array must be what its printed step gives."""
        for series in self.own:
            if isinstance(series, Result) or series.id in self.journal.derived:
                continue
            for row in series:
                if row.step and (causes := self.reach.of(row)) and not _is_true(row):
                    why = f"{row.id} is found in a table that would not use it"
                    raise self._refuse(self._cause_of(row, causes), why)

    def _cause_of(self, row: Result, causes: Collection[str]) -> Result:
        def is_cause(id: str) -> bool:
            sheet = _sheet_if_any(self.audit.without([id]), self.stage)
            again = sheet and sheet.find(row.id)
            return bool(again and again.step and _is_true(again))

        ids = sorted(causes)
        return self.reach.met[next(filter(is_cause, ids), ids[0]) if ids[1:] else ids[0]]

    def _refuse_deaf_solvers(self) -> None:
        """What has no step and names an override as its source must answer to it."""
        citing: dict[str, list[str]] = {}
        for entry in self.own:
            first = next(iter(_rows(entry)), None)
            if first is None or first.step or first.ours or not self.reach.of(first):
                continue
            # A word or a count may well stay as it is.
            if is_number(first.value) and not isinstance(first.value, int):
                for id in {source.id for source in first.sources} & set(self.ids):
                    citing.setdefault(id, []).append(entry.id)
        for id, users in citing.items():
            if (id, self.stage) in self.audit.followed or self._is_tried(id):
                continue
            result = self.reach.met[id]
            others = (self.audit.without([id]), *self.audit.probes(result))
            if not any(_moves(self.sheet, _sheet_if_any(o, self.stage), id, users) for o in others):
                raise self._refuse(result, f"{users[0]} is found by a method that would not use it")
            self.audit.followed.add((id, self.stage))

    def _is_tried(self, id: str) -> bool:
        """Whether a trial takes it: a search may well end at the same place with any value."""
        own = set(self.own)
        trials = (each for each in self.journal.recorded if each not in own)
        steps = (each for each in trials if isinstance(each, Result) and each.step)
        return any(source.id == id for each in steps for source in each.sources)

    def _warn_if_idle(self, result: Result) -> None:
        key = (result.id, None)
        if not (_is_argument(result.id, self.sheet) or key in self.audit.followed):
            if not self.audit.is_followed(result):
                words = f"The override of {result.id} changes no other result and no check."
                return self.sheet.warn(words)
            self.audit.followed.add(key)
        member, is_member, _ = result.id.partition("].")
        checks = [check for check in self.sheet.checks if check.id.startswith(f"{member}].")]
        is_unchecked = checks and not any(result.id in check.overrides for check in checks)
        if is_member and is_unchecked and self.stage.chapter in _MEMBER_CHAPTERS:
            self.sheet.warn(f"The override of {result.id} changes no check of its member.")

    def _warn_if_unlikely(self, result: Result) -> None:
        assert result.ours is not None
        if not (is_number(result.value) and magnitude(result.ours.value)):
            return
        factor = magnitude(result.value) / magnitude(result.ours.value)
        if factor and not 1 / _UNLIKELY_FACTOR < factor < _UNLIKELY_FACTOR:
            words = "The override of {id} is {new}, against a calculated {old}; check its {what}."
            what = "sign" if factor < 0 else "unit"
            new, old = result.value, result.ours.value
            self.sheet.warn(prose(words, id=result.id, new=new, old=old, what=what))

    def _mark_checks(self) -> None:
        """A check rests on an override that is among its sources, or without which it differs."""
        for check in self.sheet.checks:
            found = {id for parent in check.parents for id in self.reach.of(parent)}
            check.overrides.extend(sorted(found - set(check.overrides)))
        unmarked = [check for check in self.sheet.checks if not check.overrides]
        if not (unmarked and (moved := self._moved(unmarked, self.ids))):
            return
        for id in self.ids:
            for check in self._moved(moved, [id]):
                check.overrides.append(id)
        for check in moved:
            check.overrides.extend(() if check.overrides else self.ids)

    def _moved(self, checks: list[Check], ids: list[str]) -> list[Check]:
        again = _sheet_if_any(self.audit.without(ids), self.stage)
        changed = _changed_checks(self.sheet, again) if again else None
        return [check for check in checks if changed is None or check.id in changed]


class _Reach:
    """The overrides that each result rests on."""

    def __init__(self, ids: Collection[str]) -> None:
        self.ids = ids
        self.met: dict[str, Result] = {}
        self._known: dict[Entry, frozenset[str]] = {}

    def of(self, entry: Entry) -> frozenset[str]:
        if entry not in self._known:
            below = entry if isinstance(entry, Series) else entry.parents
            found = frozenset[str]().union(*map(self.of, below))
            if isinstance(entry, Result) and entry.ours and entry.id in self.ids:
                self.met[entry.id] = entry
                found |= {entry.id}
            self._known[entry] = found
        return self._known[entry]


def _sheet_if_any(run: Run, stage: Stage[Any]) -> StudySheet | None:
    """None if the stage cannot be worked. A study may raise anything at a value that it never
    expected."""
    with suppress(Exception), np.errstate(all="ignore"):
        return run.sheet_of(stage)
    return None


def _rows(entry: Entry) -> Iterable[Result]:
    return entry if isinstance(entry, Series) else [entry]


def _own_ids(id: str) -> set[str]:
    """Those that a result may be recorded under: its own, or that of its series."""
    return {id, id.rpartition("[")[0]}


def _is_argument(id: str, sheet: Sheet) -> bool:
    """Whether a step or a check of the sheet takes this result."""
    steps = (row for entry in sheet.entries.values() for row in _rows(entry) if row.step)
    users: list[Result | Check] = [*sheet.checks, *steps]
    parents = {parent for user in users for parent in user.parents}
    return any(row.id == id for parent in parents for row in _rows(parent))


def _is_true(row: Result) -> bool:
    assert row.step is not None
    with suppress(ThesisxError):
        return _is_same(row.step.provision(**values_of(row.step.arguments)), row.value, 1e-6)
    return False


def _is_same(first: Any, second: Any, tolerance: float = 1e-9) -> bool:
    if not (is_number(first) and is_number(second)):
        return value_text(first) == value_text(second)
    return not np.ndim(magnitude(first)) and _holds(first, second, tolerance)


def _holds(values: Any, value: Any, tolerance: float = 1e-9) -> bool:
    """Whether `values`, which may be an array, has this value."""
    if not is_number(value) or isinstance(values, str):
        return bool(np.any(np.asarray(values) == value))
    if is_quantity(values) != is_quantity(value):
        return False
    if is_quantity(value):
        if not values.is_compatible_with(value):
            return False
        values = values.m_as(value.units)
    if np.ndim(values):
        return bool(np.isclose(np.asarray(values), magnitude(value), tolerance, 1e-9).any())
    return math.isclose(values, magnitude(value), rel_tol=tolerance, abs_tol=1e-9)


def _moves(sheet: Sheet, other: Sheet | None, id: str, only: Collection[str] = ()) -> bool:
    """Whether two workings of a sheet differ apart from one override, or in these entries."""
    if other is None:
        return True
    entries = only or {*sheet.entries, *other.entries}
    own = {each for each, key in sheet.overridden_as.items() if key == id}
    if any(_differ(sheet.entries.get(each), other.entries.get(each), own) for each in entries):
        return True
    return not only and bool(_changed_checks(sheet, other))


def _differ(first: Entry | None, second: Entry | None, apart_from: Collection[str]) -> bool:
    if first is None or second is None or first is second:
        return first is not second
    before, after = (
        {f"{each.id}[{key}]": each.at(key) for key in each.keys}
        if isinstance(each, Series)
        else {each.id: value_of(each)}
        for each in (first, second)
    )
    return before.keys() != after.keys() or any(
        id not in apart_from and not _is_same(value, after[id]) for id, value in before.items()
    )


def _changed_checks(sheet: Sheet, other: Sheet) -> set[str]:
    """The ids of the checks that only one sheet has, or that come out differently."""
    before, after = ({check.id: check for check in each.checks} for each in (sheet, other))
    return (before.keys() ^ after.keys()) | {
        id
        for id in before.keys() & after.keys()
        if (before[id].status, str(before[id].remark)) != (after[id].status, str(after[id].remark))
        or not _is_same(before[id].demand, after[id].demand)
        or not _is_same(before[id].capacity, after[id].capacity)
    }
