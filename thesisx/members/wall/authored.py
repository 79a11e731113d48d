"""Takes the author's values from a wall's governing case to its other stories and load cases.

The case that governs is found without them. Each then holds there, and wherever else in that wall
and that check the calculated value is the same, so a factor or a limit holds throughout.
"""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

import numpy as np

from thesisx.errors import InputError
from thesisx.members.wall.governing_case import GoverningCase, WallCase, result_name
from thesisx.members.wall.limit_states import Batch, CaseTable, Rule, Screened, as_rows, screen
from thesisx.recording.sheet import Sheet
from thesisx.units import is_quantity, magnitude
from thesisx.working.journal import opened
from thesisx.working.provision import Provision
from thesisx.working.results import Result, value_of
from thesisx.working.text import first_few

_MOST_NAMED = 6
_FACTORED = {"PEv": "Pu", "Q_accompanying": "Ps"} | {f"{x}_accompanying": f"{x}u" for x in "PVM"}
_AXIAL_LOADS = ("Pu", "Ps", "Pcore", "Ps_core")


def alike(values: Any, value: Any) -> np.ndarray:
    return np.isclose(np.asarray(values), value, rtol=1e-7, atol=1e-9)


def is_worse(rank: float, than: float) -> bool:
    return bool(rank > than and not alike(rank, than))


def refusal(sheet: Sheet, id: str, why: str, remedy: str) -> InputError:
    message = f"cannot be overridden, since {why}; instead, {remedy}"
    return sheet.inputs.authored[id].refuse(None, message)


def admit(at: GoverningCase, closed: Callable[[str], tuple[str, str] | None]) -> None:
    """Open the case's results to overrides, but those for which `closed` gives why and a remedy."""
    authored = at.sheet.inputs.authored
    for name, result in at.results.items() if authored else ():
        words = _given_force(at, name) or closed(name)
        if words and result.id in authored:
            raise refusal(at.sheet, result.id, *words)
        if opened.journal and not words:
            opened.journal.carried.add(result.id)
    sizes = (magnitude(value_of(limit.capacity)) for limit in at.limits)
    if (own := at.own_values) and not all(size >= 0 for size in sizes):
        message = "leaves the wall a capacity below zero; check the value and its sign"
        raise InputError(authored[result.id].problem("value", message) for result in own)


def instead(at: GoverningCase, names: Collection[str], otherwise: str) -> str:
    ids = [at.results[name].id for name in names if name in at.results]
    return f"override {' or '.join(ids)}" if ids else otherwise


def _given_force(at: GoverningCase, name: str) -> tuple[str, str] | None:
    key = {"Pu": "axial", "Ps": "axial", "Vu": "shear", "Mu": "moment"}.get(name)
    if key and at.member.kind == "Pier":
        remedy = f"change shear_wall.piers[{at.wall}].{key} in the file"
        return "it repeats a force that the file gives", remedy
    return None


def admit_rule(at: WallCase, fixed_depth: bool = False) -> None:
    """With a `fixed_depth`, other work reads the depth of the neutral axis by itself."""
    depths = [name for name in ("c", "c_s") if name in at.results]
    following = ["c_limit", "height"] if fixed_depth else depths

    def closed(name: str) -> tuple[str, str] | None:
        load = _FACTORED.get(name, name)
        if depths and (load in _AXIAL_LOADS or (fixed_depth and name in depths)):
            return "the neutral axis is found without it", instead(at, following, "")
        if name in _FACTORED:
            why = "the loads of all the combinations are added without it"
            return why, instead(at, [load], "change the loads")
        return None

    admit(at, closed)


def refuse_alone(at: WallCase, of_core: GoverningCase) -> None:
    why = "it takes a wall of a core by itself, which is no check"
    ids = " or ".join(each.id for each in (of_core.limits[0].demand, of_core.limits[0].capacity))
    admit(at, lambda name: (why, f"override {ids}"))


class _AuthoredBatch(Batch):
    def __init__(self, at: WallCase, sheet: Sheet, table: CaseTable, rows: np.ndarray) -> None:
        super().__init__(sheet, table, rows)
        self.case, self.authored = at, at.authored

    def _authors(self, name: str, value: Any) -> Any:
        if (result := self.authored.get(name)) is None:
            return value
        assert result.ours is not None
        at, units = self.case, value.units if is_quantity(value) else None
        ours, mine = (_size(each.value, units) for each in (result.ours, result))
        story, case = np.divmod(self.rows - self.table.rows[at.member].start, at.shape[1])
        # Zero is no sign that two stories share a calculation.
        covered = alike(magnitude(value), ours) & ((story == at.position) | (ours != 0))
        at.covered.setdefault(name, np.zeros(at.shape, bool))[story, case] = covered
        sizes = np.where(covered, mine, np.asarray(magnitude(value)))
        return as_rows(sizes if units is None else sizes * units)

    def __getattr__(self, name: str) -> Any:
        self.__dict__[name] = self._authors(result_name(name), super().__getattr__(name))
        return self.__dict__[name]

    def begin(self, stage: str | None, *variables: str) -> None:
        self.pick(*variables)

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Any:
        self.results[name] = self._authors(name, super().step(name, provision, **arguments))
        return self.results[name]

    def value(self, name: str, value: Any, *words: Any) -> Any:
        return self._authors(name, value)


def _size(value: Any, units: Any) -> float:
    return float(value.m_as(units or "") if is_quantity(value) else value)


def screen_again(at: WallCase, rule: Rule, found: Screened) -> None:
    """Put in `found` what the rule gives for this wall with the author's values."""
    table, rows = at.table, at.table.rows[at.member]
    own = np.zeros(table.size, bool)
    own[rows] = rule.rows(table)[rows]
    again = screen(
        at.sheet,
        table,
        replace(rule, rows=lambda _: own),
        lambda *arguments: _AuthoredBatch(at, *arguments),
    )
    found.take(again, rows)
    for name, result in at.authored.items():
        if name not in at.covered or not at.covered[name].flat[at.row - rows.start]:
            why = "the wall's other cases are worked without it"
            raise refusal(at.sheet, result.id, why, "override a step that follows from it")
    say_where(at, table.of(at.member, own))


def values_at(at: GoverningCase, place: Any) -> dict[str, Result]:
    """The author's values that hold in another story and case of the same wall."""
    return {name: result for name, result in at.authored.items() if at.covered[name][place]}


def say_where(at: GoverningCase, applies: Any = True) -> None:
    """`applies` marks the stories and cases that the check is for."""
    member = at.member
    for name, result in at.authored.items():
        covered = at.covered[name] & applies
        stories = [member.stories[i] for i in np.flatnonzero(covered.any(axis=1))]
        if covered.size == 1:
            where = ""
        elif (covered == applies).all():
            where = ", in every story and load case"
        elif stories[1:]:
            where = f", below levels {first_few(stories, _MOST_NAMED)}"
            where += ", in each load case that has the same calculated value"
        else:
            where = f", {member.place(at.story)}, under {at.case.name}"
            where += " and any other case with the same calculated value" * bool(covered.sum() > 1)
        at.scope.append(f"The author's {result.id} holds for that one check of {at.owner}{where}.")
        at.sheet.note(at.scope[-1])
    at.sheet.note(
        "The bars that the program chooses, the remedies for other checks and the curves of "
        "strength are found without the author's values for the steps of a wall."
    )
