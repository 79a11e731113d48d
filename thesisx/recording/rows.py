"""A series whose rows do not all take the same step."""

from collections.abc import Callable, Sequence
from typing import Any

from thesisx.recording.sheet import Sheet
from thesisx.working.provision import Provision
from thesisx.working.results import Series

Call = tuple[Provision[...], dict[str, Any]]
"""The step of one row."""


def row_by_row(
    sheet: Sheet, name: str, keys: Sequence[str], call: Callable[[str], Call], **words: Any
) -> Series:
    """`Sheet.rows`, with the values that the steps themselves give."""
    return sheet.row_by_row(name, keys, call, **words)
