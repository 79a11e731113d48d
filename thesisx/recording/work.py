"""The steps and checks of one member or limit state, in the order that the report shows them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from thesisx.inputs.fields import Section
from thesisx.recording.sheet import Sheet
from thesisx.working.citation import Basis
from thesisx.working.provision import Provision
from thesisx.working.results import Check, Result, Series, value_of
from thesisx.working.text import Text, Words, as_text


@dataclass
class Work:
    """Records on a sheet, and keeps what is to be shown.

    A step that is recorded on `sheet` itself has its id and its sources, but is not printed.
    """

    sheet: Sheet
    label: str = ""
    """Names the member in the title of each check."""
    title: str = ""
    """The limit state, if the work stands under a heading of its own."""
    combination: str = ""
    steps: list[Result] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)

    @property
    def limit_state(self) -> str:
        """The title without its direction or place, so that like work shares it."""
        return self.title.partition(" along ")[0].partition(",")[0]

    @property
    def heading(self) -> Text:
        return as_text(self.title + (f", under {self.combination}" if self.combination else ""))

    def part(self, name: str, about: str = "") -> "Work":
        """The same work, with `name` added to its ids and `about` to its label."""
        label = f"{self.label}, {about}" if about else self.label
        return replace(self, sheet=self.sheet.part(name), label=label)

    def trial(self) -> "Work":
        """The same work on scrap paper, to find the case that governs."""
        return Work(self.sheet.scrap(), self.label)

    def aside(self, name: str) -> "Work":
        """A part whose results are recorded for another check to use, but whose checks are not."""
        sheet = self.sheet.part(name)
        sheet.checks = []
        return Work(sheet, self.label)

    def given(self, section: Section, *keys: str) -> list[Result]:
        return [self.sheet.given(section, key) for key in keys]

    def keep(self, result: Result) -> Result:
        self.steps.append(result)
        return result

    def take(self) -> list[Result]:
        """The steps so far, which the work then forgets."""
        taken = list(self.steps)
        self.steps.clear()
        return taken

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Result:
        return self.keep(self.sheet.step(name, provision, **arguments))

    def value(
        self,
        name: str,
        value: Any,
        title: Words,
        symbol: str,
        basis: Basis,
        sources: Iterable[Result | Series | None] = (),
        table: Mapping[str, Any] | None = None,
    ) -> Result:
        return self.keep(self.sheet.value(name, value, title, symbol, basis, sources, table))

    def adopt(
        self, name: str, source: Result, title: Words | None = None, symbol: str = ""
    ) -> Result:
        return self.keep(self.sheet.adopt(name, source, title, symbol))

    def check(
        self, name: str, what: str, demand: Any, capacity: Any, basis: Basis, remark: Words = ""
    ) -> Check:
        check = self.sheet.check(name, self._titled(what), demand, capacity, basis, remark)
        return self._listed(check)

    def verdict(self, name: str, what: str, passed: bool, reason: Words, basis: Basis) -> Check:
        return self._listed(self.sheet.verdict(name, self._titled(what), passed, reason, basis))

    def incomplete(self, name: str, what: str, reason: Words, basis: Basis) -> Check:
        return self._listed(self.sheet.incomplete(name, self._titled(what), reason, basis))

    def unresisted(self, name: str, what: str, demand: Any, basis: Basis, reason: Words) -> Check:
        """A known demand that nothing in the file resists."""
        if value_of(demand).magnitude > 0:
            return self.check(name, what, demand, 0 * value_of(demand), basis, reason)
        return self.verdict(name, what, False, reason, basis)

    def revise(self, check: Check, remark: Words, **changes: Any) -> None:
        """Replace a recorded check by one that says more."""
        revised = replace(check, remark=as_text(remark), **changes)
        for checks in (self.checks, self.sheet.checks):
            checks[checks.index(check)] = revised

    def suspend(self, check: Check, reason: Words) -> None:
        """Call a check incomplete, though it keeps its numbers, since they do not settle it."""
        self.revise(check, reason, status="incomplete")

    def suspend_those_passing(self, kinder: "Work", reason: Words) -> None:
        """Where the file leaves something open, a check that fails at its worst and passes at its
        best, in the trial `kinder`, is incomplete."""
        passing = {check.id for check in kinder.checks if check.passed}
        for check in [each for each in self.checks if each.failed and each.id in passing]:
            self.suspend(check, reason)

    def _titled(self, what: str) -> str:
        return f"{self.label}: {what}" if self.label else what

    def _listed(self, check: Check) -> Check:
        self.checks.append(check)
        return check


def checks_of(works: Iterable[Work]) -> list[Check]:
    return [check for work in works for check in work.checks]
