"""What turns one building file into another, as plain data that can pass between processes."""

from collections.abc import Iterator, Sequence
from typing import Any

from thesisx.inputs.building import Building
from thesisx.inputs.document import Document, KeyPath, name_of, plain
from thesisx.inputs.reader import building_from

Edit = tuple[KeyPath, Any]
"""A place in the file and its new value, which is None where the key is taken away."""


def edits_between(old: Any, new: Any, path: KeyPath = ()) -> Iterator[Edit]:
    """Of the data of two documents. A list is replaced whole unless its items are the same ones."""
    if old == new:
        return
    if isinstance(old or {}, dict) and isinstance(new, dict) and new:
        for key in {**(old or {}), **new}:
            yield from edits_between((old or {}).get(key), new.get(key), (*path, key))
    elif _has_same_items(old, new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from edits_between(*pair, (*path, index))
    else:
        yield path, plain(new)


def _has_same_items(old: Any, new: Any) -> bool:
    are_lists = isinstance(old, list) and isinstance(new, list)
    return are_lists and [*map(name_of, old)] == [*map(name_of, new)]


def with_edits(building: Building, edits: Sequence[Edit]) -> Building:
    if not edits:
        return building
    document = building.document
    for path, value in edits:
        document = document.with_value(tuple(path), value)
    document.changed_from, document.warnings = building.document, [*document.warnings]
    return building_from(document)


def value_words(value: Any) -> str:
    """A value of a file on one line, much as it is typed there."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {value_words(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(name_of(item) or value_words(item) for item in value) + "]"
    return "nothing" if value is None else str(value)


def edit_words(document: Document, edit: Edit) -> tuple[str, str] | None:
    """Its key and new value for a reader. None for an override's reason, which prints elsewhere."""
    path, value = edit
    if path[0] == "overrides" and path[2:]:
        return (str(path[1]), value_words(value)) if path[2] == "value" else None
    return document.key(tuple(path)), value_words(value)
