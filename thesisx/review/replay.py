"""Carries a changed value forward to one result, through the provisions that lie between them."""

from collections import deque
from collections.abc import Callable, Container, Iterator, Mapping
from typing import Any

from thesisx.errors import OutOfRange
from thesisx.working.results import Result, Series, stack, value_of

MISFITS = (
    OutOfRange,
    ArithmeticError,
    TypeError,
    ValueError,
    AttributeError,
    LookupError,
    StopIteration,
)
"""What a provision may raise when it is fed a student's slip. The slip is then no explanation."""


class NoPath(LookupError):
    """The change does nothing, or only the whole study can carry it past a table or a solver."""


def copied_from(result: Result) -> Result | None:
    """The result that this one only renames."""
    if len(result.parents) == 1 and isinstance(parent := result.parents[0], Result):
        return parent if parent.value is result.value else None
    return None


def arguments_of(result: Result) -> dict[str, Any]:
    """The values that a step was called with."""
    assert result.step is not None
    given = {name: value_of(item) for name, item in result.step.arguments.items()}
    return {**result.step.provision.defaults, **given}


class Replay:
    """`settled` are results that the student reported, above which no new slip is looked for."""

    def __init__(self, target: Result, settled: Container[str] = ()) -> None:
        self.target = target
        self.order = [*target.lineage(), target]
        self.ids = {result.id for result in self.order}
        self._users: dict[str, list[Result]] = {}
        for result in self.order:
            if result.step or copied_from(result):
                for source in result.sources:
                    self._users.setdefault(source.id, []).append(result)
        self._position = {result.id: position for position, result in enumerate(self.order)}
        self.settled = settled
        self.suspects = self._unscreened()
        self.calls = 0

    def users(self, result: Result) -> list[Result]:
        return self._users.get(result.id, [])

    def _unscreened(self) -> set[str]:
        """The results that reach the target by some way that passes no settled one."""
        found, waiting = {self.target.id}, [self.target]
        opened: set[Series] = set()
        while waiting:
            for parent in waiting.pop().parents:
                if isinstance(parent, Series):
                    if parent in opened:
                        continue
                    opened.add(parent)
                for source in parent if isinstance(parent, Series) else [parent]:
                    if source.id not in found and source.id not in self.settled:
                        found.add(source.id)
                        waiting.append(source)
        return found

    def nearest_first(self) -> Iterator[tuple[Result, int]]:
        """Each result that reaches the target through provisions alone, with its distance.

        The rows of a sum are passed through but not given: a slip in one barely shows.
        """
        queue, seen = deque([(self.target, 0, True)]), {self.target.id}
        while queue:
            result, distance, is_single = queue.popleft()
            original = copied_from(result)
            if is_single and not original:
                yield result, distance
            for parent in result.parents if result.step or original else ():
                for source in parent if isinstance(parent, Series) else [parent]:
                    if source.id not in seen and source.id in self.suspects:
                        seen.add(source.id)
                        shared = len(self._users[source.id]) > 1 or not source.id.endswith("]")
                        single = isinstance(parent, Result) and (
                            is_single or (shared and "[" not in source.id)
                        )
                        queue.append((source, distance + (not original), single))

    def values(
        self, replaced: Mapping[str, Any], slipped: Mapping[str, Callable[..., Any]]
    ) -> dict[str, Any]:
        """All that would change, were these results replaced, or found by `slipped` functions."""
        values = dict(replaced)
        affected = {id: self.order[self._position[id]] for id in slipped}
        waiting = [*replaced, *slipped]
        while waiting:
            for user in self._users.get(waiting.pop(), ()):
                if user.id not in affected and user.id not in replaced:
                    affected[user.id] = user
                    waiting.append(user.id)
        for result in sorted(affected.values(), key=lambda each: self._position[each.id]):
            values[result.id] = self._redo(result, values, slipped.get(result.id))
        if self.target.id not in values or any(values[id] == affected[id].value for id in slipped):
            raise NoPath
        return values

    def _redo(
        self, result: Result, values: Mapping[str, Any], slipped: Callable[..., Any] | None
    ) -> Any:
        if original := copied_from(result):
            return values[original.id]
        assert result.step is not None
        self.calls += 1
        arguments = {}
        for name, item in result.step.arguments.items():
            if isinstance(item, Series) and any(row.id in values for row in item):
                arguments[name] = stack([values.get(row.id, row.value) for row in item])
            else:
                arguments[name] = (
                    values.get(item.id, item.value) if isinstance(item, Result) else value_of(item)
                )
        provision = result.step.provision
        if slipped:
            return provision.finish(slipped(**provision.defaults | arguments))
        return provision(**arguments)
