"""The sheet on which an author records steps and checks of their own."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from thesisx.errors import UsageError
from thesisx.recording.inputs import Inputs, results_among
from thesisx.recording.overriding import Reader
from thesisx.recording.sheet import Sheet
from thesisx.recording.stored import stored, stored_check
from thesisx.recording.watch import watch
from thesisx.reduction import reduced
from thesisx.units import is_quantity, magnitude, unit_label
from thesisx.working.citation import Basis
from thesisx.working.derivation import derive
from thesisx.working.expression import tidy
from thesisx.working.numbers import is_number
from thesisx.working.own_provision import OwnProvision, as_own, explained
from thesisx.working.plain_python import has_only_symbols
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result, Series, value_of, values_of
from thesisx.working.text import Text, Words

_OF_THE_STEP = ("title", "about", "symbol", "own_symbols", "symbols", "row")


class OwnSheet(Sheet):
    """Your own steps and checks. Each id is the sheet's name, a dot, and the name that you give."""

    def __init__(self, name: str, inputs: Inputs) -> None:
        super().__init__(name, inputs)
        watch.note(self)

    def step(self, name: str, provision: Any = None, /, *unnamed: Any, **arguments: Any) -> Result:
        """Apply a provision, and record its result with its working.

            M_u = mine.step("Mu", moment, w_u=2.9 * klf, L=30 * ft)

        Pass an earlier result itself, not its `.value`, so that the step knows its source.
        """
        self._check_name(name, 'step("Mu", moment, w_u=2.9 * klf, L=30 * ft)')
        if unnamed:
            raise UsageError(f"{self.prefix}.{name}: name each argument, as in L=30 * ft")
        settled = self._settled(name, provision, arguments, value_of)
        if settled is not provision:
            with explained(settled.function.__name__):
                derive(Sheet.step(self._for_trial(), name, settled, **arguments))
        return super().step(name, settled, **arguments)

    def steps(self, name: str, provision: Any, keys: Sequence[str], /, **arguments: Any) -> Series:
        """Apply a provision once for each key. A series gives each key its own value."""
        self._check_name(name, 'steps("F", force, ["2", "Roof"], ...)')

        def first_row(item: Any) -> Any:
            return item.at(keys[0]) if isinstance(item, Series) else value_of(item)

        settled = self._settled(name, provision, arguments, first_row)
        return super().steps(name, settled, keys, **arguments)

    def check(
        self,
        name: str,
        title: Words = "",
        demand: Any = None,
        capacity: Any = None,
        basis: Basis = "",
        remark: Words = "",
        *,
        clause: Basis = "",
    ) -> Check:
        """Record a check, which passes if the demand is no more than the capacity.

            mine.check("flexure", "Beam in flexure", M_u, phiM_n, "AISC 360-16 I3.2")

        A sign counts, so pass the size of a negative moment. `clause` is `basis` by another name.
        """
        example = 'check("flexure", "Beam in flexure", M_u, phiM_n, "AISC 360-16 F2")'
        self._check_name(name, example)
        id, sides = f"{self.prefix}.{name}", [value_of(demand), value_of(capacity)]
        if not isinstance(title, str | Text) or not all(map(_is_one_number, sides)):
            raise UsageError(
                f"{id}: a check needs a title, a demand and a capacity, the last two each a "
                f"result or a number with its unit, as in {example}"
            )
        needed, available = (reduced(side) if _dimension(side) else tidy(side) for side in sides)
        if _dimension(needed) != _dimension(available):
            raise UsageError(
                f"{id}: the demand is {_unit_words(needed)} and the capacity is "
                f"{_unit_words(available)}; give both the same kind of unit"
            )
        if isinstance(demand, Result) and is_quantity(needed):
            needed = demand.value
        check = super().check(name, title or name, needed, available, basis or clause, remark)
        parents = tuple(side for side in (demand, capacity) if isinstance(side, Result))
        behind = (each for parent in parents for each in (*parent.lineage(), parent))
        overrides = list(dict.fromkeys(each.id for each in behind if each.ours))
        self.checks[-1] = replace(check, parents=parents, overrides=overrides)
        return self._keep_last_check()

    def _ruling(self, *arguments: Any) -> Check:
        super()._ruling(*arguments)
        return self._keep_last_check()

    def _keep_last_check(self) -> Check:
        check = self.checks.pop()
        for index, earlier in enumerate(self.checks):
            if earlier.id == check.id:
                self._allow_again(check.id, stored_check(earlier) == stored_check(check))
                self.checks[index] = check
                return check
        self.checks.append(check)
        return check

    def _record(self, entry: Any, read: Reader | None = None) -> Any:
        if (earlier := self.entries.get(entry.id)) is not None:
            self._allow_again(entry.id, stored(earlier.value) == stored(entry.value))
            del self.entries[entry.id]
        return super()._record(entry, read)

    def _allow_again(self, id: str, is_same: bool) -> None:
        """A cell that is run again replaces what it recorded. A build runs no cell twice."""
        if watch.opened is not None and not is_same:
            raise UsageError(
                f"{id} is recorded twice, with two values; give each a name of its own, or tag "
                "the cell of the trial `exercise`"
            )

    def _for_trial(self) -> Sheet:
        return Sheet(self.prefix, self.inputs)

    def _check_name(self, name: Any, example: str) -> None:
        if not isinstance(name, str) or not name.strip():
            raise UsageError(f"start with a name in quotes, as in {example}")

    def _settled(
        self, name: str, provision: Any, arguments: dict[str, Any], value: Callable[[Any], Any]
    ) -> Provision[...]:
        """The provision to record. A user's title joins `arguments`, to print as it is written."""
        if not isinstance(provision, Provision):
            raise UsageError(
                f"{self.prefix}.{name}: after the name comes a function, with no brackets, that "
                'has a line such as @provision("Midspan moment", "Statics") above it'
            )
        if provision.function.__module__.partition(".")[0] == "thesisx":
            return provision
        if isinstance(provision, OwnProvision) or not _is_template(provision.title):
            arguments.setdefault("title", provision.title)
        if taken := [key for key in provision.parameters if key in _OF_THE_STEP]:
            raise UsageError(f"{self.prefix}.{name}: give the argument {taken[0]} another name")
        given = {key: value(item) for key, item in arguments.items() if key not in _OF_THE_STEP}
        return as_own(provision).settled(self._with_edition(provision, given))

    def copy_from(
        self, other: Sheet, counterpart: Callable[[Any], Any] = lambda item: item
    ) -> None:
        """Work another sheet's steps again, under this sheet's name.

        `counterpart` gives what stands here for a source from outside that sheet.
        """
        copies: dict[str, Any] = {}

        def here(item: Any) -> Any:
            is_inside = isinstance(item, Result | Series) and other.entries.get(item.id) is item
            return copies.get(item.id, item) if is_inside else counterpart(item)

        for id, entry in other.entries.items():
            copy = replace(entry, id=self.renamed(id))
            if isinstance(copy, Series):
                copy = replace(copy, make_row=self._renaming(copy.make_row))
            elif step := copy.step:
                arguments = {key: here(item) for key, item in step.arguments.items()}
                is_same = all(
                    value_of(arguments[k]) is value_of(v) for k, v in step.arguments.items()
                )
                copy = replace(
                    copy,
                    value=copy.value if is_same else step.provision(**values_of(arguments)),
                    step=replace(step, arguments=arguments),
                    parents=results_among(arguments.values()),
                )
            copies[id] = self._record(copy)
        for check in other.checks:
            self.checks.append(replace(check, id=self.renamed(check.id)))
            self._keep_last_check()
        for note in other.notes:
            self._note(replace(note, chapter=self.chapter))
        for standard in sorted(other.standards, key=lambda each: each.name):
            # A member alone has editions of its own, which the building may not share.
            used = standard.editions[other.edition(standard)]
            ours = self.names_edition(standard) and standard.editions[self.edition(standard)]
            if ours == used:
                self.standards.add(standard)
            elif ours:
                self.warn(f"This calculation follows {used}, and the building follows {ours}.")

    def renamed(self, id: str) -> str:
        """An id of another sheet, as it stands on this one."""
        return f"{self.chapter}.{id.partition('.')[2]}"

    def _renaming(self, make_row: Callable[[str], Result]) -> Callable[[str], Result]:
        return lambda key: replace(row := make_row(key), id=self.renamed(row.id))


def _is_template(title: str) -> bool:
    """Whether `prose` would read it as its author meant, as words with `$K_z$` among them."""
    return has_only_symbols(title) and not {"{", "}"} & set(title)


def _is_one_number(value: Any) -> bool:
    number = magnitude(value)
    return is_number(value) and not getattr(number, "ndim", 0) and math.isfinite(number)


def _dimension(value: Any) -> Any:
    return dict(value.dimensionality) if is_quantity(value) else {}


def _unit_words(value: Any) -> str:
    return f"in {unit_label(value.units)}" if is_quantity(value) else "a pure number"
