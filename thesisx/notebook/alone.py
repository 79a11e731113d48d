"""One member, checked in a line of Python with no building behind it."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from thesisx.display.blocks import Bullets, Label
from thesisx.display.sections import working
from thesisx.display.tables import NO_STRENGTH, ratio_text
from thesisx.errors import InputError, UnknownId, UsageError
from thesisx.inputs.fields import closest
from thesisx.inputs.one_member import MemberKind, OneMember, find_kind
from thesisx.inputs.reader import building_from
from thesisx.recording.frames import Checks, results_frame
from thesisx.studies.analysis import Analysis
from thesisx.studies.shear_wall.lone_pier import FOOT
from thesisx.working.results import Check, Result, Status, highest_ratio, status_of, worst_check

if TYPE_CHECKING:
    import pandas

Item = TypeVar("Item", Result, Check)


def member(kind: str = "", /, *unnamed: object, **keys: Any) -> "LoneMember":
    """Check one member, such as a "steel beam", "concrete column", "wall" or "footing".

        beam = member("steel beam", shape="W16x26", span=30 * ft, dead="0.5 klf", live="0.5 klf")
        beam["Mr"], beam.ratio, beam.checks

    The keys are those of the building file, each as text or as a quantity. Beside the member's
    own you may give those of its section, such as a footing's `bearing` and `fy` or a wall's
    `detailing`, and also `units="SI"` and `edition="AISC 360-16"`, or a list of editions. Without
    an edition, the latest is used, and without units, those of the notebook's building. End a
    cell with the member to see its working.
    """
    found = find_kind(kind or keys.pop("kind", None))
    if unnamed:
        raise UsageError(f'member("{found.noun}"): give each value its key, as in span=30 * ft')
    # `screen` shows members, and so imports this module.
    from thesisx.notebook.screen import notebook_units

    return LoneMember(found, {"units": notebook_units(), **keys})


class LoneMember:
    """What `member` returns. `beam["Mr"]` is a result, and `beam["Mr"].value` a quantity."""

    def __init__(self, kind: MemberKind, keys: Mapping[str, Any]) -> None:
        file = OneMember(kind, keys)
        try:
            self.analysis = Analysis(building_from(file.document()))
            """That of a file with this one member, in which its results have their whole ids."""
            sheet = self.analysis.sheet(kind.chapter)
        except InputError as error:
            raise InputError(map(file.reworded, error.problems)) from None
        self._kind, self._keys, self._file = kind, dict(keys), file
        self.name: str = getattr(getattr(self.analysis.building, kind.chapter), kind.key)[0].name
        self.results = self._by_short_id(sheet.results())
        """By short id, which is the id without its chapter, its list and the member's name."""
        self.checks = Checks(sheet.checks)
        """`checks.frame()` gives them as a DataFrame."""

    def __getitem__(self, id: str) -> Result:
        return self._find(id, "result", self.results)

    def __contains__(self, id: object) -> bool:
        return id in self.results

    __iter__ = None
    """Or else Python would try `self[0]`."""

    def check(self, id: str) -> Check:
        """One check by its short id, such as `flexure`."""
        return self._find(id, "check", self._by_short_id(self.checks))

    @property
    def ratio(self) -> float | None:
        """The highest ratio of demand to capacity, or None if no check has one."""
        return highest_ratio(self.checks)

    @property
    def status(self) -> Status:
        """`fail` if a check fails, else `incomplete` if one could not be made, else `pass`."""
        return status_of(self.checks)

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    def changed(self, **keys: Any) -> "LoneMember":
        """The same member with some keys changed, as in `beam.changed(span=32 * ft)`.

        None takes a key out.
        """
        return LoneMember(self._kind, self._keys | keys)

    def frame(self, *ids: str) -> "pandas.DataFrame":
        """These results, or else all of them, as a pandas DataFrame with a row for each."""
        return results_frame({id: self[id] for id in ids} or self.results)

    def working(self) -> Iterator[object]:
        """What `show` prints of it, which is what a report would."""
        yield Label(self.analysis.building.project.name)
        unlikely = map(self._file.reworded, self.analysis.warnings)
        yield Bullets([f"Warning: {each.key} {each.message}." for each in unlikely])
        yield from working(self.analysis, self._kind.chapter)

    def __repr__(self) -> str:
        words = f"{self.analysis.building.project.name}: {self.status}"
        if worst := worst_check(self.checks):
            what = str(worst.title).rpartition(": ")[2]
            ratio = ratio_text(worst.utilization)
            ratio = f"ratio {ratio}" if ratio and ratio != NO_STRENGTH else ratio
            words += f" ({what}, {ratio})" if ratio else f" ({what})"
        return words

    def _by_short_id(self, items: Iterable[Item]) -> dict[str, Item]:
        chapter, own = self._kind.chapter, f"[{self.name}]"
        found: dict[str, Item] = {}
        for item in items:
            id = item.id.removeprefix(f"{chapter}.")
            if chapter == "shear_wall":
                id = id.removesuffix(f"{own}[{FOOT}]").removesuffix(own)
            found.setdefault(id.removeprefix(f"{self._kind.key}{own}."), item)
        return found

    def _find(self, id: object, what: str, known: dict[str, Item]) -> Item:
        for short, item in known.items():
            if id in (short, item.id):
                return item
        ends = [short for short in known if short.endswith(f".{id}")]
        near = " or ".join(ends) or closest(str(id), known)
        guess = f"did you mean {near}? " if near else ""
        if what == "result" and id in self._by_short_id(self.checks):
            guess = f'it is a check, which .check("{id}") gives. '
        listed = f"{'Its' if guess else 'its'} {what}s are {', '.join(known)}"
        raise UnknownId(
            f"{self.analysis.building.project.name} has no {what} {id}; {guess}{listed}"
        )
