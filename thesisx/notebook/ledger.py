"""Keeps account of what a user's notebook calculates and shows, in the kernel of a build.

When the notebook ends, `close_ledger` gives the account, which `publish.accounts` reads.
"""

import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import Any

from IPython.core.getipython import get_ipython
from IPython.display import display

from thesisx.chapters import RESERVED_NAMES
from thesisx.display.blocks import TOKEN, Block, Heading, to_blocks
from thesisx.errors import InputError
from thesisx.notebook.cell_sources import CellSources
from thesisx.notebook.provenance import Owners, Provenance, Version
from thesisx.recording.own import OwnSheet
from thesisx.recording.packing import packed
from thesisx.recording.sheet import Sheet
from thesisx.recording.watch import watch
from thesisx.review.diagnosis import review_own
from thesisx.studies.analysis import Analysis
from thesisx.units import printing_in
from thesisx.working.results import Result, Series
from thesisx.working.text import Text, first_few

_MOST_NAMED = 4


@dataclass
class _Shown:
    item: Any
    sources: set[Owners]
    through: Version | None = None
    """That of the `Show` that it passed through."""
    is_reported: bool = True


@dataclass
class _Cell:
    is_reported: bool
    opened_before: int
    shown: list[_Shown] = field(default_factory=list)


class Ledger:
    current: "Ledger | None" = None

    def __init__(self, analysis: Analysis, name: str, unreported: list[str]) -> None:
        """`unreported` holds the sources of the cells that the report leaves out."""
        self.analysis, self.name = analysis, name
        self.unreported = unreported
        shell = get_ipython()
        assert shell
        self.shell = shell
        self.opened: list[Any] = [analysis]
        self.provenance = Provenance(analysis, self.opened)
        self.real = self.provenance.reported
        self.variables = CellSources(self.provenance, self.shell.user_ns)
        self.shown: list[_Shown] = []
        self.loose: dict[int, _Shown] = {}
        """By a cell's execution count, its output that did not pass through `blocks`."""
        self.members: list[Version] = []
        self.homes: dict[Any, OwnSheet] = {}
        """Where each own sheet, and each member that is counted, stands in the report."""
        self._cell: _Cell | None = None
        Ledger.current, watch.opened = self, self.opened
        self.shell.events.register("pre_run_cell", self._before_cell)
        self.shell.events.register("post_run_cell", self._after_cell)
        # `screen` publishes through the ledger, and so imports this module.
        from thesisx.notebook.screen import print_frames_as_tables

        print_frames_as_tables(shell)

    def _before_cell(self, info: Any) -> None:
        self._cell = _Cell(info.raw_cell.strip() not in self.unreported, len(self.opened))

    def _after_cell(self, result: Any) -> None:
        if (cell := self._cell) is None:
            return
        self.provenance.catch_up()
        made = self.provenance.of(*self.opened[cell.opened_before :])
        sources = self.variables.after(result.info.raw_cell, made)
        # A number that was taken from a member does not show that member.
        sources = {owners for owners in sources if not any(each.is_member for each in owners)}
        self.loose[result.execution_count] = _Shown(None, sources, None, cell.is_reported)
        for each in cell.shown:
            if not each.sources and _may_hold_numbers(each.item):
                is_told = each.through not in (None, self.real)
                each.sources = {frozenset([each.through])} if each.through and is_told else sources

    def blocks(self, items: Iterable[Any], through: Analysis | None) -> Iterator[Block]:
        """`to_blocks`, with each block marked by the number of its entry."""
        version = self.provenance.version(through.inputs) if through else None
        for item in _opened(items):
            blocks = list(to_blocks([item]))
            self.provenance.catch_up()
            shown = _Shown(item, self.provenance.of(item), version)
            if self._cell:
                shown.is_reported = self._cell.is_reported
                self._cell.shown.append(shown)
            self.shown.append(shown)
            yield from ({**block, TOKEN: len(self.shown) - 1} for block in blocks)

    def close(self, tolerance: float) -> dict[str, Any]:
        self.shell.events.unregister("pre_run_cell", self._before_cell)
        self.shell.events.unregister("post_run_cell", self._after_cell)
        self.provenance.catch_up()
        Ledger.current = watch.opened = None
        self.members = self._members_shown()
        with printing_in(self.analysis.building.units):
            uncounted = self._gather_sheets()
            findings = []
            # The build reads the claims again, and reports any fault in them.
            with suppress(InputError):
                findings = review_own(self.analysis, tolerance)
            return {
                "versions": [self._describe(each) for each in self._versions],
                "shown": [self._entry(each) for each in self.shown],
                "loose": {number: self._entry(each) for number, each in self.loose.items()},
                "sheets": [packed(sheet) for sheet in self.analysis.own.values()],
                "uncounted": uncounted,
                "unshown": list(to_blocks(self._unshown_steps())),
                "findings": [finding.to_json() for finding in findings],
            }

    @cached_property
    def _versions(self) -> list[Version]:
        """Once the notebook has ended. The report's own comes first."""
        return list(dict.fromkeys(self.provenance.version(each.inputs) for each in self.opened))

    def _describe(self, version: Version) -> dict[str, Any]:
        versions, ancestors = self._versions, [each.data for each in version.ancestors()]
        is_adoptable = not (version.is_other_building or version.replaced)
        return {
            "edits": version.edits if is_adoptable else None,
            "other_building": version.document.file
            if version.is_other_building and not version.is_member
            else None,
            "made_from": [n for n, each in enumerate(versions) if each.document.data in ancestors],
        }

    def _members_shown(self) -> list[Version]:
        reported = (each for each in self.shown if each.is_reported)
        found = (self._chosen(owners, each.through) for each in reported for owners in each.sources)
        return list(dict.fromkeys(version for version in found if version.is_member))

    def _chosen(self, owners: Owners, through: Version | None) -> Version:
        """Which of the versions that share a result it was shown for."""
        if through and through in owners:
            return through
        return next(version for version in self._versions if version in owners)

    def _what_ifs(self, sources: set[Owners], through: Version | None = None) -> list[Version]:
        found = {self._chosen(each, through) for each in sources} - {self.real, *self.members}
        return [version for version in self._versions if version in found]

    def _entry(self, shown: _Shown) -> dict[str, Any]:
        versions = self._versions
        drawn_on = {self._chosen(owners, shown.through) for owners in shown.sources}
        results = [shown.item, *shown.item.parents] if isinstance(shown.item, Result) else []
        return {
            "versions": sorted(versions.index(each) for each in drawn_on if not each.is_member),
            "mark": _mark(self._what_ifs(shown.sources, shown.through)),
            "ids": {each.id: self._id_of(each) for each in results if isinstance(each, Result)},
        }

    def _id_of(self, result: Result) -> str:
        """In the report. Empty for a result that is none of the report's."""
        sources = self.provenance.of(result)
        if self._what_ifs(sources):
            return ""
        member = next((m for m in self.members if any(m in owners for owners in sources)), None)
        if (home := self.homes.get(self.provenance.own_sheet_of(result) or member)) is None:
            return result.id
        return "" if result.id.startswith("input.") else home.renamed(result.id)

    def _gather_sheets(self) -> list[str]:
        """Give the analysis all that counts as its own. Returns the checks that do not count."""
        self.analysis.own.clear()
        stem = re.sub(r"\W+", "_", self.name.removeprefix("own-"))
        for member in self.members:
            assert member.analysis
            self.homes[member] = self._home(f"{stem}_member", None)
            self.homes[member].copy_from(member.analysis.sheet(member.analysis.parts[-1]))
        uncounted = []
        copies: dict[Result | Series, Result | Series] = {}

        def copy_of(item: Any) -> Any:
            return copies.get(item, item) if isinstance(item, Result | Series) else item

        for sheet in (each for each in self.opened if isinstance(each, OwnSheet)):
            true = sheet.scrap()
            true.entries = {id: e for id, e in sheet.entries.items() if self._counts(e)}
            true.checks = list(filter(self._counts, sheet.checks))
            uncounted += [check.id for check in sheet.checks if check not in true.checks]
            if true.entries or true.checks or (sheet.notes and self._counts(sheet)):
                true.notes, true.standards = sheet.notes, sheet.standards
                name = f"my_{sheet.chapter}" if sheet.chapter in RESERVED_NAMES else sheet.chapter
                home = self.homes[sheet] = self._home(name, true)
                home.copy_from(true, copy_of)
                copies |= {e: home.entries[home.renamed(e.id)] for e in true.entries.values()}
        return uncounted

    def _counts(self, item: Any) -> bool:
        return all(each.is_member for each in self._what_ifs(self.provenance.of(item)))

    def _home(self, name: str, sheet: Sheet | None) -> OwnSheet:
        """The sheet of this name, or of the name and a number if an id would be taken twice."""
        for number in count(1):
            free = name if number == 1 else f"{name}_{number}"
            if (home := self.analysis.own.get(free)) is None:
                home = self.analysis.own[free] = OwnSheet(free, self.analysis.inputs)
                break
            if sheet and not _names(sheet) & _names(home):
                break
        assert isinstance(home, OwnSheet)
        return home

    def _unshown_steps(self) -> list[Any]:
        results = (each.item for each in self.shown if each.is_reported)
        shown = {self._id_of(each) for each in results if isinstance(each, Result)}
        of_members = [self.homes[member] for member in self.members]
        steps = []
        for home in dict.fromkeys(self.homes.values()):
            for entry in home.entries.values():
                rows = list(entry) if isinstance(entry, Series) else [entry]
                if not any(row.id in shown for row in rows):
                    # A member's dimensions and table values have no working to number.
                    steps += [row for row in rows[:1] if row.step or home not in of_members]
        return [Heading("Further steps"), steps] if steps else []


