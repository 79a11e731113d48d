"""One load case of a wall, and the steps that are worked for it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from thesisx.recording.sheet import Sheet
from thesisx.recording.work import Work
from thesisx.standards.asce7.combinations import Combination
from thesisx.working.provision import Provision
from thesisx.working.results import Result


@dataclass(frozen=True)
class LoadCase:
    """A load combination. A wall of a core has it several times, for the load's signed cases."""

    combination: Combination | None
    lateral: str | None
    place: int | None = None
    """For a wall of a core, which of the cases that can govern each story it is."""
    number: int = 0
    """The combination's place in the standard's list."""
    pattern: str = ""
    """The name of the signed case, once the story is known."""

    @property
    def factors(self) -> Mapping[str, float]:
        return self.combination.factors if self.combination else {}

    @property
    def factor(self) -> float:
        """On the lateral load, without the redundancy factor."""
        return self.factors.get("W", 0) + self.factors.get("Eh", 0)

    @property
    def name(self) -> str:
        if self.combination is None:
            return f"given {self.lateral} forces"
        return self.combination.name + (f", {self.pattern}" if self.pattern else "")


class CaseSteps:
    """Of one story and load case, by name and by stage. Their ids are `rule.name[WALL]`."""

    def __init__(self, sheet: Sheet, wall: str, story: str, position: int, case: LoadCase) -> None:
        sheet = sheet.example()
        self.sheet, self.wall, self.case = sheet, wall, case
        self.story, self.position = story, position
        self.results: dict[str, Result] = {}
        self.work = Work(sheet)
        self.stages: dict[str | None, Work] = {None: self.work}

    def _id(self, name: str) -> str:
        return f"{name}[{self.wall}]"

    def step(self, name: str, provision: Provision[...], /, **arguments: Any) -> Result:
        self.results[name] = self.work.step(self._id(name), provision, **arguments)
        return self.results[name]

    def value(self, name: str, *arguments: Any) -> Result:
        self.results[name] = self.work.value(self._id(name), *arguments)
        return self.results[name]

    def adopt(self, name: str, source: Result) -> Result:
        self.results[name] = self.work.adopt(self._id(name), source)
        return self.results[name]

    def begin(self, stage: str | None, *variables: str) -> None:
        self.work = self.stages.setdefault(stage, Work(self.sheet))
        for result in [getattr(self, name) for name in variables]:
            if not any(result in work.steps for work in self.stages.values()):
                self.work.keep(result)

    def steps(self, stage: str) -> list[Result]:
        return self.stages[stage].steps if stage in self.stages else []
