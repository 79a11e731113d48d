"""All the chapters of one building."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from thesisx.chapters import PART_TITLES, TITLES
from thesisx.errors import Problem, UnknownId, UsageError
from thesisx.inputs.fields import closest, suggest
from thesisx.inputs.plausibility import implausible
from thesisx.recording.frames import Checks, results_frame, series_frame
from thesisx.recording.sheet import Sheet
from thesisx.recording.stored import RESULTS_FORMAT, stored_check, stored_inputs, stored_results
from thesisx.studies.chapters import STAGES
from thesisx.studies.comparison import COMPARISON
from thesisx.studies.stage import Run, Stage, StudySheet
from thesisx.working.results import Check, Result, Series

if TYPE_CHECKING:
    import pandas

_PARTS: dict[str, Stage[Any]] = {**STAGES, COMPARISON.chapter: COMPARISON}


class Analysis(Run):
    """The results of a building by chapter and by id."""

    @cached_property
    def own(self) -> dict[str, Sheet]:
        """The author's own sheets, by the name that starts their ids."""
        return {}

    @cached_property
    def warnings(self) -> list[Problem]:
        """About inputs that are legal but unlikely."""
        found = [*self.building.document.warnings, *implausible(self.building)]
        for part, words in self.building.report.chapters.items():
            if needs := self.missing(part):
                message = f"is not printed, since the {part} chapter needs {needs}"
                found.append(words.problem(None, message))
        return list(dict.fromkeys(found))

    def warning_lines(self, parts: Iterable[str]) -> list[str]:
        """For the terminal: the unlikely inputs, and the warnings of these chapters."""
        lines = [str(replace(each, key=f"warning: {each.key}")) for each in self.warnings]
        notes = (
            note for sheet in self.sheets(parts) for note in sheet.notes if note.kind == "warning"
        )
        return [*lines, *(f"{self.building.document.file}: {note}" for note in notes)]

    def missing(self, chapter: str) -> str | None:
        """What the file would need for this chapter to run, or None if it has it."""
        return _PARTS[chapter].missing(self.building)

    @property
    def chapters(self) -> list[str]:
        """The chapters that the file has the data for."""
        return [chapter for chapter in TITLES if not self.missing(chapter)]

    @property
    def parts(self) -> list[str]:
        """All that has results: the chapters, and the comparison with an extended building."""
        return [part for part in PART_TITLES if not self.missing(part)]

    def study(self, chapter: str) -> Any:
        """A chapter's results by its name, for a notebook. Typed code calls `of`."""
        return self.of(_PARTS[chapter])

    def sheet(self, chapter: str) -> StudySheet:
        return self.sheet_of(_PARTS[chapter])

    def sheets(self, parts: Iterable[str] | None = None) -> list[Sheet]:
        """Of these parts, and then the author's own."""
        ours = [self.sheet(part) for part in (self.parts if parts is None else parts)]
        return [*ours, *self.own.values()]

    def results(self) -> Iterator[Result]:
        for sheet in self.sheets():
            yield from sheet.results()

    def _sheet_of(self, id: str) -> Sheet | None:
        part = id.partition(".")[0]
        if part in self.own:
            return self.own[part]
        return self.sheet(part) if part in PART_TITLES and not self.missing(part) else None

    def get(self, id: str) -> Result | None:
        sheet = self._sheet_of(id)
        return sheet.find(id) if sheet else None

    def __getitem__(self, id: str) -> Result:
        """The result with this id, such as `seismic.x.force[Roof]`."""
        if result := self.get(id):
            return result
        raise self._unknown(id, "result", lambda sheet: (key for key, _ in stored_results(sheet)))

    def series(self, id: str) -> Series:
        """All the results whose ids are this one and a key, such as `seismic.x.force`."""
        sheet = self._sheet_of(id)
        if isinstance(entry := sheet and sheet.entries.get(id), Series):
            return entry
        raise self._unknown(
            id,
            "series",
            lambda sheet: (k for k, e in sheet.entries.items() if isinstance(e, Series)),
        )

    def check(self, id: str) -> Check:
        sheet = self._sheet_of(id)
        for check in sheet.checks if sheet else ():
            if check.id == id:
                return check
        raise self._unknown(id, "check", lambda sheet: (check.id for check in sheet.checks))

    @property
    def checks(self) -> Checks:
        """Every check, in the order of the report. `checks.frame()` gives them as a DataFrame."""
        return Checks(check for sheet in self.sheets() for check in sheet.checks)

    def frame(self, *ids: str) -> "pandas.DataFrame":
        """Results as a pandas DataFrame, unrounded and in the building's units.

        Series, as in `frame("wind.x.force", "wind.x.shear")`, stand side by side with a row for
        each level. Single results get a row each. With no id, it holds every result.
        """
        if not all(isinstance(id, str) for id in ids):
            raise UsageError('give each id by itself in quotes: frame("wind.qh", "wind.x.G")')
        if not ids:
            return results_frame({result.id: result for result in self.results()})
        singles = [id for id in ids if self.get(id)]
        if len(singles) == len(ids):
            return results_frame({id: self[id] for id in ids})
        series = [self.series(id) for id in ids if id not in singles]
        if singles:
            raise UsageError(
                f"{singles[0]} is one value and {series[0].id} has rows; give each kind a frame"
            )
        return series_frame(series)

    def _unknown(self, id: str, what: str, known: Callable[[Sheet], Iterable[str]]) -> UnknownId:
        part = id.partition(".")[0]
        if part in self.own:
            remedy = suggest(id, known(self.own[part]), f"the sheet {part} has not recorded it")
        elif part not in PART_TITLES:
            remedy = f"an id starts with one of {', '.join([*PART_TITLES, *self.own])}"
        elif needs := self.missing(part):
            remedy = f"the {part} chapter needs {needs}"
        elif near := closest(id, known(self.sheet(part))):
            remedy = f"did you mean {near}?"
        else:
            remedy = "thesisx calc --json lists them"
        return UnknownId(f"there is no {what} {id}; {remedy}")

    def to_json(self, parts: Iterable[str] | None = None) -> dict[str, Any]:
        """The content of `results.json`."""
        sheets = self.sheets(parts)
        warnings = [f"input: warning: {each.key} {each.message}" for each in self.warnings]
        return {
            "format": RESULTS_FORMAT,
            "results": {id: item for sheet in sheets for id, item in stored_results(sheet)},
            "checks": [stored_check(check) for sheet in sheets for check in sheet.checks],
            "notes": [*warnings, *(str(note) for sheet in sheets for note in sheet.notes)],
            "inputs": dict(stored_inputs(self.building)),
        }