def _names(sheet: Sheet) -> set[str]:
    return {id.partition(".")[2] for id in (*sheet.entries, *(each.id for each in sheet.checks))}


def _opened(items: Iterable[Any]) -> Iterator[Any]:
    for item in items:
        if isinstance(item, Iterable) and not isinstance(item, str | dict):
            yield from _opened(item)
        elif item is not None:
            yield item


def _may_hold_numbers(item: Any) -> bool:
    words = getattr(item, "text", item)
    return not isinstance(words, str | Text) or any(map(str.isdigit, str(words)))


def _mark(versions: list[Version]) -> str:
    """`What-if (wind.speed = 130 mph)`, or nothing for what is true of the building."""
    values: dict[str, dict[str, None]] = {}
    for key, value in (change for version in versions for change in version.changes()):
        values.setdefault(key, {})[value] = None
    changes = [f"{key} = {first_few([*each], _MOST_NAMED)}" for key, each in values.items()]
    return f"What-if ({'; '.join(changes)})" if changes else "What-if" * bool(versions)


def open_ledger(analysis: Analysis, folder: str, name: str, unreported: list[str]) -> None:
    """The first thing that a user's notebook does in a build. It then runs in its own folder."""
    os.chdir(folder)
    sys.path.append(folder)
    Ledger(analysis, name, unreported)


def close_ledger(tolerance: float) -> None:
    """The last thing. The account is not printed, since the notebook may have taken stdout."""
    assert Ledger.current
    account = json.dumps(Ledger.current.close(tolerance))
    display({"text/plain": ""}, metadata={"account": account}, raw=True)
