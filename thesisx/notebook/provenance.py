"""Tells which version of a building the things that a notebook shows were calculated for.

It goes by identity. A table or a figure is searched for the very results that it was made from.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from types import CodeType, FunctionType, MethodType
from typing import Any

from thesisx.inputs.document import Document
from thesisx.inputs.edits import Edit, edit_words, edits_between
from thesisx.recording.inputs import Inputs
from thesisx.recording.own import OwnSheet
from thesisx.recording.sheet import Sheet
from thesisx.studies.analysis import Analysis
from thesisx.units import is_quantity
from thesisx.working.numbers import value_text
from thesisx.working.results import Check, Result, Series

_MOST_OBJECTS_SEARCHED = 20_000
# Geometry and inputs are shared between versions, and a formula belongs to none.
_UNSEARCHED = ("thesisx.model", "thesisx.inputs", "thesisx.working.provision", "thesisx.registry")


@dataclass(eq=False)
class Version:
    """A building as some analyses have it."""

    document: Document
    is_other_building: bool = False
    edits: list[Edit] = field(default_factory=list)
    """From the building of the report."""
    replaced: Mapping[str, Any] = field(default_factory=dict)
    """Results that were replaced with no reason given."""
    analysis: Analysis | None = None

    @property
    def is_member(self) -> bool:
        """One that was written in a line of Python, and so was read from no file."""
        return self.is_other_building and not self.document.sources

    def ancestors(self) -> Iterator[Document]:
        document = self.document.changed_from
        while document:
            yield document
            document = document.changed_from

    def changes(self) -> list[tuple[str, str]]:
        """Each key with its value."""
        if self.is_other_building:
            return [] if self.is_member else [("the building file", Path(self.document.file).name)]
        words = [each for edit in self.edits if (each := edit_words(self.document, edit))]
        return words + [(id, value_text(value)) for id, value in self.replaced.items()]


Owners = frozenset[Version]
"""The versions that share one result, since the changes between them do not reach it."""


class Provenance:
    def __init__(self, reported: Analysis, opened: list[Any]) -> None:
        """`opened` grows by each analysis and own sheet that the notebook makes."""
        self.opened = opened
        self.reported = Version(reported.building.document, analysis=reported)
        self._versions: dict[str, Version] = {}
        self._of_inputs: dict[Inputs, Version] = {}
        self._indexed: set[tuple[int, Version]] = set()
        self._owners: dict[int, set[Version]] = {}
        self._series: dict[str, list[Series]] = {}
        self._own: dict[int, tuple[OwnSheet, Any]] = {}
        sections = reported.building.sections()
        self._shared = {id(value) for section in sections for _, value in section}

    def version(self, inputs: Inputs) -> Version:
        if inputs not in self._of_inputs:
            self._of_inputs[inputs] = self._version(inputs)
        return self._of_inputs[inputs]

    def _version(self, inputs: Inputs) -> Version:
        ours = self.reported.document
        document: Document = getattr(inputs.file, "document", ours)
        is_other = not (
            document.sources and Path(document.file).resolve() == Path(ours.file).resolve()
        )
        edits = list(edits_between(ours.data, document.data))
        if not (edits or inputs.overrides):
            return self.reported
        key = json.dumps([is_other, sorted(edits, key=repr), repr(inputs.overrides)])
        return self._versions.setdefault(key, Version(document, is_other, edits, inputs.overrides))

    def catch_up(self) -> None:
        """Take in what has been calculated since the last time."""
        for each in self.opened:
            version = self.version(each.inputs)
            if isinstance(each, OwnSheet):
                for item in (*each.entries.values(), *each.checks):
                    self._own |= {id(mark): (each, item) for mark in _own_marks(item)}
                continue
            version.analysis = version.analysis or each
            self._owners.setdefault(id(each), set()).add(version)
            for sheet in each.sheets_worked():
                if (id(sheet), version) not in self._indexed:
                    self._indexed.add((id(sheet), version))
                    self._index(sheet, version)

    def _index(self, sheet: Sheet, version: Version) -> None:
        marks: list[Any] = [sheet]
        for item in (*sheet.entries.values(), *sheet.checks):
            marks += _marks(item)
            if isinstance(item, Series):
                self._series.setdefault(item.id, []).append(item)
            else:
                marks += item.parents
        for mark in marks:
            if id(mark) not in self._shared:
                self._owners.setdefault(id(mark), set()).add(version)

    def own_sheet_of(self, item: Any) -> OwnSheet | None:
        if isinstance(item, Result) and id(item) not in self._own:
            series = (each for each in self._own.values() if isinstance(each[1], Series))
            return next((sheet for sheet, each in series if _has_row(each, item)), None)
        return self._own[id(item)][0] if id(item) in self._own else None

    def of(self, *things: Any) -> set[Owners]:
        """The owners of each result that these hold. Empty if they hold none."""
        found: set[Owners] = set()
        waiting = [(thing, False) for thing in things]
        seen: dict[int, Any] = {}
        while waiting and len(seen) < _MOST_OBJECTS_SEARCHED:
            thing, is_source = waiting.pop()
            if id(thing) in seen:
                continue
            seen[id(thing)] = thing
            if owners := self._owners.get(id(thing)) or self._owners_of_row(thing):
                # An own step that takes a number from a member does not show that member.
                if not (is_source and any(each.is_member for each in owners)):
                    found.add(frozenset(owners))
            elif id(thing) in self._own:
                sheet, item = self._own[id(thing)]
                found.add(frozenset([self.version(sheet.inputs)]))
                waiting += [(source, True) for source in _sources(item)]
            elif isinstance(thing, OwnSheet):
                found.add(frozenset([self.version(thing.inputs)]))
            else:
                if isinstance(thing, Result) and (own := self.own_sheet_of(thing)):
                    found.add(frozenset([self.version(own.inputs)]))
                waiting += [(part, is_source) for part in _parts(thing)]
        return found

    def _owners_of_row(self, row: Any) -> set[Version] | None:
        if not isinstance(row, Result):
            return None
        series = self._series.get(row.id.rpartition("[")[0], ())
        return next((self._owners[id(each)] for each in series if _has_row(each, row)), None)


def _has_row(series: Series, row: Result) -> bool:
    id, _, key = row.id.removesuffix("]").rpartition("[")
    return id == series.id and key in series.keys and series[key] is row


def _marks(item: Result | Series | Check) -> list[Any]:
    """The objects by which it is known again, even in a table that keeps only its value."""
    if isinstance(item, Series):
        return [item, item.make_row, item.value]
    values = [item.value] if isinstance(item, Result) else [item.demand, item.capacity]
    return [item, *item.title.runs[-1:], *filter(is_quantity, values)]


def _own_marks(item: Result | Series | Check) -> list[Any]:
    # The sides of an own check may be variables that the notebook also uses elsewhere.
    return [item, *item.title.runs[-1:]] if isinstance(item, Check) else _marks(item)


def _sources(item: Result | Series | Check) -> list[Any]:
    if isinstance(item, Series):
        return [source for row in item for source in _sources(row)]
    if isinstance(item, Check):
        return [*item.parents, item.demand, item.capacity]
    return [*item.parents, *(item.step.arguments.values() if item.step else ())]


def _parts(thing: Any) -> Iterable[Any]:
    match thing:
        case Result():
            return [thing.value, *thing.title.runs[-1:], *_sources(thing)]
        case Series():
            return [thing.make_row, *map(thing.make_row, thing.keys[:1])]
        case dict():
            return thing.values()
        case list() | tuple() | set() | frozenset():
            return thing
        case MethodType():
            return [thing.__self__]
        case partial():
            return [thing.func, thing.args, thing.keywords]
        case FunctionType():
            return _reached_by(thing)
    module = type(thing).__module__
    is_searched = module.startswith(("thesisx.", "__main__")) and not module.startswith(_UNSEARCHED)
    return getattr(thing, "__dict__", {}).values() if is_searched else ()


def _reached_by(function: FunctionType) -> Iterator[Any]:
    yield function.__defaults__
    for cell in function.__closure__ or ():
        try:
            yield cell.cell_contents
        except ValueError:
            continue
    codes = [function.__code__] if function.__module__ == "__main__" else []
    for code in codes:
        yield from (function.__globals__.get(name) for name in code.co_names)
        codes += [each for each in code.co_consts if isinstance(each, CodeType)]
