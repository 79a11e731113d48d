"""Notes the calculations that a user's notebook opens, so that a build can account for them."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


class _Watch:
    opened: list[Any] | None = None
    """Each analysis and own sheet so far. None unless a build is running a user's notebook."""

    def note(self, calculation: object) -> None:
        if self.opened is not None:
            self.opened.append(calculation)

    @contextmanager
    def paused(self) -> Iterator[None]:
        """For a stage, whose trials are its own business."""
        opened, self.opened = self.opened, None
        try:
            yield
        finally:
            self.opened = opened


watch = _Watch()
