"""The errors that thesisx reports to its user."""

from collections.abc import Iterable
from dataclasses import dataclass

_MOST_PRINTED = 100


class ThesisxError(Exception):
    """An error whose message is complete without a traceback."""

    def _render_traceback_(self) -> list[str]:
        # IPython prints these lines in place of the traceback.
        return str(self).splitlines()


@dataclass(frozen=True)
class Problem:
    """One fault in a building file."""

    file: str
    line: int | None
    key: str
    message: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return ": ".join(part for part in (place, self.key, self.message) if part)


class InputError(ThesisxError):
    """A building file cannot be used as it stands."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0))
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = list(map(str, self.problems[:_MOST_PRINTED]))
        if more := len(self.problems) - len(lines):
            lines.append(f"... and {more:,} more")
        return "\n".join(lines)


class UsageError(ThesisxError):
    """A command was given options, or an output folder, that it cannot use."""


class UnknownId(ThesisxError, KeyError):
    """No result has the id that was asked for."""

    def __str__(self) -> str:
        return self.args[0]


class NotANumber(ThesisxError, TypeError):
    """A result was used where its value was meant."""


class OutOfRange(ThesisxError):
    """A provision was asked for a case that it does not cover.

    `argument` names the argument at fault, so that the error can be traced to a line of the file.
    """

    def __init__(self, message: str, argument: str | None = None) -> None:
        super().__init__(message)
        self.argument = argument


class BuildError(ThesisxError):
    """A notebook or an export failed."""
